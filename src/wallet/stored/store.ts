import { errorMessage } from '../../text/error-message.ts';
import { WalletError } from '../error.ts';

/** JSON values by name. `get` gives undefined for a name that holds nothing. */
export interface Store {
  get(key: string): Promise<unknown>;
  set(items: Record<string, unknown>): Promise<void>;
  remove(keys: string[]): Promise<void>;
}

export interface DiskStore extends Store {
  /** Takes every value that was replaced or removed out of the store's files. It changes no item. */
  scrub(): Promise<void>;
}

/** For a step whose failure must not be reported as that of a change which has been made. */
export async function ifPossible(step: Promise<unknown>): Promise<void> {
  await step.catch(() => undefined);
}

async function explained(write: Promise<void>): Promise<void> {
  try {
    await write;
  } catch (error) {
    throw new WalletError(`The browser could not save the change: ${errorMessage(error)}`);
  }
}

export function save(store: Store, items: Record<string, unknown>): Promise<void> {
  return explained(store.set(items));
}

export function erase(store: Store, keys: string[]): Promise<void> {
  return explained(store.remove(keys));
}
