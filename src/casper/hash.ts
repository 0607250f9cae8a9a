import { blake2b } from '@noble/hashes/blake2.js';

type Hash = (bytes: Uint8Array) => Uint8Array;

let implementation: Hash = (bytes) => blake2b(bytes, { dkLen: 32 });

export function blake2b256(bytes: Uint8Array): Uint8Array {
  return implementation(bytes);
}

/** Swaps in a faster BLAKE2b-256. */
export function hashWith(faster: Hash): void {
  implementation = faster;
}
