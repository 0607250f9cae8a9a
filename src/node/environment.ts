export interface FetchEnvironment {
  fetch: typeof fetch;
  /** Called as each request leaves; the signal ends it. Five seconds, unless given. */
  deadline?: (url: string) => AbortSignal;
}

/** Holds JSON values, under 3 MB in all. It may fail or forget. */
export interface CacheStore {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<void>;
}
