import { clear, createStore, delMany, get, set } from 'idb-keyval';
import type { CacheStore } from '../../node/environment.ts';
import type { Caller } from '../pages/callers.ts';
import { sessionStore } from '../wallet/stores.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { CACHE_INDEX, SealedCache } from './sealed-cache.ts';

// Contracts' code, and the keys that recent requests read. Each name begins with its node's address. No other state is
// kept, so a contract's record, its package and every value are read afresh for each request.

const database = createStore('node-cache', 'values');
const cache = new SealedCache(sessionStore, {
  get: (id) => get(id, database),
  set: (id, sealed) => set(id, sealed, database),
  remove: (ids) => delMany(ids, database),
  clear: () => clear(database),
});

const KEEPS_NOTHING: CacheStore = { get: async () => undefined, set: async () => undefined };

/** A private window does not read it either: a node could tell by the keys asked for what was done outside. */
export function nodeCacheFor({ isPrivate }: Caller): CacheStore {
  return isPrivate ? KEEPS_NOTHING : cache.open();
}

export function clearNodeCache(): Promise<void> {
  return cache.clear();
}

/** For a worker that was stopped between a lock and its clearing. */
export async function clearNodeCacheIfLocked(): Promise<void> {
  if ((await knownState()).status !== 'unlocked' && (await sessionStore.get(CACHE_INDEX)))
    await cache.clear();
}
