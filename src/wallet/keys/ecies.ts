import { gcm } from '@noble/ciphers/aes.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { equalBytes } from '@noble/curves/utils.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';

// Casper Wallet's secp256k1 format: header (3), ephemeral key (33), salt (16), IV (12), tag (16), ciphertext.

/** Version 1, then the ephemeral key's length in two bytes. */
const HEADER = Uint8Array.of(0x01, 0x00, 0x21);
const TAG_LENGTH = 16;

function cipher(
  secret: Uint8Array,
  otherKey: Uint8Array,
  salt: Uint8Array,
  iv: Uint8Array,
): ReturnType<typeof gcm> {
  const point = secp256k1.getSharedSecret(secret, otherKey, true);
  return gcm(hkdf(sha256, point, salt, utf8ToBytes('ecies-secp256k1-v1'), 32), iv);
}

export function encrypt(plaintext: Uint8Array, publicKey: Uint8Array): Uint8Array {
  const ephemeral = secp256k1.keygen();
  const [salt, iv] = [randomBytes(16), randomBytes(12)];
  const sealed = cipher(ephemeral.secretKey, publicKey, salt, iv).encrypt(plaintext);
  const [ciphertext, tag] = [sealed.subarray(0, -TAG_LENGTH), sealed.subarray(-TAG_LENGTH)];
  return concatBytes(HEADER, ephemeral.publicKey, salt, iv, tag, ciphertext);
}

export function decrypt(message: Uint8Array, secret: Uint8Array): Uint8Array {
  let offset = 0;
  const take = (length: number): Uint8Array => {
    offset += length;
    return message.subarray(offset - length, offset);
  };
  if (!equalBytes(take(HEADER.length), HEADER)) throw new Error('Unknown header');
  const [ephemeralKey, salt, iv, tag] = [take(33), take(16), take(12), take(TAG_LENGTH)];
  return cipher(secret, ephemeralKey, salt, iv).decrypt(concatBytes(message.subarray(offset), tag));
}
