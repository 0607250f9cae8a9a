export { nodeAddress } from './address.ts';
export { boundedFetch, Stopped } from './bounded-fetch.ts';
export { type Chainspec, Chainspecs } from './chainspec.ts';
export { NodeClient, NodeError } from './client.ts';
export type { SignedTransaction } from './endings.ts';
export type { CacheStore, FetchEnvironment } from './environment.ts';
export { type Fetcher, FetchPool } from './fetch-pool.ts';
export { askBalances, askEndings } from './wallet-questions.ts';
