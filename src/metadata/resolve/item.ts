import { formatStateKey } from '../../casper/state-key.ts';
import type { ItemFacts } from '../../model/facts.ts';
import { unavailable } from '../../node/fact.ts';
import type { StoredContract } from '../../node/replies.ts';
import { line, prose } from '../../text/bounded-text.ts';
import type { Draft, Reading } from '../formats/draft.ts';
import { type ItemMembers, itemMembers } from '../formats/item-members.ts';
import { draftNft, hasDetails } from '../formats/nft.ts';
import type { JsonObject } from '../formats/validate.ts';
import { MAX_PROFILE_ROWS } from '../limits.ts';
import { type Gateways, type Pointer, parsePointer } from '../pointer.ts';
import type { Context } from './context.ts';
import { type DocumentTarget, followPointer, showDraft } from './document.ts';
import { ITEM_LAYOUTS, type ItemStandard } from './item-storage.ts';
import { buildProfile } from './profile.ts';
import { readingFor } from './token.ts';

function pointerOf(
  { pointer: written, checksum = '' }: ItemMembers,
  gateways: Gateways,
): Pointer | undefined {
  const pointer = parsePointer(written ?? '', gateways);
  if (!pointer || pointer.kind === 'link') return pointer;
  if (pointer.kind === 'website' && pointer.url.pathname === '/') return pointer;
  // CEP-78 requires the member and does not say what it covers: collections hash the address, or copy a constant.
  const claimed = /^(?:0x)?([\da-f]{64})$/i.exec(checksum)?.[1]?.toLowerCase();
  // An item's file is often served by a program, at an address such as /items/7.
  return pointer.kind === 'website' ? { ...pointer, kind: 'served', claimed } : { ...pointer, claimed };
}

/** All that the chain itself holds of the item: what no usual member takes is a trait. */
function draftOnChain({ usual, others }: ItemMembers, reading: Reading): Draft {
  const attributes = [usual.attributes ?? [], others].flat();
  const draft = draftNft({ ...usual, attributes: attributes.slice(0, MAX_PROFILE_ROWS) }, reading);
  return { ...draft, dropped: draft.dropped + Math.max(attributes.length - MAX_PROFILE_ROWS, 0) };
}

async function describeItem(
  item: ItemFacts,
  metadata: JsonObject,
  contract: StoredContract,
  context: Context,
): Promise<void> {
  const members = itemMembers(metadata, context.options);
  const draft = draftOnChain(members, context.options);
  item.name = draft.name && line(draft.name, 100);
  item.description = draft.description && prose(draft.description.text, 1000);
  context.changed();

  const origin = { source: context.chain.url.host, integrity: 'on-chain' } as const;
  const target: DocumentTarget = {
    owner: 'item',
    reading: await readingFor(contract, context),
    show: (fact) => {
      item.document = fact;
      const name = fact.status === 'found' && fact.value.kind === 'profile' && fact.value.profile.name;
      if (name) item.name ??= line(name, 100);
    },
    onImage: (loaded) => {
      item.image ??= loaded;
    },
  };
  if (!members.pointer) {
    if (draft.name || hasDetails(draft)) return showDraft(draft, origin, target, context);
    return target.show({ status: 'none' });
  }
  const own = hasDetails(draft)
    ? buildProfile({ ...draft, description: undefined }, origin, context, (loaded) => {
        item.image = loaded;
      })
    : undefined;
  item.onChain = own?.profile;
  // Side by side, so that a slow image cannot hold back a failed checksum.
  const loading = own?.loadLogo();
  try {
    await followPointer(pointerOf(members, context.options) as Pointer, target, context);
  } finally {
    await loading;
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
    item.document = { status: 'pending' };
    await describeItem(item, metadata, contract, context);
  } catch (error) {
    if (item.document) item.document = unavailable(error);
    else facts.items[id] = unavailable(error);
  } finally {
    context.changed();
  }
}
