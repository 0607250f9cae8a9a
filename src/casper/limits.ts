import { utf8ToBytes } from '@noble/hashes/utils.js';
import { Refusal } from './refusal.ts';

export const MIB = 1024 * 1024;
export const MAX_JSON_BYTES: number = 8 * MIB;
export const MAX_MESSAGE_BYTES: number = MIB;
export const MAX_TYPE_DEPTH = 50;
/** Leaves room for the deepest allowed type, which takes two JSON levels for each of its own. */
export const MAX_JSON_DEPTH = 200;
/** Items such as `Unit` take no bytes, so the size of a request does not bound a list of them. */
export const MAX_ZERO_SIZE_ITEMS = 10_000;
/** A little more than the one-byte values that fit in the network's largest transaction. */
export const MAX_VALUES = 1_200_000;
/** Each approval costs a signature check. The network allows 100 associated keys. */
export const MAX_APPROVALS = 100;

export function refuseIfLarger(text: string, maxBytes: number, what: string): void {
  const surelyFits = text.length * 3 <= maxBytes;
  if (surelyFits || (text.length <= maxBytes && utf8ToBytes(text).length <= maxBytes)) return;
  throw new Refusal('too-large', `${what} is larger than the limit of ${maxBytes / MIB} MiB.`);
}
