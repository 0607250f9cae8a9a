import { bytesToHex, concatBytes, hexToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import type { ClValue } from '../../casper/cl-value.ts';
import { blake2b256 } from '../../casper/hash.ts';
import { serialiseU256 } from '../../casper/serialise-u256.ts';
import {
  MAX_DECIMALS,
  MAX_TOKEN_NAME,
  MAX_TOKEN_SYMBOL,
  type Subjects,
  type TokenFacts,
  type TokenStandard,
} from '../../model/facts.ts';
import { type ChainState, integerOf, textOf } from '../../node/chain-state.ts';
import { findEntryPoint } from '../../node/entry-points.ts';
import type { StoredContract } from '../../node/replies.ts';
import { line } from '../../text/bounded-text.ts';
import type { Reading } from '../formats/draft.ts';
import type { Context } from './context.ts';

export type Asset = NonNullable<Subjects['asset']>;

/** CEP-78 has names of its own for the same things. */
const NAMED_KEYS = {
  name: ['name', 'collection_name'],
  symbol: ['symbol', 'collection_symbol'],
  decimals: ['decimals'],
  totalSupply: ['total_supply', 'total_token_supply'],
};

function read(
  contract: StoredContract,
  what: keyof TokenFacts,
  chain: ChainState,
): Promise<ClValue | undefined> {
  return chain.value(contract, NAMED_KEYS[what].find((name) => contract.namedKeys.has(name)) ?? what);
}

export async function readingFor(contract: StoredContract, { chain, options }: Context): Promise<Reading> {
  const [name, symbol] = await Promise.all([read(contract, 'name', chain), read(contract, 'symbol', chain)]);
  return { ...options, name: textOf(name), symbol: textOf(symbol) };
}

/**
 * Fails as a whole: a symbol without the decimals that go with it would mislabel an amount. With no standard given,
 * whatever the contract has is read.
 */
export async function readToken(
  contract: StoredContract,
  standard: TokenStandard | undefined,
  { chain }: Pick<Context, 'chain'>,
): Promise<TokenFacts | undefined> {
  const [name, symbol, decimals, supply] = await Promise.all([
    read(contract, 'name', chain).then(textOf),
    read(contract, 'symbol', chain).then(textOf),
    (standard ?? 'CEP-18') === 'CEP-18' ? read(contract, 'decimals', chain).then(integerOf) : undefined,
    // In CEP-85 that name is a dictionary.
    standard === 'CEP-85' ? undefined : read(contract, 'totalSupply', chain).then(integerOf),
  ]);
  const token: TokenFacts = {
    name: name && line(name, MAX_TOKEN_NAME),
    symbol: symbol && line(symbol, MAX_TOKEN_SYMBOL),
    decimals: decimals !== undefined && decimals <= MAX_DECIMALS ? Number(decimals) : undefined,
    totalSupply: supply?.toString(),
  };
  return Object.values(token).some((value) => value !== undefined) ? token : undefined;
}

/** One balance makes sense for a fungible token, and for one id of a multi-token. */
export function hasBalance({ standard, holder, tokenIds }: Asset): boolean {
  return holder !== undefined && (standard === 'CEP-18' || (standard === 'CEP-85' && tokenIds.length === 1));
}

/** How the reference contracts declare `balance_of`, and a dictionary that they keep beside `balances`. */
const REFERENCES: Partial<Record<TokenStandard, [parameters: string, dictionary: string]>> = {
  'CEP-18': ['address: Key', 'allowances'],
  'CEP-85': ['account: Key, id: U256', 'operators'],
};

function isLikeReference({ entryPoints, namedKeys }: StoredContract, standard: TokenStandard): boolean {
  const [parameters, dictionary = ''] = REFERENCES[standard] ?? [];
  const declared = findEntryPoint(entryPoints, 'balance_of')?.parameters;
  return (
    namedKeys.has(dictionary) &&
    declared?.map(({ name, type }) => `${name}: ${type}`).join(', ') === parameters
  );
}

/** The key of a dictionary's item that is filed under the hash of its parts. */
export const hashedKey = (...parts: Uint8Array[]): string => bytesToHex(blake2b256(concatBytes(...parts)));

/** The standard's key for a balance, and then those that other tokens use. */
function balanceKeys({ standard, holder = '', tokenIds: [id = ''] }: Asset): [string, ...string[]] {
  const [owner, hash] = [hexToBytes(holder), holder.slice(2)];
  if (standard !== 'CEP-18')
    return [hashedKey(owner, serialiseU256(id)), hashedKey(serialiseU256(id), owner)];
  return [
    base64.encode(owner),
    hash,
    `${holder.startsWith('00') ? 'account-hash' : 'hash'}-${hash}`,
    hashedKey(owner),
  ];
}

export async function readTokenBalance(
  contract: StoredContract,
  asset: Asset,
  chain: ChainState,
): Promise<string | undefined> {
  if (!contract.namedKeys.has('balances')) return undefined;
  const [usual, ...others] = balanceKeys(asset);
  const entryAt = (key: string): Promise<ClValue | undefined> =>
    chain.dictionaryItem(contract, 'balances', key);
  const value = (await entryAt(usual)) ?? (await Promise.all(others.map(entryAt))).find(Boolean);
  if (value) return integerOf(value)?.toString();
  // Someone who never held the token has no entry. Nor has anyone, in a token that files its balances in yet another way.
  return isLikeReference(contract, asset.standard) ? '0' : undefined;
}
