export { WalletError } from './error.ts';
export { loadKeys } from './load-keys.ts';
export type { DiskStore, Store } from './stored/store.ts';
export { Wallet } from './wallet.ts';
