import { bytesToHex } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import { CID } from 'multiformats/cid';
import { webUrl } from '../text/link.ts';
import { line } from './bounded-text.ts';
import type { LookupOptions } from './environment.ts';
import type { SiteFile } from './net/sites.ts';

export type Gateways = Pick<LookupOptions, 'ipfsGateway' | 'arweaveGateway'>;

export type FilePointer = SiteFile &
  /** `website`: nothing in the address says that it is a file. */
  ({ kind: 'document' | 'image' | 'website' } | { kind: 'stored'; storage: 'IPFS' | 'Arweave' });

export type Pointer = FilePointer | { kind: 'link'; label: string; url: URL };

const MAX_POINTER_LENGTH = 2048;
const RAW_CODEC = 0x55;
const SHA_256 = 0x12;

export function parseCid(text: string): CID | undefined {
  try {
    // Base 32 has no case, and QR codes carry it in capitals.
    return CID.parse(/^B[A-Z2-7]+$/.test(text) ? text.toLowerCase() : text);
  } catch {
    return undefined;
  }
}

function throughGateway(gateway: string, root: string, path = ''): URL | undefined {
  const base = webUrl(`${gateway.replace(/\/+$/, '')}/${root}`);
  const url = base && webUrl(base.href + path);
  // A path of `..` would leave the content that the pointer names.
  return url?.href.startsWith(base?.href ?? '') ? url : undefined;
}

function ipfs(text: string, gateways: Gateways): FilePointer | undefined {
  const [, id = '', path] =
    /^(?:ipfs:(?:\/\/)?(?:ipfs\/)?|https?:\/\/[^/]+\/ipfs\/)?([a-z\d]{32,128})(\/[^?#]*)?$/i.exec(text) ?? [];
  const cid = parseCid(id);
  const url = cid && throughGateway(gateways.ipfsGateway.replace(/\/ipfs\/?$/, ''), `ipfs/${cid}`, path);
  if (!cid || !url) return undefined;
  // Only a raw CID is the hash of the file itself; the others hash a tree of its blocks.
  const hashesFile = cid.code === RAW_CODEC && cid.multihash.code === SHA_256 && !path;
  return {
    kind: 'stored',
    storage: 'IPFS',
    url,
    checksums: hashesFile ? [bytesToHex(cid.multihash.digest)] : [],
  };
}

function arweave(text: string, gateways: Gateways): FilePointer | undefined {
  const [, id, path] = /^(?:arweave|ar):(?:\/\/)?([\w-]{43})(\/[^?#]*)?$/i.exec(text) ?? [];
  const url = id ? throughGateway(gateways.arweaveGateway, id, path) : undefined;
  return url && { kind: 'stored', storage: 'Arweave', url, checksums: [] };
}

function onTheWeb(text: string): FilePointer | undefined {
  const lacksScheme = /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?(\/|$)/u.test(text);
  const url = /\s/.test(text) ? undefined : webUrl(lacksScheme ? `https://${text}` : text);
  if (!url) return undefined;
  if (/\.json$/i.test(url.pathname)) return { kind: 'document', url, checksums: [] };
  return { kind: /\.(png|jpe?g|gif|webp)$/i.test(url.pathname) ? 'image' : 'website', url, checksums: [] };
}

function inscription(text: string): Pointer | undefined {
  const [, hex, index = 'i0', encoded] =
    /^ord:(?:([\da-f]{64})(i\d{1,9})?|([a-z\d+/]{43})=?)$/i.exec(text) ?? [];
  const id = hex?.toLowerCase() ?? (encoded && bytesToHex(base64.decode(`${encoded}A`).subarray(0, 32)));
  if (!id) return undefined;
  return {
    kind: 'link',
    label: 'Inscription',
    url: new URL(`https://ordinals.com/inscription/${id}${index}`),
  };
}

const MEDIA_SITES: Record<string, [name: string, address: (code: string) => string]> = {
  imgur: ['Imgur', (code) => `https://${code.includes('.') ? 'i.' : ''}imgur.com/${code}`],
  youtube: ['YouTube', (code) => `https://www.youtube.com/watch?v=${code}`],
  soundcloud: [
    'SoundCloud',
    (code) =>
      /^\d+$/.test(code)
        ? `https://w.soundcloud.com/player/?url=https://api.soundcloud.com/tracks/${code}`
        : `https://soundcloud.com/${code}`,
  ],
};

function titledLink(text: string): Pointer | undefined {
  const [, site = '', code = '', title] =
    /^(imgur|youtube|soundcloud)\/([\w./-]+)(?:;(.*))?$/is.exec(text) ?? [];
  const [name, address] = MEDIA_SITES[site.toLowerCase()] ?? [];
  return (
    address && { kind: 'link', label: line(title?.trim() || `${name}`, 100), url: new URL(address(code)) }
  );
}

/** The address without its checksum, and the checksum as written. */
function splitChecksum(text: string): [address: string, checksum?: string] {
  const [, before, separator, inQuery, after] = /^([^#]*?)([?&])sha256sum=([^&#]*)&?(.*)$/i.exec(text) ?? [];
  if (before !== undefined) return [after ? `${before}${separator}${after}` : before, inQuery];
  const [, address, suffix] = /^(.*\.(?:json|png|jpe?g|gif|webp));(.*)$/i.exec(text) ?? [];
  return address === undefined ? [text] : [address, suffix];
}

function checksumInHex(checksum: string): string {
  if (/^[\da-f]{64}$/i.test(checksum)) return checksum.toLowerCase();
  if (!/^[\w+/-]{16}$/.test(checksum)) throw new Error('The checksum in the pointer is malformed.');
  return bytesToHex(base64.decode(checksum.replaceAll('-', '+').replaceAll('_', '/')));
}

/** Adds a checksum in hex. An address that has one names a file, whatever it ends in. */
export function withChecksum(pointer: FilePointer, checksum: string): FilePointer {
  const checksums = [...pointer.checksums, checksumInHex(checksum.trim())];
  return pointer.kind === 'website' ? { ...pointer, kind: 'document', checksums } : { ...pointer, checksums };
}

/** Undefined when the text is no pointer. Throws on a malformed checksum, rather than read the file unchecked. */
export function parsePointer(written: string, gateways: Gateways): Pointer | undefined {
  const text = written.trim();
  if (text.length > MAX_POINTER_LENGTH) return undefined;
  const link = titledLink(text) ?? inscription(text);
  if (link) return link;
  const [address, checksum] = splitChecksum(text);
  const file = ipfs(address, gateways) ?? arweave(address, gateways) ?? onTheWeb(address);
  return file && checksum !== undefined ? withChecksum(file, checksum) : file;
}
