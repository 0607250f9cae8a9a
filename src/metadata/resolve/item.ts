import { formatStateKey } from '../../casper/state-key.ts';
import type { ItemFacts } from '../../model/facts.ts';
import { unavailable } from '../../node/fact.ts';
import type { StoredContract } from '../../node/replies.ts';
import { line, prose } from '../../text/bounded-text.ts';
import { readNft } from '../formats/nft.ts';
import type { JsonObject } from '../formats/validate.ts';
import { type Gateways, type Pointer, parsePointer, withChecksum } from '../pointer.ts';
import type { Context } from './context.ts';
import { type DocumentTarget, followPointer, showDraft } from './document.ts';
import { ITEM_LAYOUTS, type ItemStandard } from './item-storage.ts';
import { loadThumbnail } from './pictures.ts';
import { readingFor } from './token.ts';

function text(member: unknown): string | undefined {
  return (typeof member === 'string' && member.trim()) || undefined;
}

function pointerOf(metadata: JsonObject, gateways: Gateways): Pointer | undefined {
  const pointer = parsePointer(text(metadata.token_uri) ?? '', gateways);
  if (!pointer || pointer.kind === 'link') return pointer;
  // CEP-78 requires the member, so collections with no checksum fill it with anything.
  const checksum = /^(?:0x)?([\da-f]{64})$/i.exec(text(metadata.checksum) ?? '')?.[1];
  if (checksum) return withChecksum(pointer, checksum);
  // An item's document is often served by a program, at an address such as /items/7.
  const isServed = pointer.kind === 'website' && pointer.url.pathname !== '/';
  return isServed ? { ...pointer, kind: 'document' } : pointer;
}

async function describeItem(
  item: ItemFacts,
  metadata: JsonObject,
  contract: StoredContract,
  context: Context,
): Promise<void> {
  const image = text(metadata.image) ?? text(metadata.asset_uri);
  const pointer = pointerOf(metadata, context.options);
  const target: DocumentTarget = {
    owner: 'item',
    reading: await readingFor(contract, context),
    show: (fact) => {
      item.document = fact;
      if (fact.status === 'found' && fact.value.kind === 'profile')
        item.name ??= line(fact.value.profile.name, 100);
    },
    onImage: (loaded) => {
      item.image ??= loaded;
    },
  };
  if (pointer) {
    // Side by side, so that a slow image cannot hold back a failed checksum.
    const [thumbnail] = await Promise.all([
      loadThumbnail(image, context),
      followPointer(pointer, target, context),
    ]);
    item.image = thumbnail ?? item.image;
  } else if (item.name) {
    const draft = readNft({ ...metadata, name: item.name, image }, target.reading);
    await showDraft(draft, { source: context.chain.url.host, integrity: 'on-chain' }, target, context);
  } else {
    item.image = await loadThumbnail(image, context);
    item.document = { status: 'none' };
  }
}

/** One item of a collection: what the chain holds, and then its document. Never rejects. */
export async function resolveItem(
  id: string,
  standard: ItemStandard,
  contract: StoredContract,
  context: Context,
): Promise<void> {
  const { chain, facts } = context;
  const item: ItemFacts = {};
  try {
    const [owner, metadata] = await ITEM_LAYOUTS[standard](id, contract, chain);
    facts.items[id] =
      owner || metadata ? { status: 'found', value: item, source: chain.url.host } : { status: 'none' };
    if (owner?.kind === 'key') item.owner = line(formatStateKey(owner.value));
    if (!metadata) return;
    const [name, description] = [text(metadata.name), text(metadata.description)];
    item.name = name && line(name, 100);
    item.description = description && prose(description, 1000);
    item.document = { status: 'pending' };
    context.changed();
    await describeItem(item, metadata, contract, context);
  } catch (error) {
    if (item.document) item.document = unavailable(error);
    else facts.items[id] = unavailable(error);
  } finally {
    context.changed();
  }
}
