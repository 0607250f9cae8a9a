import { hexToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import * as z from 'zod';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { clTypeFromJson } from '../../casper/cl-type.ts';
import { type ClValue, type DecodedValue, decodeClValue } from '../../casper/cl-value.ts';
import { serialiseU256 } from '../../casper/serialise-u256.ts';
import { formatStateKey } from '../../casper/state-key.ts';
import { holderOf } from '../../model/address-names.ts';
import type { GrantState, GrantTerms } from '../../model/grants.ts';
import { type ChainState, integerOf } from '../../node/chain-state.ts';
import { holding, type StoredContract } from '../../node/replies.ts';
import { optional } from '../resolve/context.ts';
import { hashedKey } from '../resolve/token.ts';
import { isStandard } from './references.ts';

// Where the token standards file their grants.

/** The node answered, but the token keeps this grant in no way that a standard describes. */
export class UnknownLayout extends Error {
  constructor() {
    super('The token does not store this as any standard that Plainsign knows does.');
  }
}

const KEY_TAGS = new Map([
  ['account-hash', '00'],
  ['hash', '01'],
  ['package', '10'],
  ['entity-account', '1101'],
  ['entity-contract', '1102'],
]);
const MAX_DICTIONARY_KEY_LENGTH = 128;

/** A formatted key of an account or a contract, serialised. */
export function keyBytes(key: string): Uint8Array {
  const [, prefix = '', hash] = /^(.*)-([0-9a-f]{64})$/.exec(key) ?? [];
  const tag = KEY_TAGS.get(prefix);
  if (!tag) throw new Error('The spender is neither an account nor a contract.');
  return hexToBytes(tag + hash);
}

export const ownerBytes = ({ owner }: Pick<GrantTerms, 'owner'>): Uint8Array => hexToBytes(`00${owner}`);

const entrySchema = holding(
  z
    .object({ CLValue: z.object({ cl_type: z.unknown(), bytes: z.string() }) })
    .transform(({ CLValue }) => decodeClValue(clTypeFromJson(CLValue.cl_type), hexToBytes(CLValue.bytes))),
);

/** `undefined` where nothing was ever written, and `null` for an empty Option. */
type Entry = ClValue | null | undefined;
type ReadEntry = (dictionary: string, key: string) => Promise<Entry>;

function unwrapped(value: DecodedValue | null | undefined): Entry {
  if (value?.kind === 'opaque' || value?.kind === 'undecodable') throw new UnknownLayout();
  return value?.kind === 'option' ? unwrapped(value.value) : value;
}

/** Unlike `ChainState.dictionaryItem`, it tells an entry that is absent from one that cannot be read. */
function entriesOf({ namedKeys }: StoredContract, chain: ChainState): ReadEntry {
  return async (dictionary, key) => {
    const seed = namedKeys.get(dictionary);
    if (!seed?.startsWith('uref-') || key.length > MAX_DICTIONARY_KEY_LENGTH) throw new UnknownLayout();
    const params = {
      state_root_hash: await chain.stateRoot(),
      dictionary_identifier: { URef: { seed_uref: seed, dictionary_item_key: key } },
    };
    return unwrapped(
      await chain.client.find({ method: 'state_get_dictionary_item', params, reply: entrySchema }),
    );
  };
}

function countIn(entry: Entry): bigint {
  const count = entry ? integerOf(entry) : 0n;
  if (count === undefined) throw new UnknownLayout();
  return count;
}

/** Whether the entry is the key of this account or contract. */
function isKeyOf(entry: Entry, key: string): boolean {
  if (!entry) return false;
  if (entry.kind !== 'key') throw new UnknownLayout();
  const [one, other] = [formatStateKey(entry.value), key].map(holderOf);
  return one !== undefined && one.kind === other?.kind && one.hash === other.hash;
}

function stateOf(entry: Entry, left: bigint | boolean, held?: bigint): GrantState {
  return {
    left: BigInt(left).toString(),
    ...(held !== undefined && { held: held.toString() }),
    ...(entry === undefined && { isUnrecorded: true }),
  };
}

/** CEP-18 and CEP-95 file a balance under the owner's key, and CEP-47 and CEP-78 under its bare hash. */
async function heldBy(terms: GrantTerms, read: ReadEntry): Promise<bigint | undefined> {
  const entry =
    (await read('balances', base64.encode(ownerBytes(terms)))) ?? (await read('balances', terms.owner));
  return entry ? countIn(entry) : undefined;
}

type Layout = (terms: GrantTerms, read: ReadEntry, contract: StoredContract) => Promise<GrantState>;

const allowance: Layout = async (terms, read, contract) => {
  const [entry, held] = await Promise.all([
    read('allowances', hashedKey(ownerBytes(terms), keyBytes(terms.spender))),
    // Someone who never held the token has no entry. Nor has anyone, where balances are filed in another way.
    optional(
      heldBy(terms, read).then((balance) => balance ?? (isStandard(contract, 'allowance') ? 0n : undefined)),
    ),
  ]);
  return stateOf(entry, countIn(entry), held);
};

const operator: Layout = async (terms, read) => {
  const [entry, held] = await Promise.all([
    read('operators', hashedKey(ownerBytes(terms), keyBytes(terms.spender))),
    optional(heldBy(terms, read)),
  ]);
  if (entry && entry.kind !== 'bool') throw new UnknownLayout();
  return stateOf(entry, entry?.value === true, held);
};

type Place = [dictionary: string, key: string];

/** By the dictionary of approvals that it has: CEP-78, CEP-95, and else CEP-47. */
function itemPlaces(terms: GrantTerms, { namedKeys }: StoredContract): [owner: Place, approval: Place] {
  const { id = '' } = terms;
  if (namedKeys.has('approved'))
    return [
      ['token_owners', id],
      ['approved', id],
    ];
  if (!namedKeys.has('approvals'))
    return [
      ['owners', id],
      ['allowances', hashedKey(ownerBytes(terms), new ByteWriter().string(id).finish())],
    ];
  const key = base64.encode(serialiseU256(id));
  return [
    ['owners', key],
    ['approvals', key],
  ];
}

const item: Layout = async (terms, read, contract) => {
  const [ownerAt, approvalAt] = itemPlaces(terms, contract);
  const [owner, approved, burnt] = await Promise.all([
    read(...ownerAt),
    read(...approvalAt),
    contract.namedKeys.has('burnt_tokens') ? read('burnt_tokens', terms.id ?? '') : undefined,
  ]);
  if (burnt || !isKeyOf(owner, `account-hash-${terms.owner}`)) return stateOf(owner, false, 0n);
  return stateOf(approved, isKeyOf(approved, terms.spender), 1n);
};

const LAYOUTS: Record<GrantTerms['kind'], Layout> = { allowance, operator, item };

/** What is left of a grant now, by the token's storage. Rejects with `UnknownLayout`, or with the node's trouble. */
export async function readGrantState(
  terms: GrantTerms,
  contract: StoredContract,
  chain: ChainState,
): Promise<GrantState> {
  const state = await LAYOUTS[terms.kind](terms, entriesOf(contract, chain), contract);
  return state.isUnrecorded && isStandard(contract, terms.kind) ? { ...state, isStandard: true } : state;
}

/** Whether a permit can still be used. Where the token does not say, only its deadline ends it. */
export async function isPermitOpen(
  terms: GrantTerms,
  contract: StoredContract,
  chain: ChainState,
  now: number,
): Promise<boolean> {
  const { permit } = terms;
  if (!permit || now > (permit.until ?? Infinity)) return false;
  if (permit.nonce === undefined || !contract.namedKeys.has('permit_nonces')) return true;
  const used = await entriesOf(contract, chain)('permit_nonces', base64.encode(ownerBytes(terms)));
  return countIn(used) <= BigInt(permit.nonce);
}
