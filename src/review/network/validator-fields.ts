import type { Field } from '../../model/review.ts';
import { formatCspr } from '../../text/amount.ts';
import { cluesOf, type StakeMove } from '../draft/clue.ts';
import type { Draft, Part } from '../draft/draft.ts';
import type { Address } from '../scene/address.ts';
import { amountFrom, found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { allThatGoes, bidFact, destinationOf, stakeBefore } from './bids.ts';

type Line = Omit<Field, 'section'>;

/** What a bid with no ceiling of its own has. */
const NO_CEILING = 10n ** 18n;

function limitWords(least = 0n, most = NO_CEILING): string {
  if (most < NO_CEILING) return `${formatCspr(least)} to ${formatCspr(most)}`;
  return least > 0n ? `At least ${formatCspr(least)}` : 'None';
}

function termsOf(validator: Address, whose: string, scene: Scene): Line[] {
  const fact = found(bidFact(validator, scene));
  if (!fact) return [];
  const { value: bid, source } = fact;
  const limits = limitWords(amountFrom(bid.minDelegation), amountFrom(bid.maxDelegation));
  return [
    { label: `${whose} status`, value: bid.active ? 'Active' : 'Inactive', source },
    { label: `${whose} commission`, value: `${bid.commission}%`, source },
    { label: 'Delegation limits', value: limits, source },
  ];
}

function stakedNow({ move, validator, movesTo }: StakeMove, scene: Scene): Line[] {
  const fact = found(bidFact(validator, scene));
  const isBid = move === 'add-bid' || move === 'withdraw-bid';
  const staked = amountFrom(isBid ? fact?.value.stake : fact?.value.delegated);
  return staked === undefined
    ? []
    : [
        {
          label: movesTo ? 'Staked with the old one' : 'Staked there now',
          value: formatCspr(staked),
          source: fact?.source,
        },
      ];
}

/** The amount is not always what goes. */
function whatGoes(move: StakeMove, scene: Scene): Line[] {
  if (move.move !== 'undelegate' && move.move !== 'withdraw-bid') return [];
  const isBid = move.move === 'withdraw-bid';
  const before = stakeBefore(move, scene);
  if (!before) {
    const value = isBid ? 'The whole bid goes, and its delegators are unstaked' : 'The whole stake goes';
    return [{ label: 'If the rest is under the minimum', value }];
  }
  if (before.stake === 0n || (move.amount !== before.stake && !allThatGoes(move, scene))) return [];
  const value = `The whole ${isBid ? 'bid' : 'stake'}, ${formatCspr(before.stake)}`;
  const source = found(bidFact(move.validator, scene))?.source;
  return [{ label: 'What goes', value, source, ...(isBid && { note: 'Its delegators are unstaked too.' }) }];
}

/** What the node says of the validators in a staking request. */
export function validatorFields({ clues, scene }: Draft): Part {
  const [move] = cluesOf(clues, 'stake');
  if (!move) return { fields: [], clues: [] };
  const terms = termsOf(
    destinationOf(move) ?? move.validator,
    move.movesTo ? 'New validator’s' : 'Validator’s',
    scene,
  );
  const lines = [...whatGoes(move, scene), ...stakedNow(move, scene), ...terms];
  return { fields: lines.map((line) => ({ section: 'call', ...line })), clues: [] };
}
