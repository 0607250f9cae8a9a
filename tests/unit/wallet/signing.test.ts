import { createDecipheriv, createECDH, hkdfSync } from 'node:crypto';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import fc from 'fast-check';
import sodium from 'libsodium-wrappers';
import { describe, expect, test } from 'vitest';
import { messageBytes } from '../../../src/casper/message.ts';
import { isValidApproval } from '../../../src/casper/signature.ts';
import { encryptMessage } from '../../../src/wallet/keys/index.ts';
import { keyPairOf, signWith } from '../../../src/wallet/keys/key-pair.ts';
import { verifies } from '../../support/keys.ts';
import { freshKey, readyProfile } from './support.ts';

const TEXTS = ['', 'hello', '\uFEFFé 漢 🔑', '漢'.repeat(4096)];
const bytes = (hex) => Buffer.from(hex, 'hex');

async function walletWith(curve) {
  const key = freshKey(curve);
  const { wallet } = await readyProfile();
  await wallet.addSecret({ kind: 'key', text: key.pem });
  return { wallet, key };
}

describe.each(['ed25519', 'secp256k1'])('%s', (curve) => {
  test('OpenSSL verifies a signed message, whatever the case of the key', async () => {
    const { wallet, key } = await walletWith(curve);
    const input = messageBytes('hello');
    expect(verifies(key.publicKey, input, await wallet.sign(key.publicKey.toUpperCase(), input))).toBe(true);
  });

  test('every signature is 64 bytes and valid under strict rules', async () => {
    const bytes32 = fc.uint8Array({ minLength: 32, maxLength: 32 });
    const property = fc.asyncProperty(bytes32, bytes32, async (secret, hash) => {
      fc.pre(secp256k1.utils.isValidSecretKey(secret));
      const key = await keyPairOf({ curve, secret: Buffer.from(secret).toString('hex') });
      const signature = key.publicKey.slice(0, 2) + (await signWith(key, hash));
      return isValidApproval({ signer: key.publicKey, signature }, Buffer.from(hash).toString('hex'));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('decrypts what was encrypted for it, and nothing else', async () => {
    const { wallet, key } = await walletWith(curve);
    for (const text of TEXTS) {
      expect(
        await wallet.decrypt(key.publicKey, await encryptMessage(text, key.publicKey.toUpperCase())),
      ).toBe(text);
    }
    const own = await encryptMessage('hello', key.publicKey);
    const foreign = await encryptMessage('hello', freshKey(curve).publicKey);
    for (const bad of [foreign, own.slice(0, -2), `${own}00`, '', own.slice(0, 40)]) {
      await expect(wallet.decrypt(key.publicKey, bad)).rejects.toThrow('not encrypted for this account');
    }
    await expect(wallet.decrypt(key.publicKey, 'xyz')).rejects.toThrow('not hex');
  });
});

test('neither signs nor decrypts while locked, or for a stranger', async () => {
  const { wallet, key } = await walletWith('ed25519');
  await expect(wallet.sign(freshKey('ed25519').publicKey, new Uint8Array(32))).rejects.toThrow(
    'not in this wallet',
  );
  await wallet.lock();
  await expect(wallet.sign(key.publicKey, new Uint8Array(32))).rejects.toThrow('locked');
  await expect(wallet.decrypt(key.publicKey, '00')).rejects.toThrow('locked');
});

test('Ed25519 messages pass to and from libsodium', async () => {
  await sodium.ready;
  const { wallet, key } = await walletWith('ed25519');
  const pair = sodium.crypto_sign_seed_keypair(bytes(key.secret));
  const publicKey = sodium.crypto_sign_ed25519_pk_to_curve25519(pair.publicKey);
  const secretKey = sodium.crypto_sign_ed25519_sk_to_curve25519(pair.privateKey);
  for (const text of TEXTS) {
    const opened = sodium.crypto_box_seal_open(
      bytes(await encryptMessage(text, key.publicKey)),
      publicKey,
      secretKey,
    );
    expect(Buffer.from(opened).toString()).toBe(text);
    expect(
      await wallet.decrypt(key.publicKey, sodium.crypto_box_seal(Buffer.from(text), publicKey, 'hex')),
    ).toBe(text);
  }
  const binary = sodium.crypto_box_seal(Uint8Array.of(0xff), publicKey, 'hex');
  await expect(wallet.decrypt(key.publicKey, binary)).rejects.toThrow('not text');
});

test("OpenSSL opens a secp256k1 message by Casper Wallet's layout", async () => {
  const key = freshKey('secp256k1');
  const message = bytes(await encryptMessage('hello', key.publicKey));
  expect(message.toString('hex', 0, 3)).toBe('010021');
  const ecdh = createECDH('secp256k1');
  ecdh.setPrivateKey(key.secret, 'hex');
  const x = ecdh.computeSecret(message.subarray(3, 36));
  // OpenSSL gives only the shared point's x, so exactly one of the two parities must fit.
  const opened = [2, 3].flatMap((parity) => {
    const aesKey = hkdfSync(
      'sha256',
      Buffer.of(parity, ...x),
      message.subarray(36, 52),
      'ecies-secp256k1-v1',
      32,
    );
    const decipher = createDecipheriv('aes-256-gcm', Buffer.from(aesKey), message.subarray(52, 64));
    decipher.setAuthTag(message.subarray(64, 80));
    try {
      return [`${decipher.update(message.subarray(80))}${decipher.final()}`];
    } catch {
      return [];
    }
  });
  expect(opened).toEqual(['hello']);
});

test.each([
  ['x'.repeat(4097), freshKey('ed25519').publicKey, '4096'],
  ['\uD800', freshKey('ed25519').publicKey, 'lone surrogate'],
  ['hi', '00', 'must be hex'],
  ['hi', '01ab', 'must be hex'],
  ['hi', `01${'00'.repeat(32)}`, 'not a usable point'],
  ['hi', `0202${'ff'.repeat(32)}`, 'not a usable point'],
])('refuses to encrypt bad input %#', async (text, publicKey, cause) => {
  await expect(encryptMessage(text, publicKey)).rejects.toThrow(cause);
});
