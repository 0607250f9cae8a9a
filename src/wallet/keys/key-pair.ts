import { secp256k1 } from '@noble/curves/secp256k1.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import type { PrivateKey } from 'casper-js-sdk';
import type { Curve } from '../../casper/keys.ts';
import { loadSdk } from '../../casper/sdk.ts';
import { WalletError } from '../error.ts';

export interface SecretKey {
  curve: Curve;
  /** 32 bytes in hex: the Ed25519 seed, or the secp256k1 scalar. */
  secret: string;
}

export interface KeyPair extends SecretKey {
  publicKey: string;
}

async function sdkKey({ curve, secret }: SecretKey): Promise<PrivateKey> {
  const { KeyAlgorithm, PrivateKey } = await loadSdk();
  return PrivateKey.fromHex(secret, curve === 'ed25519' ? KeyAlgorithm.ED25519 : KeyAlgorithm.SECP256K1);
}

export function isValidSecret({ curve, secret }: SecretKey): boolean {
  return curve === 'ed25519' || secp256k1.utils.isValidSecretKey(hexToBytes(secret));
}

export async function keyPairOf(key: SecretKey): Promise<KeyPair> {
  if (!isValidSecret(key)) throw new WalletError('This number is out of range for a secp256k1 secret key.');
  return {
    curve: key.curve,
    secret: key.secret,
    publicKey: bytesToHex((await sdkKey(key)).publicKey.bytes()),
  };
}

/** 64 bytes in hex, untagged. Ed25519 signs the input itself, secp256k1 its SHA-256. */
export async function signWith(key: SecretKey, input: Uint8Array): Promise<string> {
  return bytesToHex((await sdkKey(key)).sign(input));
}

/** As casper-client writes it: PKCS#8 for Ed25519, SEC1 for secp256k1. */
export async function pemOf(key: SecretKey): Promise<string> {
  return `${(await sdkKey(key)).toPem().trim()}\n`;
}
