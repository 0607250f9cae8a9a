import { isRecord } from '../../casper/json-schema.ts';
import { MAX_DOCUMENT_VALUES } from '../limits.ts';
import { type Gateways, type Pointer, parsePointer } from '../pointer.ts';
import type { JsonObject } from './validate.ts';

// No standard fixes what an item's members are called. Names are compared without case or punctuation.

/** Best first. */
const NAMES = {
  name: 'name title nftname tokenname',
  description: 'description desc',
  token_uri: 'tokenuri tokenurl metadatauri metadataurl metadata jsonuri jsonurl',
  image: `image imageurl imageuri imageipfs ipfsimage asset asseturi asseturl picture pictureurl pictureipfs
    img media mediaurl contentipfs ipfsurl ipfsuri ipfs thumbnail thumbnailurl`,
  external_url: 'externalurl externallink website',
  animation_url: 'animationurl animation video videourl',
  attributes: 'attributes traits properties',
  checksum: 'checksum',
  /** These say nothing of what they lead to. */
  address: 'url uri link',
};

export interface ItemMembers {
  /** In the usual shape, with nothing checked yet. */
  usual: JsonObject;
  /** Where the item's own document is. */
  pointer?: string;
  checksum?: string;
  /** The members that none of the names above takes, as traits. */
  others: JsonObject[];
}

const text = (value: unknown): string | undefined => (typeof value === 'string' && value.trim()) || undefined;

function kindOf(value: unknown, gateways: Gateways): Pointer['kind'] | 'home page' | undefined {
  try {
    const pointer = parsePointer(text(value) ?? '', gateways);
    return pointer?.kind === 'website' && pointer.url.pathname === '/' ? 'home page' : pointer?.kind;
  } catch {
    // Its checksum is malformed, which is said when it is followed.
    return 'document';
  }
}

/** A list of `{trait_type, value}` under any of their names, or a map; on the chain, either one as JSON text. */
function traitsIn(value: unknown): unknown {
  if (typeof value === 'string' && /^\s*[[{]/.test(value)) {
    try {
      return traitsIn(JSON.parse(value));
    } catch {}
  }
  if (isRecord(value)) {
    return Object.entries(value).map(([trait_type, held]) => ({
      trait_type,
      value: isRecord(held) ? held.value : held,
    }));
  }
  if (!Array.isArray(value)) return value ? [{ value }] : undefined;
  // The check of the whole document refuses such a list, unread.
  if (value.length > MAX_DOCUMENT_VALUES) return value;
  return value.map((trait) =>
    isRecord(trait)
      ? {
          trait_type: trait.trait_type ?? trait.traitType ?? trait.name ?? trait.key ?? trait.type,
          value: trait.value,
        }
      : { value: trait },
  );
}

export function itemMembers(json: JsonObject, gateways: Gateways): ItemMembers {
  const left = new Map(Object.entries(json));
  const spellings = new Map(
    [...left.keys()].reverse().map((name) => [name.toLowerCase().replace(/[\s_-]/g, ''), name]),
  );
  const take = (
    member: keyof typeof NAMES,
    fits = (value: unknown): boolean => value !== null && value !== '',
  ): unknown => {
    const name = NAMES[member]
      .split(/\s+/)
      .map((spelling) => spellings.get(spelling) ?? '')
      .find((found) => left.has(found) && fits(left.get(found)));
    if (name === undefined) return undefined;
    left.delete(name);
    return json[name];
  };
  const leadsTo =
    (...kinds: ReturnType<typeof kindOf>[]) =>
    (value: unknown): boolean =>
      kinds.includes(kindOf(value, gateways));
  const isPicture = leadsTo('image', 'stored', 'website');

  const pointer =
    take('token_uri', (value) => kindOf(value, gateways) !== undefined) ??
    take('image', leadsTo('document')) ??
    take('address', leadsTo('document'));
  const usual = {
    name: take('name'),
    description: take('description'),
    // One that is no address is still taken, so that it is counted as dropped.
    image:
      take('image', isPicture) ??
      take('address', isPicture) ??
      take('image', (value) => value === json.image),
    external_url: take('external_url') ?? take('address', leadsTo('home page', 'website')),
    animation_url: take('animation_url'),
    attributes: traitsIn(take('attributes')),
  };
  const checksum = text(take('checksum'));
  const others = [...left].map(([trait_type, value]) => ({ trait_type, value }));
  return { usual, pointer: text(pointer), checksum, others };
}
