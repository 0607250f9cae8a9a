import { hsalsa, xsalsa20poly1305 } from '@noble/ciphers/salsa.js';
import { u8, u32 } from '@noble/ciphers/utils.js';
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { blake2b } from '@noble/hashes/blake2.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';

// libsodium's crypto_box_seal, to an Ed25519 key converted to X25519: ephemeral key (32), tag (16), ciphertext.

function cipher(
  shared: Uint8Array,
  ephemeralKey: Uint8Array,
  recipientKey: Uint8Array,
): ReturnType<typeof xsalsa20poly1305> {
  const key = new Uint32Array(8);
  hsalsa(u32(utf8ToBytes('expand 32-byte k')), u32(shared), new Uint32Array(4), key);
  return xsalsa20poly1305(u8(key), blake2b(concatBytes(ephemeralKey, recipientKey), { dkLen: 24 }));
}

export function encrypt(plaintext: Uint8Array, publicKey: Uint8Array): Uint8Array {
  const recipientKey = ed25519.utils.toMontgomery(publicKey);
  const ephemeral = x25519.keygen();
  const shared = x25519.getSharedSecret(ephemeral.secretKey, recipientKey);
  return concatBytes(
    ephemeral.publicKey,
    cipher(shared, ephemeral.publicKey, recipientKey).encrypt(plaintext),
  );
}

export function decrypt(message: Uint8Array, seed: Uint8Array): Uint8Array {
  const secret = ed25519.utils.toMontgomerySecret(seed);
  const ephemeralKey = message.subarray(0, 32);
  const shared = x25519.getSharedSecret(secret, ephemeralKey);
  return cipher(shared, ephemeralKey, x25519.getPublicKey(secret)).decrypt(message.subarray(32));
}
