import { bytesToHex } from '@noble/hashes/utils.js';
import { HDKey } from '@scure/bip32';
import { generateMnemonic, mnemonicToSeedWebcrypto, validateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import { quoted } from '../../text/visible.ts';
import { WalletError } from '../error.ts';
import { type KeyPair, keyPairOf } from './key-pair.ts';

/** Casper Wallet's path, so that one phrase gives the same accounts in both. */
const ACCOUNTS_PATH = "m/44'/506'/0'/0";

/** 24 words. */
export function generatePhrase(): string {
  return generateMnemonic(wordlist, 256);
}

/** Words copied from a numbered grid may arrive row by row when they are numbered down the columns. */
function wordsOf(text: string): string[] {
  const found = [...text.matchAll(/(?:(\d{1,2})[^\p{L}\d]{0,40})?(\p{L}[\p{L}\p{M}]*)/gu)].map(
    ([, number, word = '']) => ({ place: Number(number), word }),
  );
  const byNumber = found.toSorted((a, b) => a.place - b.place);
  return (byNumber.every(({ place }, index) => place === index + 1) ? byNumber : found).map(
    ({ word }) => word,
  );
}

function unknownWord(word: string, place: number): WalletError {
  // The first four letters single out a word of the list.
  const likely = word.length >= 4 && wordlist.find((known) => known.startsWith(word.slice(0, 4)));
  const hint = likely ? ` Did you mean "${likely}"?` : '';
  return new WalletError(`Word ${place}, ${quoted(word)}, is not a recovery phrase word.${hint}`);
}

/** The phrase in its plain form, whatever its capitals, numbering, punctuation and spacing. */
export function readPhrase(text: string): string {
  const words = wordsOf(
    text
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .toLowerCase(),
  );
  for (const [index, word] of words.entries()) {
    if (!wordlist.includes(word)) throw unknownWord(word, index + 1);
  }
  if (words.length !== 12 && words.length !== 24) {
    throw new WalletError(`A recovery phrase has 12 or 24 words. This has ${words.length}.`);
  }
  const phrase = words.join(' ');
  if (!validateMnemonic(phrase, wordlist)) {
    throw new WalletError('These words do not make a valid phrase. One is wrong, or they are out of order.');
  }
  return phrase;
}

export async function deriveKeyPair(phrase: string, index: number): Promise<KeyPair> {
  const { privateKey } = HDKey.fromMasterSeed(await mnemonicToSeedWebcrypto(phrase)).derive(
    `${ACCOUNTS_PATH}/${index}`,
  );
  if (!privateKey) throw new WalletError('The phrase gives no key at this path.');
  return keyPairOf({ curve: 'secp256k1', secret: bytesToHex(privateKey) });
}
