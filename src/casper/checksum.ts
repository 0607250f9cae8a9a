import { hexToBytes } from '@noble/hashes/utils.js';
import { blake2b256 } from './hash.ts';

/** CEP-57: each letter's case is the next bit of the bytes' hash. Hex in one case carries no checksum, and passes. */
export function passesChecksum(hex: string): boolean {
  if (hex === hex.toLowerCase() || hex === hex.toUpperCase()) return true;
  const hash = blake2b256(hexToBytes(hex));
  return [...hex.replace(/\d/g, '')].every(
    (letter, place) => ((hash[(place >> 3) % hash.length] ?? 0) >> (place % 8)) % 2 === Number(letter < 'a'),
  );
}
