import { hexToBytes } from '@noble/hashes/utils.js';
import { ByteWriter } from '../../casper/byte-writer.ts';
import type { ClType } from '../../casper/cl-type.ts';
import type { Getter, Question } from '../../model/questions.ts';
import type { NamedValue } from '../values/bytes.ts';
import type { EntryPoint } from '../values/entry-points.ts';
import { integerValue, isInteger } from '../values/integers.ts';
import type { Contract } from '../values/stored.ts';

// Tokens agree on their getters' names far more than on the parameters, so those are filled as each declares them.

const ENTRY_POINTS: Record<Getter, string[]> = {
  name: ['name'],
  symbol: ['symbol'],
  decimals: ['decimals'],
  balance: ['balance_of', 'balanceOf'],
  allowance: ['allowance', 'get_allowance'],
  operator: ['is_approved_for_all', 'isApprovedForAll'],
  owner: ['owner_of', 'ownerOf', 'get_owner_of', 'get_token_owner', 'get_owner'],
  approved: ['get_approved', 'approved_for', 'getApproved'],
};

type Role = 'owner' | 'other' | 'id';
type Parameter = EntryPoint['args'][number] & { role: Role };

const KEY: ClType = { name: 'Key' };
/** Nothing holds a contract to its list, and CEP-78 leaves the id out of it. An argument that is not read does no harm. */
const USUAL: Parameter[] = [
  ...['address', 'owner', 'account', 'token_owner'].map((name) => ({
    name,
    type: KEY,
    role: 'owner' as const,
  })),
  ...['spender', 'operator'].map((name) => ({ name, type: KEY, role: 'other' as const })),
  { name: 'token_id', type: { name: 'U64' }, role: 'id' },
  { name: 'token_hash', type: { name: 'String' }, role: 'id' },
];
const NAMES_HOLDER = /owner|account|address|holder|user|spender|operator/i;
const NAMES_OTHER = /spender|operator/i;

export function entryPointOf({ entryPoints }: Contract, getter: Getter): EntryPoint | undefined {
  // With no parameter, `get_owner` gives the contract's own.
  const fits = (found?: EntryPoint): boolean =>
    found !== undefined && (found.name !== 'get_owner' || found.args.length > 0);
  return ENTRY_POINTS[getter].map((name) => entryPoints.get(name)).find(fits);
}

/** Of two holders the second is the spender, unless their names say otherwise. */
function parametersOf({ args }: EntryPoint): Parameter[] {
  const holders = args.filter(
    ({ name, type }) => type.name === 'Key' || (!isInteger(type.name) && NAMES_HOLDER.test(name)),
  );
  const other = holders.find(({ name }) => NAMES_OTHER.test(name)) ?? holders[1];
  return args.map((arg) => ({
    ...arg,
    role: arg === other ? 'other' : holders.includes(arg) ? 'owner' : 'id',
  }));
}

/** The type of the id that a getter declares, if it takes one. */
export function idTypeOf(contract: Contract, getter: Getter): ClType | undefined {
  const entryPoint = entryPointOf(contract, getter);
  return entryPoint && parametersOf(entryPoint).find(({ role }) => role === 'id')?.type;
}

const stringBytes = (text: string): Uint8Array => new ByteWriter().string(text).finish();

function holderBytes(type: ClType, key: string): Uint8Array | undefined {
  const hash = key.slice(-64);
  if (type.name === 'Key') return hexToBytes(key);
  if (type.name === 'String') return stringBytes(`${key.startsWith('00') ? 'account-hash' : 'hash'}-${hash}`);
  return type.name === 'ByteArray' && type.length === 32 ? hexToBytes(hash) : undefined;
}

function idBytes(type: ClType, id: string): Uint8Array | undefined {
  if (isInteger(type.name)) return /^\d+$/.test(id) ? integerValue(type.name, BigInt(id)).bytes : undefined;
  if (type.name === 'ByteArray') return /^([0-9a-f]{2})+$/.test(id) ? hexToBytes(id) : undefined;
  return type.name === 'String' ? stringBytes(id) : undefined;
}

export function argumentsFor(entryPoint: EntryPoint, question: Pick<Question, Role>): NamedValue[] {
  return [...parametersOf(entryPoint), ...USUAL].flatMap(({ name, type, role }) => {
    const given = question[role];
    const bytes = given === undefined ? undefined : (role === 'id' ? idBytes : holderBytes)(type, given);
    return bytes ? { name, type, bytes } : [];
  });
}
