import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import { blake2b256 } from '../casper/hash.ts';
import { readHex } from '../casper/hex.ts';
import { accountHashOf } from '../casper/keys.ts';
import type { Job } from './job.ts';
import type { RemoteState } from './remote-state.ts';
import { delegatorKey, unbondKey, validatorKey } from './system/bids.ts';
import {
  type NamedValue,
  readArguments,
  readList,
  readString,
  tryParse,
  type Value,
} from './values/bytes.ts';
import { isInteger, readInteger } from './values/integers.ts';
import {
  balanceKey,
  dictionaryKey,
  isURef,
  messageKey,
  REGISTRY_KEY,
  slotOf,
  USUAL_TOPIC,
} from './values/keys.ts';
import { type Contract, currentVersion, type Stored } from './values/stored.ts';

// Reads are a round trip each, so those that a run is likely to make are started early. A wrong guess costs only a read.

/** Code is large, so only this many contracts are fetched on a guess. */
const MAX_CONTRACTS = 8;
const MAX_NAMED_VALUES = 24;
/** No run needs these, but the look-ups that name its tokens then find them waiting. */
const TOKEN_FACTS = /^((collection_)?(name|symbol)|decimals)$/;
/** Dictionaries, and what is only for display. */
const RARELY_READ =
  /^(balances|allowances|state|owners|operators|approvals|approved|token_(owners|issuers)|burnt_tokens|security_badges|__events(_schema|_ces_version)?|(collection_)?(name|symbol)|decimals|(?!nft_metadata_kinds).*metadata.*|.*_by_.*|page_(\d+|table)|json_schema|.*whitelist|.*access.*)$/;

/** With those that a proxy module carries as bytes. */
function allArguments(job: Job): NamedValue[] {
  const args = tryParse(readHex(job.args), readArguments) ?? [];
  const carried = args
    .filter(({ name }) => name === 'args')
    .map(({ bytes }) => tryParse(bytes.subarray(4), readArguments));
  return [...args, ...carried.flatMap((inner) => inner ?? [])].slice(0, 32);
}

/** The keys of accounts and contracts in a value, as their bytes in hex. Odra stores a key as a list of bytes. */
function holdersIn({ type, bytes }: Value): string[] {
  const inner = type.name === 'List' && type.inner[0].name;
  const list =
    inner === 'Key' &&
    tryParse(
      bytes,
      readList((reader) => reader.hex(33)),
    );
  const single = type.name === 'Key' || inner === 'U8' ? [bytesToHex(bytes.subarray(inner ? 4 : 0, 40))] : [];
  return (list || single).filter((key) => /^0[01][0-9a-f]{64}$/.test(key)).slice(0, 4);
}

export const contractsIn = (value: Value): string[] =>
  holdersIn(value).flatMap((key) => (key.startsWith('01') ? [`hash-${key.slice(2)}`] : []));

function idIn({ name, type, bytes }: NamedValue): string[] {
  if (!/^token_(id|hash)$/.test(name)) return [];
  const id = isInteger(type.name) ? tryParse(bytes, readInteger(type.name)) : tryParse(bytes, readString);
  return id === undefined ? [] : [String(id).slice(0, 128)];
}

/** The items that the token standards keep about the parties and the ids in the arguments. */
function likelyItems({ namedKeys }: Contract, payer: string, args: NamedValue[]): string[] {
  const named = (pattern: RegExp): string[] =>
    args.filter(({ name }) => pattern.test(name)).flatMap(holdersIn);
  const holders = [payer, ...named(/^(recipient|owner|to|from|source_key|target_key|token_owner)$/)];
  const pairs = [
    ...named(/^(spender|operator)$/).map((key) => payer + key),
    ...named(/^owner$/).map((key) => key + payer),
  ];
  const hashed = pairs.map((pair) => bytesToHex(blake2b256(hexToBytes(pair))));
  const ids = args.flatMap(idIn);
  const items = namedKeys.has('token_owners')
    ? {
        balances: holders.map((key) => key.slice(2)),
        token_owners: ids,
        burnt_tokens: ids,
        approved: ids,
        operators: hashed,
      }
    : { balances: holders.map((key) => base64.encode(hexToBytes(key))), allowances: hashed };
  return Object.entries(items).flatMap(([name, keys]) => {
    const seed = namedKeys.get(name);
    return seed && isURef(seed) ? keys.map((key: string) => dictionaryKey(seed, key)) : [];
  });
}

function stakingKeys(args: NamedValue[]): string[] {
  const [delegator, validator, next] = ['delegator', 'validator', 'new_validator'].map((wanted) => {
    const arg = args.find(({ name, type }) => name === wanted && type.name === 'PublicKey');
    return arg && bytesToHex(arg.bytes.subarray(0, 34));
  });
  if (!delegator || !validator) return [];
  const staker = { PublicKey: delegator };
  return [
    validatorKey(validator),
    delegatorKey(validator, staker),
    unbondKey(validator, staker),
    validatorKey(next ?? validator),
  ];
}

/** What can be asked for before any value is known. */
export function firstKeys(job: Job): string[] {
  const { target } = job;
  const args = allArguments(job);
  const called =
    target.kind === 'stored' && 'hash' in target.contract ? [`hash-${target.contract.hash}`] : [];
  const named = args.flatMap((arg) => {
    const hex = bytesToHex(arg.bytes.subarray(0, 40));
    if (arg.name === 'target' && arg.type.name === 'PublicKey') return [`account-hash-${accountHashOf(hex)}`];
    if (arg.type.name !== 'ByteArray' || hex.length !== 64) return contractsIn(arg);
    return [`${arg.name === 'target' ? 'account-hash' : 'hash'}-${hex}`];
  });
  return [
    REGISTRY_KEY,
    `account-hash-${job.payer}`,
    ...called,
    ...stakingKeys(args),
    ...named.slice(0, MAX_CONTRACTS),
  ];
}

/** Follows each value that comes to those that it points to. */
export function prefetchFor(job: Job, state: RemoteState): void {
  const args = allArguments(job);
  const payer = `00${job.payer}`;
  let contractsLeft = MAX_CONTRACTS;
  function next(key: string, value: Stored): string[][] {
    if (value.kind === 'Account') return [[balanceKey(value.mainPurse)]];
    if (value.kind === 'CLValue') return [contractsIn(value)];
    if (value.kind === 'ContractPackage') {
      const current = currentVersion(value);
      return current ? [[`hash-${current.contract}`]] : [];
    }
    if (value.kind !== 'Contract' || contractsLeft-- <= 0) return [];
    const packageKey = `hash-${value.package}`;
    const hash = key.slice(-64);
    const registry = state.peek(REGISTRY_KEY);
    if (registry?.kind === 'CLValue' && bytesToHex(registry.bytes).includes(hash)) return [[packageKey]];
    const named = [...value.namedKeys].filter(([name, uref]) => isURef(uref) && !RARELY_READ.test(name));
    const values = named.slice(0, MAX_NAMED_VALUES).map(([, uref]) => slotOf(uref));
    const facts = [...value.namedKeys].filter(([name, uref]) => isURef(uref) && TOKEN_FACTS.test(name));
    const topics = value.namedKeys.has('events_mode') ? [messageKey(hash, USUAL_TOPIC)] : [];
    // The code comes alone, so that small values do not wait for it.
    return [
      [`hash-${value.code}`],
      [packageKey, ...likelyItems(value, payer, args), ...values, ...topics],
      facts.map(([, uref]) => slotOf(uref)),
    ];
  }
  state.onValue = (key, value) => {
    for (const keys of next(key, value)) state.prefetch(keys);
  };
  state.prefetch(firstKeys(job));
}
