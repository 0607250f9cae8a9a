import type { Bid } from '../../model/chain-facts.ts';
import type { Fact } from '../../model/facts.ts';
import type { Address } from '../address.ts';
import type { StakeMove } from '../clue.ts';
import { amountFrom, found } from '../context.ts';
import type { Scene } from '../scene.ts';

export function bidFact({ publicKey = '' }: Address, { context }: Scene): Fact<Bid> | undefined {
  return context.facts?.bids?.[publicKey];
}

/** The stake that a move takes from, and the least that may be left of it. */
export function stakeBefore(move: StakeMove, scene: Scene): { stake: bigint; least: bigint } | undefined {
  const bid = found(bidFact(move.validator, scene))?.value;
  const isBid = move.move === 'withdraw-bid';
  const stake = amountFrom(isBid ? bid?.stake : bid?.delegated);
  const least = amountFrom(isBid ? found(scene.context.facts?.rules)?.value.minBid : bid?.minDelegation);
  return stake === undefined || least === undefined ? undefined : { stake, least };
}

/** Set where more goes than is asked for: the auction leaves no stake under its minimum. */
export function wholeStakeTaken(move: StakeMove, scene: Scene): { stake: bigint; least: bigint } | undefined {
  if (move.move !== 'undelegate' && move.move !== 'withdraw-bid') return undefined;
  const before = stakeBefore(move, scene);
  return before && move.amount < before.stake && before.stake - move.amount < before.least
    ? before
    : undefined;
}

/** The validator that would hold the stake afterwards. */
export function destinationOf({ move, validator, movesTo }: StakeMove): Address | undefined {
  return move === 'delegate' ? validator : movesTo;
}
