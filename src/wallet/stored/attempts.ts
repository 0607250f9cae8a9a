import * as z from 'zod';
import { WalletError } from '../error.ts';
import { ifPossible, type Store } from './store.ts';

const FAILURES_BEFORE_DELAY = 3;
const FIRST_DELAY_MS = 5000;
const LONGEST_DELAY_MS = 15 * 60_000;

const attemptsSchema = z.object({ format: z.literal(1), failures: z.int().min(0), at: z.number() });

/** Slows down wrong passwords. The count is stored, so it outlives the worker and the browser. */
export class Attempts {
  readonly #store: Store;
  readonly #item: string;
  readonly #now: () => number;

  constructor(store: Store, item: string, now: () => number) {
    this.#item = item;
    this.#store = store;
    this.#now = now;
  }

  async retryAt(): Promise<number | undefined> {
    const { failures, at } = await this.#read();
    const retryAt = at + Math.min(FIRST_DELAY_MS * 2 ** (failures - FAILURES_BEFORE_DELAY), LONGEST_DELAY_MS);
    const now = this.#now();
    // A failure dated in the future means that the clock was put back, which must not shut the owner out.
    return failures >= FAILURES_BEFORE_DELAY && at <= now && now < retryAt ? retryAt : undefined;
  }

  /** Runs a password check, which gives undefined for a wrong password. */
  async check<T>(open: () => Promise<T | undefined>): Promise<T> {
    const retryAt = await this.retryAt();
    if (retryAt !== undefined) {
      const seconds = Math.ceil((retryAt - this.#now()) / 1000);
      throw new WalletError(`Too many wrong passwords. Try again in ${seconds} s.`);
    }
    const failures = (await this.#read()).failures + 1;
    // Counted in advance, so that stopping the worker gains no free guess.
    await this.#write(failures);
    const opened = await open();
    await this.#write(opened === undefined ? failures : 0);
    if (opened === undefined) throw new WalletError('Wrong password.');
    return opened;
  }

  async #read(): Promise<{ failures: number; at: number }> {
    return attemptsSchema.safeParse(await this.#store.get(this.#item)).data ?? { failures: 0, at: 0 };
  }

  async #write(failures: number): Promise<void> {
    const item = { format: 1, failures, at: this.#now() };
    // A full disk must not keep the owner from their keys.
    await ifPossible(failures ? this.#store.set({ [this.#item]: item }) : this.#store.remove([this.#item]));
  }
}
