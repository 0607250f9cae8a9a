import { useEffect } from 'react';
import type { SignScreen } from '../../../model/approval.ts';
import { insist } from '../../shared/worker.ts';
import { useAfterPaint } from '../use-after-paint.ts';
import { refreshView } from '../watch-view.ts';
import { relayDryRun } from './relay.ts';

/** "If signed now" must not describe the chain as it was before the user went away. */
const STALE_AFTER_MS = 120_000;

export function runAgain(id: string): Promise<void> {
  return insist('approval.forgetOutcome', { id }).then(refreshView);
}

export function useDryRun(id: string, { awaitsOutcome, review }: SignScreen): void {
  // It fails only where the request has left the screen.
  useAfterPaint(awaitsOutcome !== undefined, (leaving) =>
    relayDryRun(id, awaitsOutcome?.runsCode === true, leaving).then(refreshView, refreshView),
  );

  const hasOutcome = review.outcome !== undefined;
  useEffect(() => {
    if (!hasOutcome) return;
    const staleAt = Date.now() + STALE_AFTER_MS;
    const renew = (): unknown => Date.now() > staleAt && runAgain(id).catch(() => undefined);
    addEventListener('focus', renew);
    return () => removeEventListener('focus', renew);
  }, [id, hasOutcome]);
}
