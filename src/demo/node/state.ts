import { createHash } from 'node:crypto';
import { cl, hashedKey, type StoredCl } from './values.ts';

export function sha256Hex(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

export const urefFor = (owner: string, name: string): string => `uref-${sha256Hex(owner + name)}-007`;
const addressOf = (uref: string): string => uref.slice(5, 69);
export const balanceKey = (purse: string): string => `balance-${addressOf(purse)}`;

export function dictionaryKey(seed: string, item: string): string {
  return `dictionary-${hashedKey(addressOf(seed), Buffer.from(item).toString('hex'))}`;
}

/** Rights are no part of where a value is kept. */
const slotOf = (key: string): string => key.toLowerCase().replace(/^(uref-\w{64})-\d{3}$/, '$1');

/** A `stored_value`, or the way to make it when it is asked for. */
type Entry = object | (() => object | undefined) | undefined;

/** Global state by formatted key, in the shapes of a 2.0 node. Look-ups and dry runs both read it. */
export class SampleState {
  readonly #entries = new Map<string, Entry>();

  get(key: string): object | undefined {
    const entry = this.#entries.get(slotOf(key));
    return typeof entry === 'function' ? entry() : entry;
  }

  /** `undefined` removes the value, and still counts as set. */
  set(key: string, entry: Entry): void {
    this.#entries.set(slotOf(key), entry);
  }

  wasSet(key: string): boolean {
    return this.#entries.has(slotOf(key));
  }

  setValue(key: string, value: StoredCl | undefined): void {
    this.set(key, value && { CLValue: value });
  }

  setPurse(purse: string, motes: bigint | undefined): void {
    this.setValue(purse, motes === undefined ? undefined : cl.unit);
    this.setValue(balanceKey(purse), motes === undefined ? undefined : cl.u512(motes));
  }
}
