import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { blake2b256 } from './hash.ts';

export type Curve = 'ed25519' | 'secp256k1';

/** Lower-case hex with its tag. `00` alone is the system's key. */
export function isPublicKey(hex: string): boolean {
  return /^(00|01[0-9a-f]{64}|02[0-9a-f]{66})$/.test(hex);
}

export function curveOf(publicKey: string): Curve | undefined {
  if (publicKey.startsWith('01')) return 'ed25519';
  return publicKey.startsWith('02') ? 'secp256k1' : undefined;
}

const prefixFor = (algorithm: string): string => bytesToHex(utf8ToBytes(`${algorithm}\0`));
const PREFIXES = {
  ed25519: prefixFor('ed25519'),
  secp256k1: prefixFor('secp256k1'),
  system: prefixFor('system'),
};

/** The account hash in lower-case hex, without the `account-hash-` prefix. */
export function accountHashOf(publicKey: string): string {
  return bytesToHex(blake2b256(hexToBytes(PREFIXES[curveOf(publicKey) ?? 'system'] + publicKey.slice(2))));
}
