import type { Address } from '../address.ts';
import type { Scene } from '../scene.ts';
import { spends } from './clues.ts';
import { address, cspr, integer, named, optional, PUBLIC_KEY, present, U8, U32, U64 } from './params.ts';
import { type Given, type Shape, shape } from './shape.ts';

const validator = address('Validator', PUBLIC_KEY);
const amount = cspr('Amount');
const stake = { validator, amount, delegator: address('Delegator', PUBLIC_KEY) };

function asValidator({ words }: Given<Address>): string {
  return words.startsWith('your account “') ? words : `validator ${words}`;
}

function onBehalfOf(delegator: Given<Address>, { payer }: Scene): string {
  return delegator.value.hash === payer?.hash ? '' : ` on behalf of ${delegator.words}`;
}

/** Each call has its native name and its entry point on the auction contract. */
export const STAKING_CALLS: Shape[] = [
  shape(['Delegate', 'delegate'], stake, ({ validator, amount, delegator }, scene) => ({
    action: `delegate ${amount.words} to ${asValidator(validator)}${onBehalfOf(delegator, scene)}`,
    clues: [spends('cspr', amount)],
  })),
  shape(['Undelegate', 'undelegate'], stake, ({ validator, amount, delegator }, scene) => ({
    action: `undelegate ${amount.words} from ${asValidator(validator)}${onBehalfOf(delegator, scene)}`,
  })),
  shape(
    ['Redelegate', 'redelegate'],
    { ...stake, new_validator: address('New validator', PUBLIC_KEY) },
    ({ validator, new_validator, amount, delegator }, scene) => ({
      action: `redelegate ${amount.words} from ${asValidator(validator)} to ${new_validator.words}${onBehalfOf(delegator, scene)}`,
    }),
  ),
  shape(
    ['AddBid', 'add_bid'],
    {
      public_key: validator,
      amount,
      delegation_rate: integer('Commission', U8, (rate) => `${rate}%`),
      minimum_delegation_amount: optional(cspr('Smallest delegation', U64)),
      maximum_delegation_amount: optional(cspr('Largest delegation', U64)),
      reserved_slots: optional(integer('Reserved slots', U32)),
    },
    ({ public_key, amount, delegation_rate }) => ({
      action: `add ${amount.words} to the bid of ${asValidator(public_key)}, at ${delegation_rate.words} commission`,
      clues: [spends('cspr', amount)],
    }),
  ),
  shape(['WithdrawBid', 'withdraw_bid'], { public_key: validator, amount }, ({ public_key, amount }) => ({
    action: `withdraw ${amount.words} from the bid of ${asValidator(public_key)}`,
  })),
  shape(
    ['ActivateBid', 'activate_bid'],
    // casper-js-sdk uses the second name for 1.x networks.
    { validator: named(['validator', 'validator_public_key'], validator) },
    ({ validator }) => ({ action: `activate the bid of ${asValidator(validator)}` }),
  ),
  shape(
    ['ChangeBidPublicKey', 'change_bid_public_key'],
    { public_key: validator, new_public_key: address('New owner', PUBLIC_KEY) },
    ({ public_key, new_public_key }) => ({
      action: `hand the whole bid of ${asValidator(public_key)} over to ${new_public_key.words}`,
      clues: [{ kind: 'bid-handover', to: new_public_key.value, rows: [new_public_key.row] }],
    }),
  ),
  shape(['AddReservations', 'add_reservations'], { reservations: present() }, () => ({
    action: 'reserve places for delegators with a validator',
  })),
  shape(
    ['CancelReservations', 'cancel_reservations'],
    { validator, delegators: present() },
    ({ validator }) => ({
      action: `cancel places reserved for delegators with ${asValidator(validator)}`,
    }),
  ),
];
