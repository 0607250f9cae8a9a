import { useEffect } from 'react';
import type { SignScreen } from '../../../model/approval.ts';
import { insist } from '../../shared/worker.ts';
import { useAfterPaint, useWhileDue } from '../use-while-due.ts';
import { refreshView } from '../watch-view.ts';
import { relayDryRun } from './relay.ts';

/** "If signed now" must not describe the chain as it was before the user went away. */
const STALE_AFTER_MS = 120_000;

export function runAgain(id: string): Promise<void> {
  return insist('approval.forgetOutcome', { id }).then(refreshView);
}

export function useDryRun(id: string, { awaitsOutcome, asksTokens, outcomeAt }: SignScreen): void {
  // It fails only where the request has left the screen.
  const run = (runsCode: boolean, leaving: AbortSignal): Promise<void> =>
    relayDryRun(id, runsCode, leaving).then(refreshView, refreshView);
  // Starting the sandbox takes longer than the node does, so it does not wait for the paint.
  useWhileDue(awaitsOutcome?.runsCode === true || asksTokens === true, (leaving) => run(true, leaving));
  useAfterPaint(awaitsOutcome?.runsCode === false, (leaving) => run(false, leaving));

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
