import { type DiskStore, ifPossible } from './store.ts';

const MARK = 'leftovers';

/** A browser keeps replaced values in its files. Those that held a secret which is now gone are scrubbed away. */
export class Leftovers {
  readonly #local: DiskStore;

  constructor(local: DiskStore) {
    this.#local = local;
  }

  /** The mark comes first, so that a worker which is stopped midway leaves the rest to the next one. */
  async scrubAfter(write: () => Promise<void>): Promise<void> {
    await ifPossible(this.#local.set({ [MARK]: true }));
    try {
      await write();
    } finally {
      await ifPossible(this.#scrub());
    }
  }

  async remain(): Promise<boolean> {
    return (await this.#local.get(MARK)) !== undefined;
  }

  async #scrub(): Promise<void> {
    await this.#local.scrub();
    await this.#local.remove([MARK]);
  }
}
