import * as z from 'zod';
import type { LookupEnvironment } from '../environment.ts';
import { MAX_CACHE_CHARACTERS, MAX_CACHE_ENTRIES } from '../limits.ts';

export type CacheEntry =
  { time: number; base64: string } | { time: number; failures: number; reason: string; tampered: boolean };

interface Place {
  key: string;
  slot: number;
  size: number;
}

const INDEX = 'lookups:index';
const slotName = (slot: number): string => `lookups:${slot}`;

function parseIndex(stored: unknown): Place[] {
  const slot = z.int().min(0).lt(MAX_CACHE_ENTRIES);
  return z.array(z.object({ key: z.string(), slot, size: z.int().min(0) })).parse(stored);
}

function parseSlot(stored: unknown, key: string): CacheEntry {
  const time = z.number();
  const entry = z.union([
    z.object({ time, base64: z.base64() }),
    z.object({ time, failures: z.int().min(1), reason: z.string(), tampered: z.boolean() }),
  ]);
  return z.object({ key: z.literal(key), entry }).parse(stored).entry;
}

/**
 * Files and failures, oldest out first. The store cannot delete or list, so entries take turns in a fixed set of
 * slots. A store that fails or holds rubbish reads as empty.
 */
export class FileCache {
  readonly #store: LookupEnvironment['cache'];
  #writing: Promise<void> = Promise.resolve();

  constructor(store: LookupEnvironment['cache']) {
    this.#store = store;
  }

  async #index(): Promise<Place[]> {
    try {
      return parseIndex(await this.#store.get(INDEX));
    } catch {
      return [];
    }
  }

  async get(key: string): Promise<CacheEntry | undefined> {
    const place = (await this.#index()).find((other) => other.key === key);
    try {
      return place && parseSlot(await this.#store.get(slotName(place.slot)), key);
    } catch {
      return undefined;
    }
  }

  set(key: string, entry: CacheEntry): Promise<void> {
    this.#writing = this.#writing.then(() => this.#write(key, entry)).catch(() => {});
    return this.#writing;
  }

  async #write(key: string, entry: CacheEntry): Promise<void> {
    const size = JSON.stringify({ key, entry }).length;
    const before = await this.#index();
    const kept = before.filter((place) => place.key !== key);
    const used = (): number => kept.reduce((sum, place) => sum + place.size, size);
    while (kept.length >= MAX_CACHE_ENTRIES || (kept.length > 0 && used() > MAX_CACHE_CHARACTERS))
      kept.shift();
    for (const place of before) if (!kept.includes(place)) await this.#store.set(slotName(place.slot), null);
    let slot = 0;
    while (kept.some((place) => place.slot === slot)) slot++;
    // The index first: a slot that it does not name would never be emptied.
    await this.#store.set(INDEX, [...kept, { key, slot, size }]);
    await this.#store.set(slotName(slot), { key, entry });
  }
}
