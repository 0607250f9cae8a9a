import { base64 } from '@scure/base';
import type { ClValue } from '../../casper/cl-value.ts';
import { isRecord } from '../../casper/json-schema.ts';
import { serialiseU256 } from '../../casper/serialise-u256.ts';
import type { TokenStandard } from '../../model/facts.ts';
import { type ChainState, integerOf, textOf } from '../../node/chain-state.ts';
import type { StoredContract } from '../../node/replies.ts';
import type { JsonObject } from '../formats/validate.ts';

export type ItemStandard = Exclude<TokenStandard, 'CEP-18'>;

type Stored = [owner: ClValue | undefined, metadata: JsonObject | undefined];
type Layout = (id: string, contract: StoredContract, chain: ChainState) => Promise<Stored>;

/** By `nft_metadata_kind`. */
const CEP78_DICTIONARIES = ['metadata_cep78', 'metadata_nft721', 'metadata_raw', 'metadata_custom_validated'];

/** A map, or a list of pairs. */
function fromPairs(value: ClValue | undefined): JsonObject | undefined {
  const list =
    value?.kind === 'list' ? value.items.map((item) => (item.kind === 'tuple' ? item.items : [])) : undefined;
  const pairs = value?.kind === 'map' ? value.entries : list;
  if (!pairs) return undefined;
  const members = pairs.map(([name, member]) => [
    textOf(name),
    textOf(member) ?? integerOf(member)?.toString(),
  ]);
  return Object.fromEntries(members.filter(([name, member]) => name && member));
}

/** Raw CEP-78 metadata is any text: JSON, a bare pointer or prose. */
function fromText(value: ClValue | undefined): JsonObject | undefined {
  const text = textOf(value);
  if (!text) return undefined;
  try {
    const json: unknown = JSON.parse(text);
    if (isRecord(json)) return json;
  } catch {}
  return /\s/.test(text.trim()) ? { description: text } : { token_uri: text };
}

const fromEither = (value: ClValue | undefined): JsonObject | undefined =>
  fromPairs(value) ?? fromText(value);

async function cep78Metadata(id: string, contract: StoredContract, chain: ChainState): Promise<Stored[1]> {
  const kind = integerOf(await chain.value(contract, 'nft_metadata_kind')) ?? 0n;
  return fromText(await chain.dictionaryItem(contract, CEP78_DICTIONARIES[Number(kind)] ?? '', id));
}

/** Where each standard keeps an item's owner and metadata. */
export const ITEM_LAYOUTS: Record<ItemStandard, Layout> = {
  'CEP-47': (id, contract, chain) =>
    Promise.all([
      chain.dictionaryItem(contract, 'owners', id),
      chain.dictionaryItem(contract, 'metadata', id).then(fromEither),
    ]),
  'CEP-78': (id, contract, chain) =>
    Promise.all([chain.dictionaryItem(contract, 'token_owners', id), cep78Metadata(id, contract, chain)]),
  'CEP-85': async (id, contract, chain) => {
    const uri = textOf(
      (await chain.dictionaryItem(contract, 'token_uri', id)) ?? (await chain.value(contract, 'uri')),
    );
    return [undefined, uri ? { token_uri: uri.replaceAll('{id}', id) } : undefined];
  },
  'CEP-95': async (id, contract, chain) => {
    const key = base64.encode(serialiseU256(id));
    // The second is Odra's name for it.
    const dictionary = contract.namedKeys.has('token_metadata') ? 'token_metadata' : 'metadata';
    return Promise.all([
      chain.dictionaryItem(contract, 'owners', key),
      chain.dictionaryItem(contract, dictionary, key).then(fromEither),
    ]);
  },
};
