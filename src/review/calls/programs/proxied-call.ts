import { bytesToHex } from '@noble/hashes/utils.js';
import { argumentsFromBytes } from '../../../casper/arguments.ts';
import { clTypeName } from '../../../casper/cl-type.ts';
import type { Argument, Call, ContractRef } from '../../../casper/transaction.ts';
import type { Program, ProxiedCall } from '../../draft/program.ts';

// Session code that only passes its arguments on to a contract. Any module can take the same arguments.

export type ProxyReader = (args: Argument[]) => ProxiedCall | undefined;

function first(args: Argument[], name: string): Argument | undefined {
  return args.find((argument) => argument.name === name);
}

function hasType(argument: Argument | undefined, ...types: string[]): boolean {
  return (
    argument !== undefined &&
    argument.value.kind !== 'undecodable' &&
    types.includes(clTypeName(argument.type))
  );
}

function hashIn(argument: Argument | undefined): string | undefined {
  const { value } = argument ?? {};
  if (value?.kind === 'key') return value.value.address.length === 64 ? value.value.address : undefined;
  return value?.kind === 'bytes' && value.value.length === 32 ? bytesToHex(value.value) : undefined;
}

function callOf(contract: ContractRef, name: string, args: Argument[]): Call {
  return { target: { kind: 'stored', contract }, entryPoint: { kind: 'custom', name }, args };
}

function latest(hash: string): ContractRef {
  return { kind: 'package-hash', hash, version: null, protocolMajor: null };
}

/** Odra's proxy. Its versions read the package under different names: given several, they must agree. */
export function odraProxy(...packageNames: string[]): ProxyReader {
  return (args) => {
    const packages = packageNames.flatMap((name) => first(args, name) ?? []);
    const [entryPoint, serialised, attached] = ['entry_point', 'args', 'attached_value'].map((name) =>
      first(args, name),
    );
    const hash = hashIn(packages[0]);
    if (!hash || entryPoint?.value.kind !== 'string' || serialised?.value.kind !== 'bytes') return undefined;
    const inner = argumentsFromBytes(serialised.value.value);
    if (!inner) return undefined;
    const motes = attached?.value.kind === 'option' ? attached.value.value : attached?.value;
    return {
      call: callOf(latest(hash), entryPoint.value.value, inner),
      attachedMotes: motes?.kind === 'integer' ? motes.value : 0n,
      uses: [...packages.slice(0, 1).map(({ name }) => name), 'entry_point', 'args', 'attached_value'],
      isExact:
        packages.every((each) => hashIn(each) === hash) &&
        hasType(serialised, 'List<U8>') &&
        (!attached || hasType(attached, 'U512', 'Option<U512>')),
    };
  };
}

/** The arguments that each of CEP-78's session modules passes on. `id` is the item's id or hash, by the mode. */
const CEP_78_CALLS = {
  transfer: ['source_key', 'target_key', 'id'],
  mint: ['token_owner', 'token_meta_data'],
  balance_of: ['token_owner'],
  owner_of: ['id'],
  get_approved: ['id'],
};
const MODE = 'is_hash_identifier_mode';

export function cep78Session(entryPoint: keyof typeof CEP_78_CALLS): ProxyReader {
  return (args) => {
    const mode = first(args, MODE)?.value;
    const isByHash = mode?.kind === 'bool' ? mode.value : !first(args, 'token_id');
    const takesId = CEP_78_CALLS[entryPoint].includes('id');
    const names = CEP_78_CALLS[entryPoint].map((name) =>
      name !== 'id' ? name : isByHash ? 'token_hash' : 'token_id',
    );
    const inner = names.flatMap((name) => first(args, name) ?? []);
    const hash = hashIn(first(args, 'nft_contract_hash'));
    const isQuery = entryPoint !== 'transfer' && entryPoint !== 'mint';
    const keyName = isQuery ? first(args, 'key_name')?.value : undefined;
    if (!hash || inner.length < names.length) return undefined;
    return {
      call: callOf({ kind: 'contract-hash', hash }, entryPoint, inner),
      attachedMotes: 0n,
      uses: ['nft_contract_hash', ...names, ...(takesId ? [MODE] : [])],
      isExact: (!takesId || !mode || mode.kind === 'bool') && (!isQuery || keyName?.kind === 'string'),
      savesAs: keyName?.kind === 'string' ? keyName.value : undefined,
      savesReceipt: !isQuery,
    };
  };
}

export const cep78Receipts: ProxyReader = (args) => {
  const name = 'nft_contract_package_hash';
  const hash = hashIn(first(args, name));
  if (!hash) return undefined;
  return {
    call: callOf(latest(hash), 'updated_receipts', []),
    attachedMotes: 0n,
    uses: [name],
    isExact: true,
    savesReceipt: true,
  };
};

const CLAIMS = [
  odraProxy('package_hash', 'contract_package_hash'),
  cep78Session('transfer'),
  cep78Session('mint'),
];

/** The call that a module of unknown code would make, if it is what its arguments suggest. */
export function claimedCall(args: Argument[]): ProxiedCall | undefined {
  const claims = CLAIMS.flatMap((read) => read(args) ?? []);
  const [claim] = claims;
  return claim && { ...claim, isExact: claim.isExact && claims.length === 1 };
}

/** The contract that trust in a program is tied to, where no `call` says so. One that can be read in two ways is unclear. */
export function claimedTarget(
  args: Argument[],
  call: ProxiedCall | undefined,
): Pick<Program, 'target' | 'hasUnclearTarget'> {
  if (call) return { hasUnclearTarget: !call.isExact };
  const hashes = args
    .filter(({ name }) => /contract|package/i.test(name))
    .flatMap((each) => hashIn(each) ?? []);
  const isLikeProxy = ['entry_point', 'nft_contract_hash'].some((name) => first(args, name));
  return { target: hashes[0], hasUnclearTarget: isLikeProxy || new Set(hashes).size > 1 };
}
