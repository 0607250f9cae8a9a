import type { DocumentView } from '../../model/profile.ts';
import { line } from '../../text/bounded-text.ts';
import { decodeFile } from '../../text/decode-file.ts';
import { webUrl } from '../../text/link.ts';
import { MAX_VIEWER_POINTER_BYTES } from '../limits.ts';
import { type Gateways, parseCid, parsePointer } from '../pointer.ts';
import { type JsonObject, keepValid } from './validate.ts';

interface ViewerPointer {
  IPFS_hash: string;
  IPFS_viewer: string;
  IPFS_viewer_cta?: string;
}

export function isViewerPointer(json: JsonObject): boolean {
  return 'IPFS_hash' in json || 'IPFS_viewer' in json;
}

/** Throws if any of the format's checks fails. */
export function readViewerPointer(json: JsonObject, bytes: Uint8Array, gateways: Gateways): DocumentView {
  if (bytes.length > MAX_VIEWER_POINTER_BYTES || !decodeFile(bytes).startsWith('{')) {
    throw new Error(
      `A viewer pointer must start with "{" and hold at most ${MAX_VIEWER_POINTER_BYTES} bytes.`,
    );
  }
  const { IPFS_hash, IPFS_viewer, IPFS_viewer_cta } = keepValid<ViewerPointer>(
    'viewer-pointer',
    json,
  ).document;
  const file = parseCid(IPFS_hash) && parsePointer(`ipfs:${IPFS_hash}`, gateways);
  if (!file) throw new Error('The "IPFS_hash" of the viewer pointer is not a CID.');
  // Parsed first, so that the CID cannot become part of the host.
  const url = webUrl(`${webUrl(IPFS_viewer)?.href}${IPFS_hash}`);
  if (!url) throw new Error('The "IPFS_viewer" of the viewer pointer is too long.');
  return {
    kind: 'viewer',
    label: line(IPFS_viewer_cta ?? 'Open in viewer'),
    url: url.href,
    gatewayUrl: file.url.href,
  };
}
