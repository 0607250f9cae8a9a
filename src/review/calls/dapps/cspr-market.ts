import { decodeClValue } from '../../../casper/cl-value.ts';
import type { Row } from '../../../model/review.ts';
import { formatCspr } from '../../../text/amount.ts';
import { visible } from '../../../text/visible.ts';
import type { Clue } from '../../draft/clue.ts';
import type { Address } from '../../scene/address.ts';
import type { Scene } from '../../scene/scene.ts';
import { tokenAt } from '../../scene/token.ts';
import { counted } from '../../words/wording.ts';
import { namesToken, tokenField } from '../assets.ts';
import { collectionWords, itemWords } from '../items.ts';
import {
  address,
  attachedCspr,
  BYTES,
  cspr,
  integerOf,
  MAX_LIST_FIELDS,
  maybe,
  optional,
  present,
  STRING,
  U8,
  U256,
  U512,
} from '../params.ts';
import {
  callsOwnContract,
  type Family,
  type Given,
  type Meaning,
  type Param,
  type Shape,
  shape,
} from '../shape.ts';
import { token as collection, paidTo, proceedsTo, returns } from './trade.ts';

// The calls are known from recorded transactions: the market's source is not published.

const tokenId: Param<string> = {
  label: 'Token ID',
  types: [STRING],
  read: (value) => (value.kind === 'string' ? value.value : undefined),
  words: visible,
};

/** In the one recorded purchase, the bytes are a serialised U256. One with padding may as well be another number's U64. */
const packedId: Param<string> = {
  ...tokenId,
  types: [BYTES],
  read: (value) =>
    value.kind === 'bytes' && (value.value.length === 1 || value.value.at(-1) !== 0)
      ? integerOf(decodeClValue(U256, value.value))?.toString()
      : undefined,
};

function givenAway(items: [string, bigint][], row: Row): Clue[] {
  return items.some(([, price]) => price <= 1n) ? [{ kind: 'minimum', amount: 0n, rows: [row] }] : [];
}

const prices: Param<[string, bigint][]> = {
  types: [{ name: 'Map', inner: [STRING, U512] }],
  read: (value) =>
    value.kind === 'map'
      ? value.entries.flatMap(([id, price]): [string, bigint][] =>
          id.kind === 'string' && price.kind === 'integer' ? [[id.value, price.value]] : [],
        )
      : undefined,
  words: () => '',
  cluesAlone: givenAway,
};

/** Who gets the item in the buyer's place. */
const otherBuyer: Param<Address | null> = { ...maybe(address('Recipient')), cluesAlone: proceedsTo };

function boughtFor(to: Given<Address | null> | undefined, meaning: Meaning, scene: Scene): Meaning {
  return to?.value ? paidTo({ ...to, value: to.value }, meaning, scene) : meaning;
}

function itemsOf({ value }: Given<Address>, scene: Scene): string {
  return collectionWords(tokenAt([value.hash], scene));
}

function inCollection(given: Given<Address>, meaning: Meaning, scene: Scene): Meaning {
  return {
    ...meaning,
    fields: [tokenField('Collection', given.value, given.row, scene), ...(meaning.fields ?? [])],
    clues: [namesToken(given.value, given.row), ...(meaning.clues ?? [])],
  };
}

function listing(
  given: Given<Address>,
  { value: items, row }: Given<[string, bigint][]>,
  scene: Scene,
): Meaning {
  const clues = givenAway(items, row);
  const [first] = items;
  // A contract keeps one price for an id that repeats, so their sum would overstate it.
  const hasRepeats = new Map(items).size < items.length;
  if (!first || hasRepeats || items.length > MAX_LIST_FIELDS) return { clues };
  const total = formatCspr(items.reduce((sum, [, price]) => sum + price, 0n));
  const name = itemsOf(given, scene);
  const isOne = items.length === 1;
  return {
    action: isOne
      ? `list ${itemWords(`${name}NFT`, first[0])} for ${total}`
      : `list ${counted(items.length, `${name}NFT`)} for ${total} in all`,
    fields: items.flatMap(([id, price]) => [
      { label: 'Token ID', value: visible(id), from: row },
      { label: 'Price', value: formatCspr(price), from: row },
    ]),
    clues,
    outlays: items.map(([id]) => ({ asset: 'nft', id, contract: given.value.hash })),
  };
}

/** No source gives all of these calls' arguments, so the sentence names no amount and the rest stay in view. */
function loosely(name: string, verb: string): Shape {
  const params = { collection, token_id: optional(tokenId), additional_recipient: optional(otherBuyer) };
  return shape(name, params, ({ collection, token_id, additional_recipient: to }, scene) => {
    if (!callsOwnContract(CSPR_MARKET, scene)) return boughtFor(to, {}, scene);
    const noun = `${itemsOf(collection, scene)}NFT`;
    const action = `${verb} ${token_id ? itemWords(noun, token_id.value) : `${noun}s`}`;
    return boughtFor(to, inCollection(collection, { action, outlays: null }, scene), scene);
  });
}

export const CSPR_MARKET: Family = {
  dapp: 'cspr-market',
  calls: [
    shape(
      'list_token',
      { collection, tokens: prices, token_type: present(U8), token_id_type: present(U8) },
      ({ collection, tokens }, scene) => inCollection(collection, listing(collection, tokens, scene), scene),
    ),
    shape(
      'accept_offer',
      { collection, token_id: tokenId, offerer: address('Buyer'), lookup_mode: present(U8) },
      ({ collection, token_id, offerer }, scene) => {
        const sale: Meaning = {
          action: `sell ${itemWords(`${itemsOf(collection, scene)}NFT`, token_id.value)} to ${offerer.words}, at their price`,
          fields: [
            {
              label: 'Price',
              value: 'Not in the request',
              note: 'It is that of the buyer’s offer when this runs.',
            },
          ],
          outlays: [{ asset: 'nft', id: token_id.value, contract: collection.value.hash }],
        };
        return inCollection(collection, sale, scene);
      },
    ),
    shape(
      'buy_token',
      {
        collection,
        token_id: packedId,
        amount: cspr('Price'),
        additional_recipient: otherBuyer,
        attachedCspr,
      },
      ({ collection, token_id, additional_recipient: to, attachedCspr }, scene) => {
        const action = `buy ${itemWords(`${itemsOf(collection, scene)}NFT`, token_id.value)} for ${attachedCspr.words}`;
        const clues = [returns({ asset: 'nft', id: token_id.value, contract: collection.value.hash })];
        return boughtFor(to, inCollection(collection, { action, clues }, scene), scene);
      },
    ),
    loosely('delist_token', 'end the listing of'),
    loosely('make_offer', 'make an offer for'),
    loosely('cancel_offer', 'withdraw your offer for'),
  ],
};
