import { isPayer } from '../../words/names.ts';
import { limit } from '../allowance.ts';
import { allows, burns, pays, receives, spends } from '../clues.ts';
import { fromWords } from '../items.ts';
import { address, many, named, optional, tokens } from '../params.ts';
import { type Family, shape } from '../shape.ts';

const amount = tokens('Amount');
const owner = address('Owner');
const recipient = address('Recipient');
const spender = address('Spender');

/** The standard's names for arguments, and then those of tokens that were ported from ERC-20. */
const AMOUNTS = ['amount', 'value'];
const PARTIES = [
  ['owner', 'recipient'],
  ['from', 'to'],
  ['owner', 'to'],
  ['sender', 'receiver'],
] as const;

const ROLES = {
  admin_list: 'New admin',
  minter_list: 'New minter',
  burner_list: 'New burner',
  mint_and_burn_list: 'New minter and burner',
  meta_list: 'New metadata editor',
  none_list: 'Loses every role',
};

export const CEP_18: Family = {
  standard: 'CEP-18',
  calls: [
    // Each spelling is a shape of its own, so that a request with two of them gets the risks of both.
    ...AMOUNTS.flatMap((amountName) => [
      ...PARTIES.flatMap(([from, to]) => {
        const params = { recipient: named([to], recipient), amount: named([amountName], amount) };
        return [
          shape('transfer', params, ({ recipient, amount }) => ({
            action: `send ${amount.words} to ${recipient.words}`,
            clues: [pays(recipient), spends('token', amount)],
          })),
          shape(
            'transfer_from',
            { owner: named([from], owner), ...params },
            ({ owner, recipient, amount }, scene) => ({
              action: `send ${amount.words}${fromWords(owner, scene)} to ${recipient.words}`,
              clues: [pays(recipient, 'token', owner), spends('token', amount, owner)],
            }),
          ),
        ];
      }),
      shape(
        'approve',
        { spender, amount: named([amountName], limit('Spending limit')) },
        ({ spender, amount }) => ({
          action:
            amount.value === 0n
              ? `cut the spending limit of ${spender.words} to ${amount.words}`
              : `let ${spender.words} spend ${amount.words}`,
          clues: [allows(spender, amount)],
        }),
      ),
    ]),
    // The standard names the change `inc_by` and `decr_by`; the reference contract names both `amount`.
    ...['inc_by', 'amount'].map((name) =>
      shape('increase_allowance', { spender, by: named([name], limit('Increase')) }, ({ spender, by }) => ({
        action: `let ${spender.words} spend ${by.words} on top of its present limit`,
        clues: [allows(spender, by)],
      })),
    ),
    ...['decr_by', 'amount'].map((name) =>
      shape('decrease_allowance', { spender, by: named([name], tokens('Decrease')) }, ({ spender, by }) => ({
        action: `lower the spending limit of ${spender.words} by ${by.words}`,
      })),
    ),
    shape('mint', { owner: recipient, amount }, ({ owner, amount }) => ({
      action: `create ${amount.words} for ${owner.words}`,
      clues: [receives(owner)],
      outlays: null,
    })),
    shape('burn', { owner, amount }, ({ owner, amount }, scene) => ({
      action: `destroy ${amount.words}${isPayer(owner.value, scene) ? '' : ` held by ${owner.words}`}`,
      clues: [burns('tokens', amount), spends('token', amount, owner)],
    })),
    // CEP-85 has the same call, with more roles.
    shape(
      'change_security',
      Object.fromEntries(
        Object.entries(ROLES).map(([name, label]) => [name, optional(many(address(label), 'key'))]),
      ),
      () => ({ action: 'change who may manage its tokens' }),
    ),
  ],
};
