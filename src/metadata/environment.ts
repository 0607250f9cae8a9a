import type { LookupScope, Network } from '../model/settings.ts';

export interface LookupEnvironment {
  fetch: typeof fetch;
  /** Milliseconds since 1970. */
  now: () => number;
  /** Holds JSON values, under 3 MB in all. It may fail or forget. */
  cache: { get(key: string): Promise<unknown>; set(key: string, value: unknown): Promise<void> };
  /** Called as each request leaves; the signal ends it. Five seconds, unless given. */
  deadline?: (url: string) => AbortSignal;
}

export interface LookupOptions {
  network: Network;
  scope: LookupScope;
  ipfsGateway: string;
  arweaveGateway: string;
  /** The user's language tag, such as `de-CH`. */
  language: string;
}
