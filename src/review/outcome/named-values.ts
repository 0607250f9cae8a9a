import { bytesToHex } from '@noble/hashes/utils.js';
import type { DecodedValue } from '../../casper/cl-value.ts';
import { leavesOf } from '../../casper/leaves.ts';
import { serialiseU256 } from '../../casper/serialise-u256.ts';
import type { Argument } from '../../casper/transaction.ts';

/** A list of amounts names their total too. */
function totalOf(value: DecodedValue): string[] {
  const amounts = leavesOf(value).flatMap((leaf) => (leaf.kind === 'integer' ? leaf.value : []));
  return amounts.length > 1 ? [String(amounts.reduce((sum, amount) => sum + amount))] : [];
}

function textOf(leaf: DecodedValue): string[] {
  if (leaf.kind === 'bytes') return [bytesToHex(leaf.value)];
  return leaf.kind === 'integer' || leaf.kind === 'string' ? [String(leaf.value)] : [];
}

/** In hex, as a U64 and as a U256. */
function serialisedForms(text: string): string[] {
  if (!/^\d{1,78}$/.test(text)) return [];
  // The shortest form of zero is one 00 byte, which nearly any struct holds.
  const u256 = BigInt(text) === 0n ? '0100' : bytesToHex(serialiseU256(text));
  return [u256.slice(2).padEnd(16, '0'), u256];
}

/** Tells whether the arguments name an amount or an id. A contract's own struct comes as bytes, and is searched. */
export function namedBy(args: Argument[]): (text: string) => boolean {
  const values = new Set(
    args.flatMap(({ value }) => [...leavesOf(value).flatMap(textOf), ...totalOf(value)]),
  );
  const packed = args
    .filter(({ value }) => value.kind === 'opaque' || value.kind === 'bytes')
    .map(({ value, bytes }) => bytesToHex(value.kind === 'bytes' ? value.value : bytes))
    .join(' ');
  return (text) => values.has(text) || serialisedForms(text).some((form) => packed.includes(form));
}
