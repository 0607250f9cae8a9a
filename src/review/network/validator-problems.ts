import { formatCspr } from '../../text/amount.ts';
import type { Address } from '../address.ts';
import type { StakeMove } from '../clue.ts';
import { amountFrom, found } from '../context.ts';
import { trustedWords } from '../names.ts';
import type { Scene } from '../scene.ts';
import { capitalised } from '../wording.ts';
import { bidFact, destinationOf, stakeBefore, wholeStakeTaken } from './bids.ts';

const HIGH_COMMISSION = 50;

type Problem = string | false | undefined;

function noBid(validator: Address, scene: Scene): Problem {
  return (
    bidFact(validator, scene)?.status === 'none' &&
    `${capitalised(trustedWords(validator, scene))} is not a validator: it has no bid, so this would fail.`
  );
}

function problemsLeaving(move: StakeMove, scene: Scene): Problem[] {
  const whole = wholeStakeTaken(move, scene);
  const what = move.move === 'withdraw-bid' ? 'bid' : 'stake';
  return [
    noBid(move.validator, scene),
    stakeBefore(move, scene)?.stake === 0n && 'Nothing is staked with this validator, so this would fail.',
    whole &&
      `The whole ${what} of ${formatCspr(whole.stake)} would go, not ${formatCspr(move.amount)}: the rest would be under the minimum of ${formatCspr(whole.least)}.`,
  ];
}

/** The auction holds each delegation to the bid's limits, a top-up too. A redelegation is held to them when it arrives. */
function problemsArriving(move: StakeMove, validator: Address, scene: Scene): Problem[] {
  const fact = bidFact(validator, scene);
  const bid = found(fact)?.value;
  const limits = fact?.status === 'none' ? found(scene.context.facts?.rules)?.value : bid;
  const [least, most] = [amountFrom(limits?.minDelegation), amountFrom(limits?.maxDelegation)];
  const stake = move.movesTo && stakeBefore(move, scene)?.stake;
  const amount = stake && (stake < move.amount || wholeStakeTaken(move, scene)) ? stake : move.amount;
  const result = !bid
    ? ''
    : move.movesTo
      ? ', so the stake would come back unstaked'
      : ', so this would fail';
  return [
    noBid(validator, scene),
    bid?.active === false && 'The validator is inactive: a stake with it earns nothing.',
    bid && least === 0n && move.amount === 0n && !move.movesTo && 'The amount is 0, so this would fail.',
    least !== undefined && amount < least && `The smallest delegation is ${formatCspr(least)}${result}.`,
    most !== undefined && amount > most && `The largest delegation is ${formatCspr(most)}${result}.`,
    bid && bid.commission >= HIGH_COMMISSION && `The validator keeps ${bid.commission}% of the rewards.`,
  ];
}

function problemsBidding({ validator, amount }: StakeMove, scene: Scene): Problem[] {
  const fact = bidFact(validator, scene);
  const stake = fact?.status === 'none' ? 0n : amountFrom(found(fact)?.value.stake);
  const least = amountFrom(found(scene.context.facts?.rules)?.value.minBid);
  const isTooSmall = stake !== undefined && least !== undefined && stake + amount < least;
  return [isTooSmall && `The smallest bid is ${formatCspr(least)}, so this would fail.`];
}

/** Each is a sentence. */
export function validatorProblems(move: StakeMove, scene: Scene): string[] {
  const destination = destinationOf(move);
  const problems = [
    ...(move.move === 'add-bid' ? problemsBidding(move, scene) : []),
    ...(move.move === 'undelegate' || move.move === 'withdraw-bid' ? problemsLeaving(move, scene) : []),
    ...(destination ? problemsArriving(move, destination, scene) : []),
  ];
  return problems.filter((problem) => typeof problem === 'string');
}
