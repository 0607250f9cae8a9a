import type { Bid } from '../../model/chain-facts.ts';
import type { Fact } from '../../model/facts.ts';
import type { StakeMove } from '../draft/clue.ts';
import type { Address } from '../scene/address.ts';
import { amountFrom, found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { protocolIn } from './protocol.ts';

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

/** The stake, where a move asks for more than there is. */
function overdrawnStake(move: StakeMove, scene: Scene): bigint | undefined {
  const stake = stakeBefore(move, scene)?.stake;
  return stake && move.amount > stake ? stake : undefined;
}

/** A delegator who asks for too much gets what there is. A validator's request may fail. */
export function failsAsOverdrawn(move: StakeMove, scene: Scene): boolean {
  const refuses = move.move === 'withdraw-bid' && protocolIn(scene)?.refusesExcessWithdrawal;
  return Boolean(refuses && overdrawnStake(move, scene));
}

/** All that is staked, where that goes in the place of the amount. */
export function allThatGoes(move: StakeMove, scene: Scene): bigint | undefined {
  if (failsAsOverdrawn(move, scene)) return undefined;
  return overdrawnStake(move, scene) ?? wholeStakeTaken(move, scene)?.stake;
}

/** The validator that would hold the stake afterwards. */
export function destinationOf({ move, validator, movesTo }: StakeMove): Address | undefined {
  return move === 'delegate' ? validator : movesTo;
}
