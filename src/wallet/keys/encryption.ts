import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { curveOf, isPublicKey } from '../../casper/keys.ts';
import { WalletError } from '../error.ts';
import * as ecies from './ecies.ts';
import type { SecretKey } from './key-pair.ts';
import * as sealedBox from './sealed-box.ts';

/** In UTF-16 units, as Casper Wallet counts. */
const MAX_TEXT_LENGTH = 4096;

const SCHEMES = { ed25519: sealedBox, secp256k1: ecies };

function orFail<T>(message: string, work: () => T): T {
  try {
    return work();
  } catch {
    throw new WalletError(message);
  }
}

/** Lower-case hex that only the key's owner can read, in Casper Wallet's formats. */
export async function encryptMessage(text: string, publicKey: string): Promise<string> {
  const key = publicKey.toLowerCase();
  const curve = curveOf(key);
  if (!curve || !isPublicKey(key)) {
    throw new WalletError('The public key must be hex: 01 and 32 bytes, or 02 and 33 bytes.');
  }
  if (text.length > MAX_TEXT_LENGTH) {
    throw new WalletError(`The message is longer than the limit of ${MAX_TEXT_LENGTH} characters.`);
  }
  if (!text.isWellFormed())
    throw new WalletError('The message has a lone surrogate, so it cannot be encrypted.');
  return orFail(`The public key is not a usable point on ${curve}.`, () =>
    bytesToHex(SCHEMES[curve].encrypt(utf8ToBytes(text), hexToBytes(key.slice(2)))),
  );
}

export function decryptWith({ curve, secret }: SecretKey, encryptedHex: string): string {
  const message = orFail('The encrypted message is not hex.', () => hexToBytes(encryptedHex));
  const plaintext = orFail('The message was not encrypted for this account, or it is damaged.', () =>
    SCHEMES[curve].decrypt(message, hexToBytes(secret)),
  );
  return orFail('The decrypted message is not text.', () =>
    new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(plaintext),
  );
}
