import type { ReactElement } from 'react';
import { missingFacts } from '../../model/fact-notes.ts';
import type { Facts } from '../../model/facts.ts';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { runAgain } from './dry-run/use-dry-run.ts';
import { refreshView } from './watch-view.ts';

interface Props {
  requestId: string;
  facts?: Facts;
}

export function lookUp(id: string, refresh: boolean): Promise<void> {
  return insist('approval.lookUp', { id, refresh }).then(refreshView);
}

function LookUpAgain({ requestId }: Props): ReactElement {
  const { run, busy, error } = useAction();
  return (
    <>
      {error}{' '}
      <button
        type="button"
        className="link-button"
        aria-busy={busy}
        onClick={() => run(() => Promise.all([runAgain(requestId), lookUp(requestId, true)]))}
      >
        Look up again
      </button>
    </>
  );
}

/** A failed look-up is not folded away: it may be why a warning is missing. */
export function LookupTrouble({ requestId, facts }: Props): ReactElement | null {
  const missing = facts ? missingFacts(facts) : [];
  if (missing.length === 0) return null;
  return (
    <div className="hint">
      {missing.map((line) => (
        <p key={line}>{line}</p>
      ))}
      <LookUpAgain requestId={requestId} />
    </div>
  );
}

/** Where the looked-up facts and the outcome came from. */
export function LookupSource({ requestId, facts, basis = [] }: Props & { basis?: string[] }): ReactElement {
  return (
    <>
      {basis.length > 0 && <p className="hint">{basis.join(' ')}</p>}
      {(!facts || missingFacts(facts).length === 0) && (
        <p className="hint">
          {facts?.node.status === 'found'
            ? `Names, units and balances are from ${facts.node.source}. A name in quotation marks is self-declared: the hash is what you sign.`
            : 'Looking up names and balances…'}
          <LookUpAgain requestId={requestId} />
        </p>
      )}
    </>
  );
}
