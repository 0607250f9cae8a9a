import type { LookupScope, Network } from '../model/settings.ts';
import type { CacheStore, FetchEnvironment } from '../node/environment.ts';

export interface LookupEnvironment extends FetchEnvironment {
  /** Milliseconds since 1970. */
  now: () => number;
  cache: CacheStore;
}

export interface LookupOptions {
  network: Network;
  scope: LookupScope;
  ipfsGateway: string;
  arweaveGateway: string;
  /** The user's language tag, such as `de-CH`. */
  language: string;
}
