export { WalletError } from './error.ts';
export { encryptMessage } from './keys/encryption.ts';
export { previewKey } from './keys/key-file.ts';
export { generatePhrase, readPhrase } from './keys/phrase.ts';
export type { Store } from './stored/store.ts';
export { Wallet } from './wallet.ts';
