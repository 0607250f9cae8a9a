import { errorMessage } from '../../text/error-message.ts';
import { WalletError } from '../error.ts';

/** JSON values by name. `get` gives undefined for a name that holds nothing. */
export interface Store {
  get(key: string): Promise<unknown>;
  set(items: Record<string, unknown>): Promise<void>;
  remove(keys: string[]): Promise<void>;
}

export async function save(store: Store, items: Record<string, unknown>): Promise<void> {
  try {
    await store.set(items);
  } catch (error) {
    throw new WalletError(`The browser could not save the change: ${errorMessage(error)}`);
  }
}
