// Calls of the mint and the auction from code.
import { argumentsHex, cl } from '../../support/requests.ts';
import { text } from '../dry-run/scenarios/programs.ts';
import { cspr } from '../support/accounts.ts';
import { keysOf } from './inputs.ts';
import { step, take, uref } from './players.ts';
import { out } from './script.ts';

const callSystem = (contract, name, args) => [
  ['call_contract', contract, text(name), argumentsHex(args), out(4)],
  take(),
];
export const callMint = ({ mint }, name, args = {}) => callSystem(mint, name, args);
export const callAuction = ({ auction }, name, args = {}) => callSystem(auction, name, args);
const purse = (address, rights = 7) => cl.raw('URef', uref(address, rights));
const read = (player, name) => [['read_value', keysOf(player)[name], out(4)], take(400)];

/** One argument in four is left out, or has another type. */
function spoiled(dice, args) {
  if (dice.below(4)) return args;
  const name = dice.of('', ...Object.keys(args));
  const { [name]: _, ...rest } = args;
  return dice.of(rest, { ...rest, [name]: dice.of(cl.u8(1), cl.raw(args[name]?.cl_type ?? 'U512', '09')) });
}

export function mintStep(dice, player) {
  const own = () => purse(player[dice.of('purse', 'held7', 'held6')], dice.of(6, 6, 2, 4));
  const amount = cl.u512(dice.of(0, 1, 3));
  const [name, args] = dice.of(
    ['create', {}],
    ['balance', { purse: dice.of(own, own, purse(player.main, 1), purse(player.value)) }],
    ['burn', { purse: own(), amount }],
    ['mint', { amount }],
    [
      'transfer',
      {
        to: cl.none({ ByteArray: 32 }),
        source: dice.of(own, own, purse(player.main)),
        target: dice.of(own, own, own, purse(player.value)),
        amount: dice.of(amount, amount, cl.u512(cspr(100_001))),
        id: dice.of(cl.none('U64'), cl.some(cl.u64(7))),
      },
    ],
  );
  return step(`mint:${name}`, ...callMint(player, name, spoiled(dice, args)));
}

/** No point of the curve has this y. A node then looks for `delegator_purse` instead. */
const OFF_CURVE = cl.publicKey(`0102${'00'.repeat(31)}`);

export function auctionStep(dice, player) {
  const [first, second] = player.validators.map(({ publicKey }) => cl.publicKey(publicKey));
  const fromPurse = { delegator_purse: purse(player.stake, dice.of(7, 7, 7, 2, 1)) };
  const args = {
    ...dice.of(
      fromPurse,
      fromPurse,
      { delegator: cl.publicKey(player.account.publicKey) },
      { delegator: OFF_CURVE, ...fromPurse },
    ),
    validator: dice.of(first, first, first, second, cl.publicKey(player.account.publicKey)),
    amount: cl.u512(dice.of(0n, 1n, cspr(500) - 1n, cspr(500), cspr(500), cspr(700), cspr(200_000))),
  };
  const [name, given] = dice.of(
    ['delegate', args],
    ['delegate', args],
    ['undelegate', args],
    ['redelegate', { ...args, new_validator: dice.of(second, second, first, cl.publicKey('00')) }],
    ['read_era_id', {}],
  );
  const record = dice.of('delegator', 'purse-delegator', 'unbonding', 'purse-unbonding');
  return step(`auction:${name}`, ...callAuction(player, name, spoiled(dice, given)), ...read(player, record));
}

/** What a liquid staking contract does in `stake` and in `unstake`: it moves CSPR, and reads what it now has staked. */
export function liquidStaking(player) {
  const args = (amount) => ({
    delegator_purse: purse(player.stake),
    validator: cl.publicKey(player.validators[0].publicKey),
    amount: cl.u512(cspr(amount)),
  });
  const position = ['validator', 'purse-delegator', 'purse-unbonding'].flatMap((name) => read(player, name));
  return [
    step('liquid:stake', ...position, ...callAuction(player, 'delegate', args(2000)), ...position),
    step('liquid:unstake', ...callAuction(player, 'undelegate', args(600)), ...position),
    // A node still finds the stake that has just ended.
    step('liquid:leave', ...callAuction(player, 'undelegate', args(1400)), ...position),
  ];
}
