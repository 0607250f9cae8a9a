import type { Fact } from '../../model/facts.ts';
import type { DocumentView, Offer, Picture } from '../../model/profile.ts';
import { unavailable } from '../../node/fact.ts';
import { errorMessage } from '../../text/error-message.ts';
import type { Draft, Reading } from '../formats/draft.ts';
import { type DocumentOwner, readTokenDocument } from '../formats/token-document.ts';
import { parseDocument } from '../formats/validate.ts';
import { isViewerPointer, readViewerPointer } from '../formats/viewer-pointer.ts';
import { isImage } from '../image.ts';
import { MAX_DOCUMENT_BYTES, MAX_IMAGE_BYTES } from '../limits.ts';
import { ChecksumMismatch, integrityOf, loadFile, type SiteAccess, whyNotAsked } from '../net/sites.ts';
import type { FilePointer, Pointer } from '../pointer.ts';
import type { Context } from './context.ts';
import { loadedImage, noteTampering, offerPicture, takeImageRoom } from './pictures.ts';
import { buildProfile, type Origin } from './profile.ts';

/** Whose document it is, and where it goes. */
export interface DocumentTarget {
  owner: DocumentOwner;
  reading: Reading;
  show(fact: Fact<DocumentView>): void;
  /** Given the document's first image, once that is loaded. */
  onImage?(image: string): void;
}

type StoredPointer = Extract<FilePointer, { kind: 'stored' }>;

function showView(value: DocumentView, source: string, target: DocumentTarget, context: Context): void {
  target.show({ status: 'found', value, source });
  context.changed();
}

export async function showDraft(
  draft: Draft,
  origin: Origin,
  target: DocumentTarget,
  context: Context,
): Promise<void> {
  const { profile, loadLogo } = buildProfile(draft, origin, context, target.onImage);
  showView({ kind: 'profile', profile }, origin.source, target, context);
  await loadLogo();
}

function showJson(
  bytes: Uint8Array,
  file: FilePointer,
  target: DocumentTarget,
  context: Context,
): Promise<void> {
  const draft = readTokenDocument(parseDocument(bytes), target.owner, target.reading);
  return showDraft(draft, { source: file.url.host, integrity: integrityOf(file, bytes) }, target, context);
}

/** A stored file may be anything. What is no image, viewer pointer or JSON is left to the gateway. */
function viewOfStored(bytes: Uint8Array, file: StoredPointer, context: Context): DocumentView | 'JSON' {
  try {
    if (isImage(bytes)) return { kind: 'picture', picture: { label: 'Image', ...loadedImage(bytes, file) } };
    const json = parseDocument(bytes);
    return file.storage === 'IPFS' && isViewerPointer(json)
      ? readViewerPointer(json, bytes, context.options)
      : 'JSON';
  } catch (error) {
    return { kind: 'link', label: `File on ${file.storage}`, url: file.url.href, note: errorMessage(error) };
  }
}

function offerStored(file: StoredPointer, target: DocumentTarget, context: Context): void {
  const show = (view: DocumentView): void => showView(view, file.url.host, target, context);
  const load = async (sites: SiteAccess): Promise<boolean> => {
    let bytes: Uint8Array | undefined;
    try {
      bytes = await loadFile(file, MAX_IMAGE_BYTES, (loaded) => loaded, sites);
      const view = viewOfStored(bytes, file, context);
      if (view === 'JSON') {
        await showJson(bytes, file, target, context);
        return true;
      }
      if (view.kind === 'picture' && view.picture.status === 'loaded') target.onImage?.(view.picture.image);
      show(view);
    } catch (error) {
      if (!bytes && !(error instanceof ChecksumMismatch)) {
        show({ kind: 'offer', storage: file.storage, offer: { ...offer, failure: errorMessage(error) } });
        return false;
      }
      showFailure(error, file, target, context);
    }
    return true;
  };
  const offer: Offer = { id: context.offer(file.url, load), url: file.url.href };
  show({ kind: 'offer', storage: file.storage, offer });
}

function showFailure(error: unknown, file: FilePointer, target: DocumentTarget, context: Context): void {
  noteTampering(error, file, context);
  target.show(unavailable(error));
  context.changed();
}

/** Follows a pointer from the chain as far as it goes without a click. Never rejects. */
export async function followPointer(
  pointer: Pointer,
  target: DocumentTarget,
  context: Context,
): Promise<void> {
  if (pointer.kind === 'link' || pointer.kind === 'website') {
    const label = pointer.kind === 'link' ? pointer.label : 'Website';
    return showView({ kind: 'link', label, url: pointer.url.href }, context.chain.url.host, target, context);
  }
  try {
    const refusal = whyNotAsked(pointer.url, context.sites);
    if (refusal) throw new Error(refusal);
    if (pointer.kind === 'stored') return offerStored(pointer, target, context);
    const showPicture = (picture: Picture): void => {
      if (picture.status === 'loaded') target.onImage?.(picture.image);
      showView({ kind: 'picture', picture }, pointer.url.host, target, context);
    };
    const offer = (): (() => Promise<void>) =>
      offerPicture({ label: 'Image', file: pointer, onChain: true }, context, showPicture);
    if (pointer.kind === 'image') return await offer()();

    const mayBeImage = pointer.kind === 'served';
    const check = (bytes: Uint8Array): Uint8Array => {
      if (!(mayBeImage && isImage(bytes))) parseDocument(bytes);
      return bytes;
    };
    const bytes = await loadFile(
      pointer,
      mayBeImage ? MAX_IMAGE_BYTES : MAX_DOCUMENT_BYTES,
      check,
      context.sites,
    );
    if (!isImage(bytes)) return await showJson(bytes, pointer, target, context);
    const loaded = loadedImage(bytes, pointer);
    if (takeImageRoom(loaded, context)) showPicture({ label: 'Image', ...loaded });
    else offer();
  } catch (error) {
    showFailure(error, pointer, target, context);
  }
}
