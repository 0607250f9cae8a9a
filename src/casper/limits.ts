import { utf8ToBytes } from '@noble/hashes/utils.js';
import { formatUnits } from '../text/amount.ts';
import { countHiddenRuns } from '../text/visible.ts';
import { Refusal } from './refusal.ts';

// The public networks take at most 2,048 bytes of arguments, so no limit on arguments refuses what they accept.

export const MIB = 1024 * 1024;
export const MAX_JSON_BYTES: number = 8 * MIB;
export const MAX_MESSAGE_BYTES: number = MIB;
export const MAX_TYPE_DEPTH = 50;
/** Leaves room for the deepest allowed type, which takes two JSON levels for each of its own. */
export const MAX_JSON_DEPTH = 200;
/** Objects, lists and members. Parsing takes a microsecond or two for each. */
export const MAX_JSON_PARTS = 300_000;
/** In one call. */
export const MAX_ARGUMENTS = 10_000;
/** Names, objects and lists in the types of one call's arguments. */
export const MAX_TYPE_PARTS = 100_000;
/** Of a transaction's names and argument values together: twice the largest transaction that a network has taken. */
export const MAX_SHOWN_BYTES: number = 2 * MIB;
/** Items such as `Unit` take no bytes, so the size of a request does not bound a list of them. */
export const MAX_ZERO_SIZE_ITEMS = 10_000;
export const MAX_VALUES = 250_000;
/** Each is spelt out in eight characters or more. */
export const MAX_HIDDEN_RUNS = 10_000;
/** Each approval costs a signature check. The network allows 100 associated keys. */
export const MAX_APPROVALS = 100;
/** Casper 1.x allows 10, and 2.x none. */
export const MAX_DEPENDENCIES = 100;

/** `the limit of 10,000 arguments`. */
export function limitOf(count: number, what: string): string {
  return `the limit of ${formatUnits(BigInt(count))} ${what}`;
}

export function refuseIfLarger(text: string, maxBytes: number, what: string): void {
  const surelyFits = text.length * 3 <= maxBytes;
  if (surelyFits || (text.length <= maxBytes && utf8ToBytes(text).length <= maxBytes)) return;
  throw new Refusal('too-large', `${what} is larger than the limit of ${maxBytes / MIB} MiB.`);
}

export function refuseIfTooHidden(texts: string[], what: string, form?: 'line' | 'prose'): void {
  let left = MAX_HIDDEN_RUNS;
  for (const text of texts) {
    left -= countHiddenRuns(text, left, form);
    if (left >= 0) continue;
    const limit = limitOf(MAX_HIDDEN_RUNS, 'runs of control or invisible characters');
    throw new Refusal('too-large', `${what} has more than ${limit}.`);
  }
}
