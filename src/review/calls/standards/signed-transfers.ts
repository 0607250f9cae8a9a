import type { Inputs } from '../../draft/arguments.ts';
import { type Address, addressOf } from '../../scene/address.ts';
import { tokenWords } from '../../words/token-words.ts';
import { counted } from '../../words/wording.ts';
import { limit } from '../allowance.ts';
import { actsFor, allows, pays, spends } from '../clues.ts';
import { address, entriesAt, named, tokens } from '../params.ts';
import { type Family, type Given, type Param, type Shape, shape } from '../shape.ts';
import { bound, seconds } from '../time-params.ts';

// The ready-made types of casper-ecosystem/casper-eip-712. Its permit is CEP-2612's.

/** These types give an account as its bare hash. */
function account(label: string): Param<Address> {
  return {
    ...address(label),
    read(value): Address | undefined {
      const read = addressOf(value);
      return read && { ...read, kind: 'account' };
    },
  };
}

const value = tokens('Amount');
const window = {
  from: account('Owner'),
  valid_after: seconds('Valid after'),
  valid_before: seconds('Valid until'),
};
const WINDOW = 'uint64 valid_after,uint64 valid_before,bytes32 nonce';
const BATCH = `BatchTransferAuthorization(bytes32 from,BatchEntry[] transfers,${WINDOW})BatchEntry(bytes32 to,uint256 value)`;

/** `paths` are the prefixes of each payment's members. */
function authorisation(typeString: string, paths: string[]): Shape {
  const payments = paths.flatMap((path) => [
    [`${path}to`, account('Recipient')],
    [`${path}value`, named([`${path}value`], value)],
  ]);
  const params: typeof window = { ...Object.fromEntries(payments), ...window };
  return shape(typeString, params, (given, scene) => {
    const members: Record<string, unknown> = given;
    const recipients = paths.map((path) => members[`${path}to`] as Given<Address>);
    const amounts = paths.map((path) => members[`${path}value`] as Given<bigint>);
    const [[to], [amount]] = [recipients, amounts];
    const terms = [
      bound('starts', given.valid_after),
      bound('ends', given.valid_before),
      actsFor(given.from),
    ];
    // A batch that is too long to word still has its times and its owner.
    if (!to || !amount) return { clues: terms };
    const total = amounts.reduce((sum, each) => sum + each.value, 0n);
    return {
      action:
        paths.length === 1
          ? `allow one payment of ${amount.words} to ${to.words}`
          : `allow ${counted(paths.length, 'payment')} of ${tokenWords(total, scene)} in all`,
      clues: [
        ...recipients.map((each) => pays(each, 'token', given.from)),
        spends('token', { value: total, row: amount.row }, given.from),
        ...terms,
      ],
    };
  });
}

const FIXED = [
  authorisation(`TransferAuthorization(bytes32 from,bytes32 to,uint256 value,${WINDOW})`, ['']),
  shape(
    'Transfer(address from,address to,uint256 value)',
    { to: address('Recipient'), value, from: address('Owner') },
    ({ from, to, value }) => ({
      action: `allow a payment of ${value.words} to ${to.words}`,
      clues: [pays(to, 'token', from), spends('token', value, from), actsFor(from)],
    }),
  ),
  shape(
    'Approval(address owner,address spender,uint256 value)',
    { spender: address('Spender'), value: limit('Spending limit'), owner: address('Owner') },
    ({ owner, spender, value }) => ({
      action: `let ${spender.words} spend ${value.words}`,
      clues: [allows(spender, value), actsFor(owner)],
    }),
  ),
];

export const SIGNED_TRANSFERS: Family = {
  standard: 'CEP-18',
  calls: [],
  typedData: (typeString: string, inputs: Inputs) =>
    typeString === BATCH ? [authorisation(BATCH, entriesAt('transfers', 'to', inputs))] : FIXED,
};
