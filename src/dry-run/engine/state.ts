import { MAX_WRITES, MAX_WRITTEN_BYTES } from '../limits.ts';
import { Unknown } from '../stops.ts';
import { slotOf } from '../values/keys.ts';
import type { Stored } from '../values/stored.ts';

/** Global state at one root. */
export interface Source {
  /** Throws `MISS` for a value that has yet to be fetched. */
  read(key: string): Stored | undefined;
  /** The same, but it may guess at that value, so that one attempt finds several misses. */
  readOr(key: string, guess: Stored | undefined): Stored | undefined;
  /** Only what is already there. */
  peek(key: string): Stored | undefined;
}

export interface Write {
  /** `undefined` removes the value. */
  value: Stored | undefined;
  /** The contract in whose context it was written. */
  author?: string;
  /** Where a dictionary's item is filed. `hashOf` is what the code hashed to make its key. */
  item?: { seed: string; key: string; hashOf?: Uint8Array };
}

/** A run's writes, over the state that it began with. */
export class State implements Source {
  readonly before: Source;
  readonly writes = new Map<string, Write>();
  readonly #hidden: [keys: RegExp, stop: Unknown][] = [];
  #writtenBytes = 0;

  constructor(before: Source) {
    this.before = before;
  }

  #over(key: string, below: (slot: string) => Stored | undefined): Stored | undefined {
    const slot = slotOf(key);
    const write = this.writes.get(slot);
    return write ? write.value : below(slot);
  }

  /** For values that the system has changed in ways that cannot be followed. From now on, reading one stops the run. */
  hide(keys: RegExp, stop: Unknown): void {
    if (!this.#hidden.some(([known]) => known.source === keys.source)) this.#hidden.push([keys, stop]);
  }

  read(key: string): Stored | undefined {
    for (const [keys, stop] of this.#hidden) if (keys.test(key)) throw stop;
    return this.#over(key, (slot) => this.before.read(slot));
  }

  readOr(key: string, guess: Stored | undefined): Stored | undefined {
    return this.#over(key, (slot) => this.before.readOr(slot, guess));
  }

  peek(key: string): Stored | undefined {
    return this.#over(key, (slot) => this.before.peek(slot));
  }

  /** What this run has removed, as it was before the run. A node of 2.2.0 still finds that until the transaction ends. */
  removed(key: string): Stored | undefined {
    return this.writes.has(key) && !this.peek(key) ? this.before.read(key) : undefined;
  }

  write(key: string, write: Write, size = 0): void {
    this.#writtenBytes += size;
    if (this.writes.size >= MAX_WRITES || this.#writtenBytes > MAX_WRITTEN_BYTES) {
      throw new Unknown('The code writes more than a dry run keeps.');
    }
    this.writes.set(slotOf(key), write);
  }
}
