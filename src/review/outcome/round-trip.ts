import type { Outcome, OutcomeChange } from '../../model/outcome.ts';
import type { ReviewedOutcome } from '../../model/review-outcome.ts';
import { formatCspr } from '../../text/amount.ts';
import { signed } from './asset-changes.ts';

// The usual theft on other chains: a trial pays back what it is handed, and the real run does not.

export const isOfMainPurse = (change: OutcomeChange): boolean =>
  change.kind === 'cspr' && change.purse === undefined;

function mainPurseGain(changes: OutcomeChange[]): bigint {
  const change = changes.find(isOfMainPurse);
  return change?.kind === 'cspr' ? BigInt(change.amount) : 0n;
}

/** The motes that a run is seen to keep from the main purse. Only a whole, successful run shows any. */
export function keptInTrial(outcome: Outcome | undefined): bigint {
  return outcome?.status === 'succeeds' && !outcome.defeatedBy ? -mainPurseGain(outcome.changes) : 0n;
}

/** Both sides, where more than half of what left the main purse came back. */
export function roundTripOf({ paidOut, changes }: Outcome): ReviewedOutcome['roundTrip'] {
  const paid = BigInt(paidOut ?? 0);
  const back = paid + mainPurseGain(changes);
  if (paid === 0n || back * 2n <= paid) return undefined;
  return [
    { kind: 'cspr', ...signed(String(-paid), formatCspr(paid), 'handed over') },
    { kind: 'cspr', ...signed(String(back), formatCspr(back), 'paid back') },
  ];
}
