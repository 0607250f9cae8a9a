import type { DecodedValue } from '../../casper/cl-value.ts';
import { addressOf } from '../address.ts';
import type { Input } from '../arguments.ts';
import type { Clue } from '../clue.ts';
import { UNLIMITED } from './allowance.ts';
import { allows, type Cause, receives } from './clues.ts';
import { integerOf } from './params.ts';

const SPENDER = /(^|\.)spender$/i;
const RECIPIENT = /(^|\.)(to|recipient)$/i;
const LIMIT = /(^|\.)(value|amount|allowance|allowed)s?(\[\d+\])?$/i;

function membersNamed<Value>(
  pattern: RegExp,
  members: Input[],
  read: (value: DecodedValue) => Value | undefined,
): Cause<Value>[] {
  return members.flatMap((member) => {
    const value = pattern.test(member.row.name) ? read(member.value) : undefined;
    return value === undefined ? [] : [{ value, row: member.row }];
  });
}

/** Some permits have only a yes or no, where yes has no limit. */
function limitOf(value: DecodedValue): bigint | undefined {
  if (value.kind !== 'bool') return integerOf(value);
  return value.value ? UNLIMITED : 0n;
}

/** Some contract may accept typed data that is nearly a standard's, so its clues are found by member names. */
export function resemblances(members: Input[]): Clue[] {
  let largest: Cause<bigint> | undefined;
  for (const limit of membersNamed(LIMIT, members, limitOf)) {
    if (!largest || limit.value > largest.value) largest = limit;
  }
  const allowances = membersNamed(SPENDER, members, addressOf).map((spender) => allows(spender, largest));
  // Nothing says who pays: an order's recipient is rightly its signer.
  return allowances.concat(membersNamed(RECIPIENT, members, addressOf).map(receives));
}
