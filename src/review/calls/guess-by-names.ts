import type { DecodedValue } from '../../casper/cl-value.ts';
import type { Clue } from '../draft/clue.ts';
import { type Address, addressOf } from '../scene/address.ts';
import type { Input } from '../scene/scene.ts';
import { UNLIMITED } from './allowance.ts';
import { allows, type Cause, receives } from './clues.ts';
import { integerOf } from './params.ts';

// Names are matched in snake case, without their path: `details[0].maxAmount` is `max_amount`.
const SPENDER = /(^|_)spender(_(address|addr|key|hash|account|contract))?$/;
const RECIPIENT = /^(to|recipient|receiver|beneficiary|destination)(_(address|addr|key|hash|account))?$/;
const LIMIT = /(^|_)(value|amount|allowance|allowed|limit|cap|max|maximum|quantity|increment|wad)s?(_|$)/;
/** These are often as large as their type allows, and let nobody spend. */
const NO_LIMIT = /(^|_)(time|timestamp|deadline|expiry|expiration|until|block|nonce|gas|price|hash|id)(_|$)/;
const YES_OR_NO = /^(is_)?(allowed|approved|unlimited|value|amount|allowance)$/;
const MAX_NAME_LENGTH = 100;

const GRANTING_CALL = /^(set_|increase_|token_)?(approv|allowance|permit)/;
const COLLECTION_CALL = /^(set_)?approv(e|al)_(for_)?all$/;
const PAYING_CALL = /(^|_)(transfer|send)(_|$)/;
/** These mean a spender or a recipient only in a call that says that it grants or pays. */
const GRANTEE = /^(operator|guy)$/;
const PAYEE = /^(target|dst)$/;
const ITEM = /^(token|nft)_ids?$/;

function snakeCase(name: string): string {
  const last = name.slice(-MAX_NAME_LENGTH).replace(/^.*\.|\[\d+\]/g, '');
  return last
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, '_')
    .toLowerCase()
    .replace(/^_+/, '');
}

function addressesNamed(pattern: RegExp, members: Input[]): Cause<Address>[] {
  return members.flatMap(({ value, row }) => {
    const address = pattern.test(snakeCase(row.name)) && addressOf(value);
    return address ? [{ value: address, row }] : [];
  });
}

/** Some permits have only a yes or no, where yes has no limit. */
function limitOf(name: string, value: DecodedValue | null): bigint | undefined {
  if (!value) return undefined;
  if (value.kind === 'option') return limitOf(name, value.value);
  if (value.kind === 'bool') return YES_OR_NO.test(name) ? BigInt(value.value) * UNLIMITED : undefined;
  return LIMIT.test(name) && !NO_LIMIT.test(name) ? integerOf(value) : undefined;
}

function largestLimit(members: Input[]): Cause<bigint> | undefined {
  let largest: Cause<bigint> | undefined;
  for (const { value, row } of members) {
    const limit = limitOf(snakeCase(row.name), value);
    if (limit !== undefined && (!largest || limit > largest.value)) largest = { value: limit, row };
  }
  return largest;
}

function allowances(members: Input[], limit: Cause<bigint> | undefined): Clue[] {
  return addressesNamed(SPENDER, members).map((spender) => allows(spender, limit));
}

/** Nothing says who pays: an order's recipient is rightly its signer. */
function payments(members: Input[]): Clue[] {
  return addressesNamed(RECIPIENT, members).map(receives);
}

function operators(args: Input[]): Clue[] {
  const maySayNo = ({ value }: Input): boolean =>
    value.kind === 'bool' ? !value.value : value.kind === 'opaque';
  if (args.some(maySayNo)) return [];
  return addressesNamed(GRANTEE, args).map(({ value, row }) => ({
    kind: 'operator',
    to: value,
    rows: [row],
  }));
}

function grantsOfCall(name: string, args: Input[]): Clue[] {
  const amount = largestLimit(args);
  const spenders = amount ? allowances(args, amount) : [];
  if (COLLECTION_CALL.test(name)) return spenders.concat(operators(args));
  return amount ? spenders.concat(addressesNamed(GRANTEE, args).map((each) => allows(each, amount))) : [];
}

function paymentsOfCall(args: Input[]): Clue[] {
  const moves = largestLimit(args) || args.some(({ row }) => ITEM.test(snakeCase(row.name)));
  return moves ? payments(args).concat(addressesNamed(PAYEE, args).map(receives)) : [];
}

/** Some contract may accept typed data that is nearly a standard's, so its clues are found by member names. */
export function guessCluesByName(members: Input[]): Clue[] {
  return allowances(members, largestLimit(members)).concat(payments(members));
}

/** The same for a call that fits no standard, where its own name says that it grants or pays. */
export function guessCallClues(entryPoint: string, args: Input[]): Clue[] {
  const name = snakeCase(entryPoint);
  if (GRANTING_CALL.test(name)) return grantsOfCall(name, args);
  return PAYING_CALL.test(name) ? paymentsOfCall(args) : [];
}
