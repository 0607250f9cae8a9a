import browser from 'webextension-polyfill';

// Chrome keeps `storage.local` in LevelDB, which only appends: a replaced value stays in the log, and then in a table,
// until that table is merged with another. No API asks for that, so it is brought about by LevelDB's own rules. The
// wallet's items are never touched, so nothing can be lost if this is cut short.

/** A log is turned into a table, and deleted, by the first write after it passes 4 MiB. */
const LOG_BYTES = 4 * 1024 * 1024;
const FILLER_BYTES = 256 * 1024;
/** These sort before and after every item, so that a table which holds them overlaps every other. */
const FILLERS = ['!filler', '~filler'];
/** A table is merged into the level below once 100 reads have had to look past it. These sort just before `vault`. */
const ABSENT_KEYS = Array.from({ length: 250 }, (_, index) => `unset-${index}`);
/** Twice as many as LevelDB has levels. It merges on a thread of its own, and does not say when it is done. */
const MERGE_ROUNDS = 14;
const MERGE_PAUSE_MS = 30;

async function fillLog(): Promise<void> {
  const writes = LOG_BYTES / (FILLER_BYTES * FILLERS.length) + 1;
  for (let write = 0; write < writes; write++) {
    // The browser skips a write that changes nothing.
    const filler = `${write}`.padEnd(FILLER_BYTES, '.');
    await browser.storage.local.set(Object.fromEntries(FILLERS.map((key) => [key, filler])));
  }
}

/** Writes nothing, and does nothing where one table is left. */
export async function mergeTables(): Promise<void> {
  for (let round = 0; round < MERGE_ROUNDS; round++) {
    await browser.storage.local.get(ABSENT_KEYS);
    await new Promise((resolve) => setTimeout(resolve, MERGE_PAUSE_MS));
  }
}

export async function scrubLocalStorage(): Promise<void> {
  try {
    // The first table takes the old values out of the log. The second gives it one to be merged with.
    await fillLog();
    await fillLog();
  } finally {
    await browser.storage.local.remove(FILLERS);
  }
  await mergeTables();
}
