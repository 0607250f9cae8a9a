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

export function useDryRun(id: string, { awaitsOutcome, outcomeAt }: SignScreen): void {
  // It fails only where the request has left the screen.
  useAfterPaint(awaitsOutcome !== undefined, (leaving) =>
    relayDryRun(id, awaitsOutcome?.runsCode === true, leaving).then(refreshView, refreshView),
  );

  useEffect(() => {
    if (outcomeAt === undefined) return;
    const watching = new AbortController();
    const renew = (): void => {
      if (Date.now() < outcomeAt + STALE_AFTER_MS) return;
      watching.abort();
      runAgain(id).catch(() => undefined);
    };
    // Whatever shows that the user is back, and comes before a press of Sign.
    for (const type of ['focus', 'pointermove', 'keydown'])
      addEventListener(type, renew, { signal: watching.signal });
    renew();
    return () => watching.abort();
  }, [id, outcomeAt]);
}
