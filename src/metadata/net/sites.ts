import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import type { Integrity } from '../../model/profile.ts';
import { Stopped } from '../../node/bounded-fetch.ts';
import type { Fetcher } from '../../node/fetch-pool.ts';
import { errorMessage } from '../../text/error-message.ts';
import { CACHE_LIFE_MS, RETRY_WAITS_MS } from '../limits.ts';
import { siteRefusal } from './address.ts';
import type { FileCache } from './file-cache.ts';

export interface SiteFile {
  url: URL;
  /** The SHA-256 of its bytes, in lower-case hex, must start with each of these. */
  checksums: string[];
  /** A checksum that may be of something else, so that a mismatch proves nothing. */
  claimed?: string;
}

export class ChecksumMismatch extends Error {}

export interface SiteAccess {
  fetcher: Fetcher;
  cache: FileCache;
  now: () => number;
  chainName: string;
  node: URL;
  /** False when the user has chosen to ask the node only. */
  allowed: boolean;
  /** The user asked, so what the cache holds is passed over. */
  refresh: boolean;
}

export function digestOf(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

/** Of bytes that `loadFile` has passed. */
export function integrityOf({ checksums, claimed }: SiteFile, bytes: Uint8Array): Integrity {
  if (checksums.length > 0) return 'checksum-matched';
  if (!claimed) return 'no-checksum';
  return bytesToHex(sha256(bytes)) === claimed ? 'checksum-matched' : 'unverified';
}

export function whyNotAsked(url: URL, access: SiteAccess): string | undefined {
  return access.allowed ? siteRefusal(url, access.node) : 'Look-ups of sites are turned off.';
}

/** Loads a file through the cache, checks it, and gives it to `read`. What `read` refuses counts as a failure. */
export async function loadFile<Value>(
  { url, checksums }: SiteFile,
  maxBytes: number,
  read: (bytes: Uint8Array) => Value,
  access: SiteAccess,
): Promise<Value> {
  const refusal = whyNotAsked(url, access);
  if (refusal) throw new Error(refusal);
  const { cache, now } = access;
  const key = digestOf(JSON.stringify([access.chainName, url.href, checksums, maxBytes]));
  const cached = access.refresh ? undefined : await cache.get(key);
  const age = cached ? Math.abs(now() - cached.time) : 0;
  if (cached && 'base64' in cached && age < CACHE_LIFE_MS) return read(base64.decode(cached.base64));
  const failed = cached && 'failures' in cached ? cached : undefined;
  if (failed && age < (RETRY_WAITS_MS[failed.failures - 1] ?? Number.POSITIVE_INFINITY)) {
    throw new (failed.tampered ? ChecksumMismatch : Error)(failed.reason);
  }
  try {
    const bytes = await access.fetcher({ url: url.href, maxBytes });
    const digest = bytesToHex(sha256(bytes));
    if (!checksums.every((checksum) => digest.startsWith(checksum))) {
      throw new ChecksumMismatch(`The file from ${url.host} does not match its checksum.`);
    }
    const value = read(bytes);
    await cache.set(key, { time: now(), base64: base64.encode(bytes) });
    return value;
  } catch (error) {
    if (error instanceof Stopped) throw error;
    const failures = (failed?.failures ?? 0) + 1;
    const tampered = error instanceof ChecksumMismatch;
    await cache.set(key, { time: now(), failures, reason: errorMessage(error), tampered });
    throw error;
  }
}
