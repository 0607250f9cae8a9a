import type { LookupEnvironment } from '../../metadata/index.ts';
import { removeFromSession, sessionStore } from '../wallet/stores.ts';

const CACHE_PREFIX = 'lookup:';

/** The network, the clock and the cache that look-ups and dry runs are given. */
export const environment: LookupEnvironment = {
  fetch: (...request) => fetch(...request),
  now: Date.now,
  cache: {
    get: (key) => sessionStore.get(CACHE_PREFIX + key),
    set: (key, value) => sessionStore.set({ [CACHE_PREFIX + key]: value }),
  },
};

export function clearLookupCache(): Promise<void> {
  return removeFromSession(CACHE_PREFIX);
}
