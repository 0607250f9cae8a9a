import type { ClType } from '../../casper/cl-type.ts';
import type { Subject } from '../../model/review.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { shorten } from '../../text/shorten.ts';
import { visible } from '../../text/visible.ts';
import type { Outlay } from '../draft/clue.ts';
import { type Address, parseAddress } from '../scene/address.ts';
import { found } from '../scene/context.ts';
import type { Scene, Token } from '../scene/scene.ts';
import { isImpostor } from '../scene/token.ts';
import { isPayer, nameOf, outsideName } from '../words/names.ts';
import { counted } from '../words/wording.ts';
import { burns, pays, receives } from './clues.ts';
import { integerOf, many, U256 } from './params.ts';
import type { Given, Meaning, Param } from './shape.ts';

// What the NFT standards share: they name their arguments differently, and mean the same.

/** The collection's own name and a space, to stand before a noun; or nothing. */
export function collectionWords(token: Token | undefined): string {
  const name = !isImpostor(token) && outsideName(token?.name);
  return name ? `${name} ` : '';
}

export function itemWords(noun: string, id: string): string {
  return `${noun} ${/^(\d{1,78}|[0-9a-f]{64})$/.test(id) ? `#${shorten(id)}` : inQuotes(id)}`;
}

/** What an item of the called collection calls itself, in quotation marks. */
function ownName(id: string, { context: { facts }, token }: Scene): string | undefined {
  if (isImpostor(token) || !facts || !Object.hasOwn(facts.items, id)) return undefined;
  return outsideName(found(facts.items[id])?.value.name);
}

/** The item's own name, where that ends in its true number and has no other. Only such a name may stand for it. */
export function itemName(id: string, scene: Scene): string | undefined {
  const name = ownName(id, scene);
  return name?.endsWith(`#${id}”`) && name.indexOf('#') === name.lastIndexOf('#') ? name : undefined;
}

/** An item of the called collection, given the wallet's own words for it. */
export function withItemName(words: string, id: string, scene: Scene): string {
  const name = ownName(id, scene);
  return itemName(id, scene) ?? (name ? `${words} (named ${name})` : words);
}

function itemSubject(tokenId: string, scene: Scene): Subject {
  const { items = {} } = scene.context.facts ?? {};
  const owner = Object.hasOwn(items, tokenId) && found(items[tokenId])?.value.owner;
  const ownerName = owner && nameOf(parseAddress(owner), scene);
  return { kind: 'item', tokenId, ...(ownerName && { ownerName }) };
}

/** An item's decimal id, or its CEP-78 token hash. */
export function item(noun: string, type: ClType = U256): Param<string> {
  return {
    label: 'Token ID',
    types: [type],
    read: (value) => (value.kind === 'string' ? value.value : integerOf(value)?.toString()),
    words: (id, scene) => withItemName(itemWords(collectionWords(scene.token) + noun, id), id, scene),
    show: (tokenId, scene) => [
      { value: visible(tokenId), display: 'identifier', subject: itemSubject(tokenId, scene) },
    ],
  };
}

export function items(noun: string): Param<string[]> {
  const list = many(item(noun), noun);
  return {
    ...list,
    words: (ids, scene) =>
      ids.length === 1 ? list.words(ids, scene) : counted(ids.length, collectionWords(scene.token) + noun),
  };
}

type Items = Given<unknown>;

function idsIn({ value }: Items): string[] {
  return [value].flat().filter((id) => typeof id === 'string');
}

function nftsIn(items: Items): Outlay[] {
  return idsIn(items).map((id) => ({ asset: 'nft', id }));
}

/** The owner goes without saying where it is the paying account. */
export function fromWords(owner: Given<Address> | undefined, scene: Scene): string {
  return !owner || isPayer(owner.value, scene) ? '' : ` from ${owner.words}`;
}

export function sendItems(scene: Scene, sent: Items, to: Given<Address>, from?: Given<Address>): Meaning {
  return {
    action: `send ${sent.words}${fromWords(from, scene)} to ${to.words}`,
    clues: [pays(to, 'token', from)],
    outlays: !from || isPayer(from.value, scene) ? nftsIn(sent) : [],
  };
}

export function approveItems(approved: Items, spender: Given<Address>): Meaning {
  return {
    action: `let ${spender.words} take ${approved.words}`,
    clues: [{ kind: 'allowance', to: spender.value, ids: idsIn(approved), rows: [spender.row] }],
  };
}

export function revokeItems(revoked: Items): Meaning {
  return { action: `withdraw the permission to take ${revoked.words}` };
}

export function burnItems(burnt: Items): Meaning {
  return { action: `destroy ${burnt.words}`, clues: [burns('NFTs', burnt)], outlays: nftsIn(burnt) };
}

/** A mint may charge a price that its arguments do not give. */
export function mintItems(words: string, to: Given<Address>): Meaning {
  return { action: `create ${words} for ${to.words}`, clues: [receives(to)], outlays: null };
}

/** Where the contract chooses the ids. */
export function newItems(count: number, { token }: Scene): string {
  const name = collectionWords(token);
  return count === 1 ? `${name ? `one ${name}` : 'an '}NFT` : counted(count, `${name}NFT`);
}

export function editItem(edited: Items): Meaning {
  return { action: `change the description of ${edited.words}` };
}

export function setOperator({ token }: Scene, operator: Given<Address>, isGranted: boolean): Meaning {
  const collection = collectionWords(token).trim() || 'this collection';
  if (!isGranted) return { action: `stop ${operator.words} from moving your items in ${collection}` };
  return {
    action: `let ${operator.words} take every item you own in ${collection}`,
    clues: [{ kind: 'operator', to: operator.value, rows: [operator.row] }],
  };
}
