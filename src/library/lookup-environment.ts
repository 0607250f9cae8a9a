import type { LookupEnvironment } from '../metadata/index.ts';

/** Outside the extension, nothing is kept from one review to the next. */
export function lookupEnvironment(ownFetch: typeof fetch = fetch): LookupEnvironment {
  const cache = new Map<string, unknown>();
  return {
    fetch: (url, request) => ownFetch(url, request),
    now: Date.now,
    cache: { get: async (key) => cache.get(key), set: async (key, value) => void cache.set(key, value) },
  };
}
