import { hexToBytes } from '@noble/hashes/utils.js';
import { Refusal } from './refusal.ts';

const DIGITS = '0123456789abcdefABCDEF';
/** Up to a signature's length, a call to the encoder costs more than it saves. */
const SHORT_HEX = /^[0-9a-f]{0,130}$/i;
const utf8 = new TextEncoder();
const ascii = new TextDecoder();

/** What casper-client prints in place of a long run of hex. */
export const SHORTENED_HEX: RegExp = /^\[\d+ hex chars\]$/;
export const SHORTENED_ADVICE =
  'was shortened by casper-client: run it again with -vv, which prints every value whole';

/** Two characters at a time, each pair as one number. */
function pairsOf(text: string): Uint16Array {
  return new Uint16Array(utf8.encode(text).buffer, 0, text.length / 2);
}

/** From a pair of hex digits to its byte, and from any other pair to -1. */
const BYTES = new Int16Array(2 ** 16).fill(-1);
for (const high of DIGITS) {
  const pairs = pairsOf(DIGITS.replace(/./g, `${high}$&`));
  for (let low = 0; low < DIGITS.length; low++)
    BYTES[pairs[low] as number] = Number(`0x${high}${DIGITS[low]}`);
}

/** Where `Uint8Array.fromHex` is missing, as in Node 20, noble's decoder takes longer than all the rest of a review. */
export function readHex(hex: string): Uint8Array {
  if (SHORTENED_HEX.test(hex)) throw new Refusal('malformed', SHORTENED_ADVICE);
  if (hex.length % 2 === 1) throw new Refusal('malformed', 'is hex of odd length');
  if (SHORT_HEX.test(hex)) return hexToBytes(hex);
  const pairs = pairsOf(hex);
  const bytes = new Uint8Array(pairs.length);
  for (let index = 0; index < pairs.length; index++) {
    const byte = BYTES[pairs[index] as number] as number;
    if (byte < 0) throw new Refusal('malformed', 'has characters that are not hex digits');
    bytes[index] = byte;
  }
  return bytes;
}

/** noble's encoder joins strings, which takes half a second over a few megabytes. */
export function longHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(bytes.length * 2);
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    digits[2 * index] = DIGITS.charCodeAt(byte >> 4);
    digits[2 * index + 1] = DIGITS.charCodeAt(byte & 15);
  }
  return ascii.decode(digits);
}
