import { bytesToHex } from '@noble/hashes/utils.js';
import { base32nopad, base64 } from '@scure/base';
import { CID } from 'multiformats/cid';
import { line } from '../text/bounded-text.ts';
import { webUrl } from '../text/link.ts';
import type { LookupOptions } from './environment.ts';
import type { SiteFile } from './net/sites.ts';

export type Gateways = Pick<LookupOptions, 'ipfsGateway' | 'arweaveGateway'>;

export type FilePointer = SiteFile &
  /** `website`: nothing in the address says that it is a file. `served`: a document or an image. */
  ({ kind: 'document' | 'image' | 'website' | 'served' } | { kind: 'stored'; storage: 'IPFS' | 'Arweave' });

export type Pointer = FilePointer | { kind: 'link'; label: string; url: URL };

const MAX_POINTER_LENGTH = 2048;
const HEX_CHECKSUM = /^[\da-f]{64}$/i;
const RAW_CODEC = 0x55;
const SHA_256 = 0x12;

/** In either alphabet. */
function fromBase64(text: string): Uint8Array {
  return base64.decode(text.replaceAll('-', '+').replaceAll('_', '/'));
}

/** 32 bytes from 43 characters, whatever the two spare bits hold. */
function hashFromBase64(text: string): Uint8Array {
  return fromBase64(`${text}A`).subarray(0, 32);
}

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
    /^(?:ipfs:(?:\/\/)?(?:ipfs\/)?|https?:\/\/[^/]+\/ipfs\/)?([a-z\d]{32,128})(\/[^?#]*)?(?:[?#].*)?$/i.exec(
      text,
    ) ?? [];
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

/** arweave.net redirects each file to a subdomain named after its id. We follow no redirect, so we ask there. */
function arweaveHost(gateway: string, id: string): string {
  if (!/^https:\/\/arweave\.net\/?$/.test(gateway)) return gateway;
  return `https://${base32nopad.encode(hashFromBase64(id)).toLowerCase()}.arweave.net`;
}

function arweave(text: string, gateways: Gateways): FilePointer | undefined {
  const [, id, path] = /^(?:arweave|ar):(?:\/\/)?([\w-]{43})(\/[^?#]*)?$/i.exec(text) ?? [];
  const url = id ? throughGateway(arweaveHost(gateways.arweaveGateway, id), id, path) : undefined;
  return url && { kind: 'stored', storage: 'Arweave', url, checksums: [] };
}

function onTheWeb(text: string): FilePointer | undefined {
  const lacksScheme =
    /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?\//u.test(text) || /^([\p{L}\d-]+\.)+\p{L}{2,}$/u.test(text);
  const url = webUrl(lacksScheme ? `https://${text}` : text);
  if (!url) return undefined;
  if (/\.json$/i.test(url.pathname)) return { kind: 'document', url, checksums: [] };
  return { kind: /\.(png|jpe?g|gif|webp)$/i.test(url.pathname) ? 'image' : 'website', url, checksums: [] };
}

function inscription(text: string): Pointer | undefined {
  const [, hex, index = 'i0', encoded] =
    /^ord:(?:([\da-f]{64})(i\d{1,9})?|([a-z\d+/]{43})=?)$/i.exec(text) ?? [];
  const id = hex?.toLowerCase() ?? (encoded && bytesToHex(hashFromBase64(encoded)));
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
  const [, address, suffix] = /^([^;]+);(.*)$/.exec(text) ?? [];
  // In the address of a plain website, a semicolon is part of the path.
  const namesFile =
    /\.(json|png|jpe?g|gif|webp)($|\?)/i.test(address ?? '') || HEX_CHECKSUM.test(suffix ?? '');
  return address && namesFile ? [address, suffix] : [text];
}

function checksumInHex(checksum: string): string {
  if (HEX_CHECKSUM.test(checksum)) return checksum.toLowerCase();
  if (!/^[\w+/-]{16}$/.test(checksum)) throw new Error('The checksum in the pointer is malformed.');
  return bytesToHex(fromBase64(checksum));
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
  if (link || /\s/.test(text)) return link;
  const [address, checksum] = splitChecksum(text);
  const file = ipfs(address, gateways) ?? arweave(address, gateways) ?? onTheWeb(address);
  return file && checksum !== undefined ? withChecksum(file, checksum) : file;
}
