import { type DiskStore, ifPossible, type Store } from './store.ts';

const MARK = 'leftovers';

/** A browser keeps replaced values in its files. Those that held a secret which is now gone are scrubbed away. */
export class Leftovers {
  readonly #local: DiskStore;
  readonly #session: Store;

  constructor(local: DiskStore, session: Store) {
    this.#local = local;
    this.#session = session;
  }

  /** The mark comes first, so that a worker which is stopped midway leaves the rest to the next one. */
  async scrubAfter(write: () => Promise<void>): Promise<void> {
    await this.#mark();
    try {
      await write();
    } finally {
      await this.#scrub().catch(() => this.#mark());
    }
  }

  async remain(): Promise<boolean> {
    return (await Promise.all([this.#local.get(MARK), this.#session.get(MARK)])).includes(true);
  }

  /** A disk that is too full for the scrub may be too full for the mark. */
  #mark(): Promise<void> {
    return ifPossible(this.#local.set({ [MARK]: true }).catch(() => this.#session.set({ [MARK]: true })));
  }

  async #scrub(): Promise<void> {
    await this.#local.scrub();
    await Promise.all([this.#local.remove([MARK]), this.#session.remove([MARK])]);
  }
}
