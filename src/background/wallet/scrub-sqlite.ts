import { randomBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import browser from 'webextension-polyfill';

// Firefox keeps `storage.local` in SQLite, where a replaced value stays in a free page, or in a gap of a page in use,
// until something else is written there. The filler is random, as Firefox compresses each value.

/** Large items take the free pages. Small ones, sorted beside the wallet's items, take the gaps. */
const FILLER_BYTES = [30_000, 600, 200, 60, 12];
const NEIGHBOURS = ['hist', 'history~', 'v', 'vault~'];
const FILLERS_EACH = 16;

export async function scrubSqlite(): Promise<void> {
  const keys: string[] = [];
  try {
    for (const bytes of FILLER_BYTES) {
      const added = NEIGHBOURS.flatMap((start) =>
        Array.from({ length: FILLERS_EACH }, (_, place) => `${start}-filler-${place}-${bytes}`),
      );
      keys.push(...added);
      await browser.storage.local.set(
        Object.fromEntries(added.map((key) => [key, base64.encode(randomBytes(bytes))])),
      );
    }
  } finally {
    await browser.storage.local.remove(keys);
  }
}
