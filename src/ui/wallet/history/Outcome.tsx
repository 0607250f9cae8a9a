import type { ReactElement } from 'react';
import type { Ending } from '../../../model/chain-facts.ts';
import type { Fact } from '../../../model/facts.ts';
import type { HistoryEntry, KeptEnding } from '../../../model/wallet.ts';
import { formatCspr } from '../../../text/amount.ts';
import { OutsideText } from '../../shared/OutsideText.tsx';

export function isSignedTransaction({ kind, outcome, hash }: HistoryEntry): boolean {
  return kind === 'transaction' && outcome === 'approved' && hash !== undefined;
}

/** A transaction that a block took in time is told of a little later. */
const EXPIRY_MARGIN_MS = 60_000;

function wordsFor(ending: Ending, source: string, isExpired: boolean): [title: string, detail: string] {
  if (isExpired && !('cost' in ending))
    return ['Expired', `${source} has no record that it ran, and nobody can send it now.`];
  switch (ending.status) {
    case 'not-seen':
      return [
        'Not seen on the network',
        `${source} does not know it. Whoever has it can still send it, until it expires.`,
      ];
    case 'pending':
      return ['Sent, not yet run', `It is waiting for a block, says ${source}.`];
    case 'succeeded':
      return ['Succeeded', `It cost ${formatCspr(BigInt(ending.cost))} in fees, says ${source}.`];
    case 'failed':
      return [
        'Failed',
        `“${ending.error}”. It still cost ${formatCspr(BigInt(ending.cost))} in fees, says ${source}.`,
      ];
  }
}

interface Props {
  kept?: KeptEnding;
  asked?: Fact<Ending>;
  /** In ms since 1970. Entries from before format 3 lack it. */
  expiresAt?: number;
}

/** How a signed transaction ended. An outage is said to be one, and never reads as "not seen". */
export function Outcome({ kept, asked, expiresAt = Infinity }: Props): ReactElement | null {
  const margin = asked?.status === 'found' && asked.value.status === 'pending' ? EXPIRY_MARGIN_MS : 0;
  const isExpired = Date.now() > expiresAt + margin;
  // A node may forget old transactions, which does not undo them.
  const isNews = asked?.status === 'found' && !(kept && asked.value.status === 'not-seen');
  const known = isNews ? { ...asked.value, source: asked.source } : kept;
  if (known) {
    const [title, detail] = wordsFor(known, known.source, isExpired);
    return (
      <p className={`ending ${known.status}`}>
        <strong>{title}</strong>{' '}
        <span className="hint">
          <OutsideText text={detail} />
        </span>
      </p>
    );
  }
  if (asked?.status !== 'pending' && asked?.status !== 'unavailable')
    return isExpired ? (
      <p className="ending hint">Expired, unless it was sent in time. No node was asked.</p>
    ) : null;
  return (
    <p className="ending hint">
      <OutsideText
        text={
          asked.status === 'pending' ? 'Asking how it ended…' : `How it ended is not known. ${asked.reason}`
        }
      />
    </p>
  );
}
