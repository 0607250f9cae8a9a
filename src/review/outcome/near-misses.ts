import type { Outcome } from '../../model/outcome.ts';
import { cluesOf } from '../clue.ts';
import type { Draft } from '../draft.ts';
import { missingReturn } from './broken-promises.ts';
import { isMostOfBalance, lossesIn } from './losses.ts';

/** What an honest run may do too, so that it is no risk, but that a thief would do to stay clear of one. */
export function nearMisses({ changes }: Outcome, { clues, scene }: Draft): string[] {
  const notes: string[] = [];
  const namesNoAmount = cluesOf(clues, 'transaction').some(({ outlays }) => !outlays);
  const getsToken = changes.some(
    (change) => (change.kind === 'token' || change.kind === 'nft') && BigInt(change.amount) > 0n,
  );
  if (namesNoAmount && getsToken && lossesIn(changes).some(isMostOfBalance))
    notes.push(
      'This takes all or most of a balance. Plainsign cannot tell whether what comes back is worth anything.',
    );
  if (missingReturn(clues, scene, 100n) && !missingReturn(clues, scene))
    notes.push('Less comes back than the request promises. The token may take a fee on transfers.');
  return notes;
}
