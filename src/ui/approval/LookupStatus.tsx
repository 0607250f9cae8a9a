import { type ReactElement, useEffect } from 'react';
import { missingFacts } from '../../model/fact-notes.ts';
import type { Facts } from '../../model/facts.ts';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { refreshView } from './watch-view.ts';

function lookUp(id: string, refresh: boolean): Promise<void> {
  return insist('approval.lookUp', { id, refresh }).then(refreshView);
}

/** Starts the look-ups once the review has been painted, and says how they went. */
export function LookupStatus({ requestId, facts }: { requestId: string; facts?: Facts }): ReactElement {
  const { run, busy, error } = useAction();
  const isUnasked = facts === undefined;
  useEffect(() => {
    if (!isUnasked) return;
    // Not before the paint has reached the screen: the worker's first look-up would take the processor from it.
    const painted = new PerformanceObserver((entries) => {
      if (entries.getEntriesByName('first-contentful-paint').length === 0) return;
      // The review is whole without facts, so a failure to start leaves only the button below.
      lookUp(requestId, false).catch(() => undefined);
    });
    painted.observe({ type: 'paint', buffered: true });
    return () => painted.disconnect();
  }, [requestId, isUnasked]);

  return (
    <div className="lookup-status hint">
      {(!facts || facts.node.status === 'pending') && <p>Looking up names and balances…</p>}
      {facts?.node.status === 'found' && (
        <p>Look-ups by {facts.node.source}. Owners choose their own names: the hashes are what you sign.</p>
      )}
      {facts && missingFacts(facts).map((line) => <p key={line}>{line}</p>)}
      {error && <p>{error}</p>}
      <button
        type="button"
        className="link-button"
        aria-busy={busy}
        onClick={() => run(() => lookUp(requestId, true))}
      >
        Look up again
      </button>
    </div>
  );
}
