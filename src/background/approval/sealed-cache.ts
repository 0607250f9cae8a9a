import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { blake2b256 } from '../../casper/hash.ts';
import type { CacheStore } from '../../node/environment.ts';
import type { Store } from '../../wallet/index.ts';
import { sealText, unsealText } from '../sealed-text.ts';

const MAX_CACHED_BYTES = 16 * 1024 * 1024;
const MAX_CACHED_VALUES = 128;
export const CACHE_INDEX = 'node-cache';

export interface Disk {
  get(id: string): Promise<ArrayBuffer | undefined>;
  set(id: string, sealed: ArrayBuffer): Promise<void>;
  remove(ids: string[]): Promise<void>;
  clear(): Promise<void>;
}

const indexSchema = z.array(
  z.object({ name: z.string(), id: z.string(), size: z.number(), key: z.string(), nonce: z.string() }),
);
/** By the hash of each value's name, least recently used first. */
type Index = Map<string, z.output<typeof indexSchema>[number]>;

/** A site chooses parts of a name, so only its hash is stored. */
const hashOf = (name: string): string => bytesToHex(blake2b256(utf8ToBytes(name)));

/**
 * Values that outlive the worker. The disk holds each encrypted, under a random id. Their names and keys are in the
 * session alone.
 */
export class SealedCache {
  readonly #session: Store;
  readonly #disk: Disk;
  #index?: Promise<Index>;
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(session: Store, disk: Disk) {
    this.#session = session;
    this.#disk = disk;
  }

  #inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.#lastChange.then(change);
    this.#lastChange = done.catch(() => undefined);
    return done;
  }

  async #readIndex(): Promise<Index> {
    const stored = await this.#session.get(CACHE_INDEX).catch(() => undefined);
    return new Map((indexSchema.safeParse(stored).data ?? []).map((entry) => [entry.name, entry]));
  }

  async #get(index: Index, name: string): Promise<unknown> {
    const entry = index.get(name);
    if (!entry) return undefined;
    index.delete(name);
    index.set(name, entry);
    const sealed = await this.#disk.get(entry.id);
    return sealed && JSON.parse(await unsealText(sealed, entry));
  }

  async #set(index: Index, name: string, value: unknown): Promise<void> {
    const [sealed, seal] = await sealText(JSON.stringify(value));
    if (sealed.byteLength > MAX_CACHED_BYTES) return;
    // What an earlier session left can no longer be opened.
    if (index.size === 0) await this.#disk.clear();
    const before = [...index.values()];
    const id = crypto.randomUUID();
    await this.#disk.set(id, sealed);
    index.delete(name);
    index.set(name, { name, id, size: sealed.byteLength, ...seal });
    let total = [...index.values()].reduce((sum, { size }) => sum + size, 0);
    for (const oldest of index.values()) {
      if (total <= MAX_CACHED_BYTES && index.size <= MAX_CACHED_VALUES) break;
      index.delete(oldest.name);
      total -= oldest.size;
    }
    await this.#session.set({ [CACHE_INDEX]: [...index.values()] });
    await this.#disk.remove(
      before.filter((entry) => index.get(entry.name) !== entry).map((entry) => entry.id),
    );
  }

  /** A handle that works until the next `clear`, so that a run which is still ending cannot leave anything behind. */
  open(): CacheStore {
    this.#index ??= this.#readIndex();
    const index = this.#index;
    const isOpen = (): boolean => this.#index === index;
    return {
      get: async (name) => (isOpen() ? this.#get(await index, hashOf(name)) : undefined),
      set: (name, value) =>
        this.#inTurn(async () => (isOpen() ? this.#set(await index, hashOf(name), value) : undefined)),
    };
  }

  clear(): Promise<void> {
    this.#index = Promise.resolve(new Map());
    return this.#inTurn(async () => {
      await this.#session.remove([CACHE_INDEX]);
      await this.#disk.clear();
    });
  }
}
