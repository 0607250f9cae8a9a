import { formatCspr } from '../../../text/amount.ts';
import type { Clue, StakeMove } from '../../draft/clue.ts';
import { allThatGoes } from '../../network/bids.ts';
import type { Address } from '../../scene/address.ts';
import type { Scene } from '../../scene/scene.ts';
import { asValidator } from '../../words/validator-words.ts';
import { spends } from '../clues.ts';
import { address, cspr, integer, named, optional, PUBLIC_KEY, U8, U32, U64, UREF } from '../params.ts';
import { type Given, type Meaning, type Param, type Shape, shape } from '../shape.ts';
import { RESERVATION_CALLS } from './reservations.ts';

const validator = address('Validator', PUBLIC_KEY);
const amount = cspr('Amount');

interface Stake {
  validator: Given<Address>;
  amount: Given<bigint>;
  delegator?: Given<Address>;
  new_validator?: Given<Address>;
}

/** The rows are the validator's and then the amount's. */
function moves(
  move: StakeMove['move'],
  { validator, amount, delegator, new_validator }: Stake,
): Clue & StakeMove {
  return {
    kind: 'stake',
    move,
    validator: validator.value,
    amount: amount.value,
    delegator: delegator?.value,
    movesTo: new_validator?.value,
    rows: [validator.row, amount.row, ...(new_validator ? [new_validator.row] : [])],
  };
}

function onBehalfOf({ delegator }: Stake, { payer }: Scene): string {
  if (!delegator || delegator.value.hash === payer?.hash) return '';
  return ` ${delegator.value.kind === 'purse' ? 'for' : 'on behalf of'} ${delegator.words}`;
}

/** What really leaves a stake: all of it, once a look-up shows that there is less, or that too little would be left. */
function leaving(clue: StakeMove, { amount }: Stake, scene: Scene): string {
  const all = allThatGoes(clue, scene);
  return all ? `all ${formatCspr(all)}` : amount.words;
}

function undelegate(verb: string, stake: Stake, scene: Scene): Meaning {
  const clue = moves('undelegate', stake);
  const to = stake.new_validator ? ` to ${stake.new_validator.words}` : '';
  const from = asValidator(stake.validator, scene);
  return {
    action: `${verb} ${leaving(clue, stake, scene)} from ${from}${to}${onBehalfOf(stake, scene)}`,
    clues: [clue],
  };
}

function delegations(delegator: Param<Address>, names: (name: string) => string[]): Shape[] {
  const stake = { validator, amount, delegator };
  return [
    shape(names('Delegate'), stake, (given, scene) => ({
      action: `delegate ${given.amount.words} to ${asValidator(given.validator, scene)}${onBehalfOf(given, scene)}`,
      clues: [
        moves('delegate', given),
        ...(given.delegator.value.kind === 'purse' ? [] : [spends('cspr', given.amount)]),
      ],
      outlays: [{ asset: 'cspr', amount: given.amount.value }],
    })),
    shape(names('Undelegate'), stake, (given, scene) => undelegate('undelegate', given, scene)),
    shape(
      names('Redelegate'),
      { ...stake, new_validator: address('New validator', PUBLIC_KEY) },
      (given, scene) => undelegate('redelegate', given, scene),
    ),
  ];
}

/** Each call has its native name and its entry point on the auction contract. Of two that fit, the first counts. */
export const STAKING_CALLS: Shape[] = [
  ...delegations(address('Delegator', PUBLIC_KEY), (name) => [name, name.toLowerCase()]),
  // The contract falls back on a purse where it cannot read a delegator. A node refuses that in a native call.
  ...delegations(named(['delegator_purse'], address('Delegator', UREF)), (name) => [name.toLowerCase()]),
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
    (given, scene) => {
      const { public_key: validator, amount, delegation_rate: rate } = given;
      const terms = {
        commission: rate.value,
        least: given.minimum_delegation_amount?.value,
        most: given.maximum_delegation_amount?.value,
      };
      return {
        action: `add ${amount.words} to the bid of ${asValidator(validator, scene)}, at ${rate.words} commission`,
        clues: [spends('cspr', amount), { ...moves('add-bid', { validator, amount }), terms }],
      };
    },
  ),
  shape(
    ['WithdrawBid', 'withdraw_bid'],
    { public_key: validator, amount },
    ({ public_key, amount }, scene) => {
      const stake = { validator: public_key, amount };
      const clue = moves('withdraw-bid', stake);
      const action = `withdraw ${leaving(clue, stake, scene)} from the bid of ${asValidator(public_key, scene)}`;
      return { action, clues: [clue] };
    },
  ),
  shape(
    ['ActivateBid', 'activate_bid'],
    // casper-js-sdk uses the second name for 1.x networks.
    { validator: named(['validator', 'validator_public_key'], validator) },
    ({ validator }, scene) => ({ action: `activate the bid of ${asValidator(validator, scene)}` }),
  ),
  shape(
    ['ChangeBidPublicKey', 'change_bid_public_key'],
    { public_key: validator, new_public_key: address('New owner', PUBLIC_KEY) },
    ({ public_key, new_public_key }, scene) => ({
      action: `hand the whole bid of ${asValidator(public_key, scene)} over to ${new_public_key.words}`,
      clues: [{ kind: 'bid-handover', to: new_public_key.value, rows: [new_public_key.row] }],
    }),
  ),
  ...RESERVATION_CALLS,
];
