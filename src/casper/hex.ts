import { Refusal } from './refusal.ts';

const DIGIT_VALUES = new Int8Array(128).fill(-1);
for (const digit of '0123456789abcdefABCDEF') DIGIT_VALUES[digit.charCodeAt(0)] = Number.parseInt(digit, 16);

/** Where `Uint8Array.fromHex` is missing, as in Node 20, noble's decoder takes longer than all the rest of a review. */
export function readHex(hex: string): Uint8Array {
  if (hex.length % 2 === 1) throw new Refusal('malformed', 'is hex of odd length');
  const bytes = new Uint8Array(hex.length / 2);
  for (let index = 0; index < bytes.length; index++) {
    const high = DIGIT_VALUES[hex.charCodeAt(2 * index)] ?? -1;
    const low = DIGIT_VALUES[hex.charCodeAt(2 * index + 1)] ?? -1;
    if ((high | low) < 0) throw new Refusal('malformed', 'has characters that are not hex digits');
    bytes[index] = (high << 4) | low;
  }
  return bytes;
}
