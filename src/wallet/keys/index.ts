export { decryptWith, encryptMessage } from './encryption.ts';
export { previewKey, readKey } from './key-file.ts';
export { pemOf, signWith } from './key-pair.ts';
export { deriveKeyPair, generatePhrase, readPhrase } from './phrase.ts';
