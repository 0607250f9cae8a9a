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
/** LevelDB merges one level at a time, on a thread of its own, and does not say when it is done. */
const PAUSES_MS = new Array<number>(14).fill(30);
/** For a disk or a computer that is busy. Nobody waits for these. */
const LATER_PAUSES_MS = [250, 250, 500, 500, 1000, 1000, 2000, 2000, 4000, 4000];

async function fillLog(): Promise<void> {
  const writes = LOG_BYTES / (FILLER_BYTES * FILLERS.length) + 1;
  for (let write = 0; write < writes; write++) {
    // The browser skips a write that changes nothing.
    const filler = `${write}`.padEnd(FILLER_BYTES, '.');
    await browser.storage.local.set(Object.fromEntries(FILLERS.map((key) => [key, filler])));
  }
}

async function readAbsentKeys(pauses: number[]): Promise<void> {
  for (const pause of pauses) {
    await browser.storage.local.get(ABSENT_KEYS);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Writes nothing, and does nothing where one table is left. */
export async function mergeTables(): Promise<void> {
  await readAbsentKeys(PAUSES_MS);
  readAbsentKeys(LATER_PAUSES_MS).catch(console.error);
}

export async function scrubLevelDb(): Promise<void> {
  try {
    // The first table takes the old values out of the log. The second gives it one to be merged with.
    await fillLog();
    await fillLog();
    await readAbsentKeys(PAUSES_MS);
    // A table that is being read as its merge ends is deleted only when the next one is made.
    await fillLog();
  } finally {
    await browser.storage.local.remove(FILLERS);
  }
  await mergeTables();
}
