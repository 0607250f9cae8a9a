import browser, { type Storage } from 'webextension-polyfill';
import type { DiskStore, Store } from '../../wallet/index.ts';
import { scrubLevelDb } from './scrub-leveldb.ts';
import { scrubSqlite } from './scrub-sqlite.ts';

function storeOver(area: Storage.StorageArea): Store {
  return {
    get: async (key) => (await area.get(key))[key],
    set: (items) => area.set(items),
    remove: (keys) => area.remove(keys),
  };
}

export const localStore: DiskStore = {
  ...storeOver(browser.storage.local),
  scrub: location.protocol === 'moz-extension:' ? scrubSqlite : scrubLevelDb,
};

/** Memory that outlives the worker but not the browser. Content scripts cannot read it. */
export const sessionStore: Store = storeOver(browser.storage.session);

export async function removeFromSession(prefix: string): Promise<void> {
  const keys = Object.keys(await browser.storage.session.get(null));
  await sessionStore.remove(keys.filter((key) => key.startsWith(prefix)));
}

interface GuardedArea {
  setAccessLevel?: (options: { accessLevel: 'TRUSTED_CONTEXTS' }) => Promise<void>;
}

/** Chrome 140 and later can do this. Elsewhere a content script can reach the vault, though only as ciphertext. */
export async function hideLocalStoreFromContentScripts(): Promise<void> {
  await (browser.storage.local as GuardedArea)
    .setAccessLevel?.({ accessLevel: 'TRUSTED_CONTEXTS' })
    .catch(() => undefined);
}
