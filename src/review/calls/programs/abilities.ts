import { Undecodable } from '../../../casper/byte-reader.ts';
import type { Program } from '../../draft/program.ts';
import { readImports, type WasmImport } from './imports.ts';

/** Host functions, without their `casper_` prefix, by what they let code do. Gravest first. */
const ABILITIES = {
  'manage-keys': /^((add|update|remove)_associated_key|set_action_threshold)$/,
  'move-cspr': /^(transfer_to_account|transfer_from_purse_to_(account|purse)|get_main_purse)$/,
  'call-contracts': /^call_/,
  install:
    /^(create_contract_package_at_hash$|add_(contract|package)_version|(dis|en)able_contract_version$)/,
  'user-groups': /^(create|remove|provision)_contract_user_group/,
  'named-keys': /^(put|remove)_key$/,
};

// biome-ignore format: a table
const UNREMARKABLE = [
  'read_value', 'write', 'add', 'new_uref', 'ret', 'revert', 'has_key', 'is_valid_uref', 'create_purse',
  'read_host_buffer', 'blake2b', 'generic_hash', 'random_bytes', 'print', 'emit_message', 'manage_message_topic',
  'new_dictionary', 'verify_signature', 'recover_secp256k1',
];
const UNREMARKABLE_FAMILIES = /^(get|load|dictionary)_/;

// These two lists are whole: any other import, known or not, may do more than read and pay.
// biome-ignore format: a table
const READING = [
  'get_named_arg', 'get_named_arg_size', 'read_host_buffer', 'read_value', 'dictionary_get', 'dictionary_read', 'get_key',
  'has_key', 'load_named_keys', 'is_valid_uref', 'get_main_purse', 'get_balance', 'get_caller', 'get_phase',
  'get_blocktime', 'get_block_info', 'blake2b', 'generic_hash', 'ret', 'revert',
];
// biome-ignore format: a table
const PAYING = ['transfer_to_account', 'transfer_from_purse_to_account', 'transfer_from_purse_to_purse', 'create_purse'];

export type Ability = keyof typeof ABILITIES;

export interface CodeReading {
  abilities: Ability[];
  /** Imports that are not known, as received. */
  unknown: string[];
  canOnly?: Program['canOnly'];
  /** Why the imports cannot be read. The code must then be taken as able to do anything. */
  unreadable?: string;
}

const ORDER = Object.keys(ABILITIES) as Ability[];

function classify({ module, name, kind }: WasmImport): Ability | 'unremarkable' | 'unknown' {
  if (module !== 'env') return 'unknown';
  if (kind === 'memory') return 'unremarkable';
  if (!name.startsWith('casper_')) return 'unknown';
  const host = name.slice('casper_'.length);
  const isKnown = UNREMARKABLE.includes(host) || UNREMARKABLE_FAMILIES.test(host);
  return ORDER.find((ability) => ABILITIES[ability].test(host)) ?? (isKnown ? 'unremarkable' : 'unknown');
}

function canOnly(imports: WasmImport[]): Program['canOnly'] {
  const isWithin = (names: string[]): boolean =>
    imports.every(
      ({ module, name, kind }) =>
        module === 'env' &&
        (kind === 'memory' || (kind === 'function' && names.some((host) => name === `casper_${host}`))),
    );
  if (isWithin(READING)) return 'read';
  return isWithin([...READING, ...PAYING]) ? 'pay' : undefined;
}

/** Session code acts only through its imports, so they bound what it can do directly. */
export function readCode(code: Uint8Array): CodeReading {
  try {
    const classes = new Set<string>();
    const unknown = new Set<string>();
    const imports = readImports(code);
    for (const entry of imports) {
      const entryClass = classify(entry);
      classes.add(entryClass);
      if (entryClass === 'unknown')
        unknown.add(entry.module === 'env' ? entry.name : `${entry.module}.${entry.name}`);
    }
    return {
      abilities: ORDER.filter((ability) => classes.has(ability)),
      unknown: [...unknown],
      canOnly: canOnly(imports),
    };
  } catch (error) {
    if (error instanceof Undecodable) return { abilities: [], unknown: [], unreadable: error.reason };
    throw error;
  }
}
