export { WalletError } from './error.ts';
export { loadKeys } from './load-keys.ts';
export type { Store } from './stored/store.ts';
export { Wallet } from './wallet.ts';
