import { formatCspr } from '../../text/amount.ts';
import type { StakeMove } from '../draft/clue.ts';
import type { Address } from '../scene/address.ts';
import { amountFrom, found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { trustedWords } from '../words/names.ts';
import { capitalised } from '../words/wording.ts';
import {
  allThatGoes,
  bidFact,
  destinationOf,
  failsAsOverdrawn,
  stakeBefore,
  wholeStakeTaken,
} from './bids.ts';
import { protocolIn } from './protocol.ts';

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
  const stake = stakeBefore(move, scene)?.stake;
  const mayRefuseZero = what === 'bid' && protocolIn(scene)?.mayHaveUntestedFixes;
  return [
    noBid(move.validator, scene),
    stake === 0n && 'Nothing is staked with this validator, so this would fail.',
    failsAsOverdrawn(move, scene) && `The bid is only ${formatCspr(stake ?? 0n)}, so this would fail.`,
    mayRefuseZero && move.amount === 0n && 'The amount is 0, so this may fail.',
    whole &&
      `The whole ${what} of ${formatCspr(whole.stake)} would go, not ${formatCspr(move.amount)}: the rest would be under the minimum of ${formatCspr(whole.least)}.`,
  ];
}

/** What counts towards a validator's limits beside the amount: `0n` for a new delegator, and `undefined` if unknown. */
function stakeThatCounts(
  move: StakeMove,
  validator: Address,
  amount: bigint,
  scene: Scene,
): bigint | undefined {
  const fact = bidFact(validator, scene);
  if (fact?.status === 'none' || !protocolIn(scene)?.limitsWholeStake) return 0n;
  const staked = amountFrom(found(fact)?.value.delegated);
  const comesBack = move.movesTo?.hash === move.validator.hash;
  return staked && comesBack ? staked - amount : staked;
}

/** A redelegation is held to the bid's limits when it arrives. */
function problemsArriving(move: StakeMove, validator: Address, scene: Scene): Problem[] {
  const fact = bidFact(validator, scene);
  const bid = found(fact)?.value;
  const limits = fact?.status === 'none' ? found(scene.context.facts?.rules)?.value : bid;
  const [least, most] = [amountFrom(limits?.minDelegation), amountFrom(limits?.maxDelegation)];
  const amount = (move.movesTo && allThatGoes(move, scene)) ?? move.amount;
  const staked = stakeThatCounts(move, validator, amount, scene);
  const result = !bid
    ? ''
    : move.movesTo
      ? ', so the stake would come back unstaked'
      : ', so this would fail';
  const isTooSmall = least !== undefined && staked === 0n && amount < least;
  const beside = staked ? `, and ${formatCspr(staked)} is staked there already` : '';
  return [
    noBid(validator, scene),
    bid?.active === false && 'The validator is inactive: a stake with it earns nothing.',
    bid && !isTooSmall && move.amount === 0n && !move.movesTo && 'The amount is 0, so this would fail.',
    isTooSmall && `The smallest delegation is ${formatCspr(least)}${result}.`,
    most !== undefined &&
      (staked ?? 0n) + amount > most &&
      `The largest delegation is ${formatCspr(most)}${beside}${result}.`,
    bid && bid.commission >= HIGH_COMMISSION && `The validator keeps ${bid.commission}% of the rewards.`,
  ];
}

function problemsBidding({ validator, amount, terms }: StakeMove, scene: Scene): Problem[] {
  const fact = bidFact(validator, scene);
  const rules = found(scene.context.facts?.rules)?.value;
  const stake = fact?.status === 'none' ? 0n : amountFrom(found(fact)?.value.stake);
  const leastBid = amountFrom(rules?.minBid);
  const isTooSmall = stake !== undefined && leastBid !== undefined && stake + amount < leastBid;
  const kept = fact?.status === 'none' ? rules : found(fact)?.value;
  const least = terms?.least ?? amountFrom(kept?.minDelegation);
  const most = terms?.most ?? amountFrom(kept?.maxDelegation);
  const { minCommission = 0 } = rules ?? {};
  return [
    isTooSmall && `The smallest bid is ${formatCspr(leastBid)}, so this would fail.`,
    terms &&
      terms.commission < minCommission &&
      `The least commission is ${minCommission}%, so this would fail.`,
    protocolIn(scene)?.keepsBidLimits &&
      least !== undefined &&
      most !== undefined &&
      least > most &&
      `The smallest delegation, ${formatCspr(least)}, would be over the largest, ${formatCspr(most)}, so this would fail.`,
  ];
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
