import { MAX_OUTCOME_TEXT } from './outcome-limits.ts';
import type { Outcome, OutcomeChange } from './outcome-schema.ts';

// All of an outcome but its schema, which a woken worker would otherwise build before it opens the window.

export * from './outcome-limits.ts';
export type { DescribedToken, Outcome, OutcomeChange, OutcomeEvent, OutcomeParty } from './outcome-schema.ts';

export function unknownOutcome(reason: string, block?: Outcome['block']): Outcome {
  return {
    status: 'unknown',
    reason: reason.slice(0, MAX_OUTCOME_TEXT),
    ...(block && { block }),
    changes: [],
    unexplained: [],
  };
}

/** Unknown by the code's doing. */
export function defeatedOutcome(reason: string, block?: Outcome['block']): Outcome {
  const outcome = unknownOutcome(reason, block);
  return { ...outcome, defeatedBy: outcome.reason };
}

/** What leaves the account, or gives someone power over it. Any contract can make up as many of the others as it likes. */
export function isLossOrGrant(change: OutcomeChange): boolean {
  switch (change.kind) {
    case 'cspr':
    case 'stake':
    case 'token':
    case 'nft':
      return change.amount.startsWith('-');
    case 'allowance':
      return BigInt(change.amount) > BigInt(change.before);
    case 'item-approval':
      return change.spender !== undefined;
    case 'operator':
      return change.approved;
    case 'named-key':
      return change.action !== 'added';
    case 'install':
      return change.isUpgrade;
    default:
      return true;
  }
}

/** Losses and grants first, and of those the ones that no contract can make up. The order is otherwise kept. */
export function gravestFirst(changes: OutcomeChange[]): OutcomeChange[] {
  const rank = (change: OutcomeChange): number => (isLossOrGrant(change) ? Number('package' in change) : 2);
  return changes.toSorted((one, other) => rank(one) - rank(other));
}
