import type { Offer, Picture } from '../../model/profile.ts';
import { errorMessage } from '../../text/error-message.ts';
import { webUrl } from '../../text/link.ts';
import type { ImageSource } from '../formats/draft.ts';
import { type ImageRule, toDataImage } from '../image.ts';
import { MAX_IMAGE_BYTES } from '../limits.ts';
import {
  ChecksumMismatch,
  integrityOf,
  loadFile,
  type SiteAccess,
  type SiteFile,
  whyNotAsked,
} from '../net/sites.ts';
import { type FilePointer, parsePointer, withChecksum } from '../pointer.ts';
import type { Context } from './context.ts';

export interface PictureRequest {
  label: string;
  file: FilePointer;
  rule?: ImageRule;
  /** Whether the checksum is the chain's, so that a mismatch is tampering. */
  onChain?: boolean;
}

type LoadedImage = Omit<Extract<Picture, { status: 'loaded' }>, 'label'>;

export function loadedImage(bytes: Uint8Array, file: SiteFile, rule?: ImageRule): LoadedImage {
  const image = toDataImage(bytes, rule);
  return { status: 'loaded', image, source: file.url.host, integrity: integrityOf(file, bytes) };
}

/** Whether an image that nobody asked for still fits. */
export function takeImageRoom({ image }: LoadedImage, context: Context): boolean {
  if (image.length > context.imageRoom) return false;
  context.imageRoom -= image.length;
  return true;
}

export function noteTampering(error: unknown, { url }: SiteFile, { facts }: Context): void {
  if (error instanceof ChecksumMismatch && !facts.tampered.includes(url.host)) facts.tampered.push(url.host);
}

/** Undefined when the address, or the checksum that goes with it, is malformed. */
export function pictureRequest(
  { address, sha256, ...rest }: ImageSource,
  context: Context,
): PictureRequest | undefined {
  try {
    const url = webUrl(address);
    const pointer = parsePointer(url?.href ?? address, context.options);
    if (!pointer || pointer.kind === 'link') return undefined;
    return { ...rest, file: sha256 ? withChecksum(pointer, sha256) : pointer };
  } catch {
    return undefined;
  }
}

/** Shows a picture as an offer, and again whenever it changes. Gives the way to load it without a click. */
export function offerPicture(
  { label, file, rule, onChain }: PictureRequest,
  context: Context,
  show: (picture: Picture) => void,
): () => Promise<void> {
  const reason = whyNotAsked(file.url, context.sites);
  if (reason) {
    show({ label, status: 'refused', url: file.url.href, reason });
    return async () => {};
  }
  const load = async (sites: SiteAccess, unasked = false): Promise<boolean> => {
    try {
      const read = (bytes: Uint8Array): LoadedImage => loadedImage(bytes, file, rule);
      const loaded = await loadFile(file, MAX_IMAGE_BYTES, read, sites);
      if (unasked && !takeImageRoom(loaded, context)) return false;
      show({ label, ...loaded });
      return true;
    } catch (error) {
      if (onChain) noteTampering(error, file, context);
      show({ label, status: 'offered', offer: { ...offer, failure: errorMessage(error) } });
      return false;
    } finally {
      context.changed();
    }
  };
  const offer: Offer = { id: context.offer(file.url, load), url: file.url.href };
  show({ label, status: 'offered', offer });
  return async () => {
    if (file.kind !== 'stored') await load(context.sites, true);
  };
}

/** An image that the chain names for a row, which has no room for an offer or an error. */
export async function loadThumbnail(
  address: string | undefined,
  context: Context,
): Promise<string | undefined> {
  const request = address ? pictureRequest({ label: 'Image', address }, context) : undefined;
  if (!request) return undefined;
  let image: string | undefined;
  await offerPicture({ ...request, onChain: true }, context, (picture) => {
    if (picture.status === 'loaded') image = picture.image;
  })();
  return image;
}
