import { Undecodable } from '../../casper/byte-reader.ts';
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

export type Ability = keyof typeof ABILITIES;

export interface CodeReading {
  abilities: Ability[];
  /** Imports that are not known, as received. */
  unknown: string[];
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

/** Session code acts only through its imports, so they bound what it can do directly. */
export function readCode(code: Uint8Array): CodeReading {
  try {
    const classes = new Set<string>();
    const unknown = new Set<string>();
    for (const entry of readImports(code)) {
      const entryClass = classify(entry);
      classes.add(entryClass);
      if (entryClass === 'unknown')
        unknown.add(entry.module === 'env' ? entry.name : `${entry.module}.${entry.name}`);
    }
    return { abilities: ORDER.filter((ability) => classes.has(ability)), unknown: [...unknown] };
  } catch (error) {
    if (error instanceof Undecodable) return { abilities: [], unknown: [], unreadable: error.reason };
    throw error;
  }
}
