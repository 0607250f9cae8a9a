import { type ReactElement, useState } from 'react';
import type { Review } from '../../../model/review.ts';
import type { ReviewedChange, ReviewedOutcome } from '../../../model/review-outcome.ts';
import { OutsideText } from '../../shared/OutsideText.tsx';

const SHOWN_AT_FIRST = 6;

/** A loss or a grant is never folded away, however many changes come before it. */
function isDue({ kind, direction, isMinor }: ReviewedChange, index: number): boolean {
  return (
    !isMinor && (index < SHOWN_AT_FIRST || direction === 'out' || kind === 'control' || kind === 'allowance')
  );
}

function Change({
  change: { kind, text, direction, figure, detail },
}: {
  change: ReviewedChange;
}): ReactElement {
  return (
    <li className={`change ${kind} ${direction ?? ''}`}>
      {figure ? (
        <>
          <strong>
            <OutsideText text={figure} />
          </strong>{' '}
          <span className="hint">{detail && <OutsideText text={detail} />}</span>
        </>
      ) : (
        <OutsideText text={text} />
      )}
    </li>
  );
}

function Result({
  outcome,
  isReasonSaid,
}: {
  outcome: ReviewedOutcome;
  isReasonSaid: boolean;
}): ReactElement {
  const { summary, reason, changes, costText, notes } = outcome;
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? changes : changes.filter(isDue);
  const hidden = changes.length - shown.length;
  return (
    <>
      {summary && <strong>{summary}</strong>}
      {reason && !isReasonSaid && (
        <p className="outcome-reason">
          <OutsideText text={reason} />
        </p>
      )}
      {shown.length > 0 && (
        <ul>
          {shown.map((change, index) => (
            <Change key={index} change={change} />
          ))}
        </ul>
      )}
      {notes.map((note) => (
        <p key={note} className="hint">
          <OutsideText text={note} />
        </p>
      ))}
      {costText && <p className="hint">{costText}</p>}
      {hidden > 0 && (
        <button type="button" className="link-button hint" onClick={() => setShowsAll(true)}>
          {hidden} more {hidden === 1 ? 'change' : 'changes'}
        </button>
      )}
    </>
  );
}

/** No tick and no green ground: a run that succeeds is not a request that is safe. */
export function OutcomeCard({ review: { outcome, risks, fields } }: { review: Review }): ReactElement {
  return (
    <section
      className="outcome"
      aria-label="If signed now"
      aria-live="polite"
      data-status={outcome?.status ?? 'running'}
    >
      <h2 className="eyebrow">
        If signed now{fields.some(({ role }) => role === 'payer') && ', for the payer'}
      </h2>
      {outcome ? (
        <Result
          outcome={outcome}
          isReasonSaid={outcome.status === 'fails' && risks.some(({ id }) => id === 'would-fail')}
        />
      ) : (
        <p className="hint">Working out what would happen. Nothing is signed or sent.</p>
      )}
    </section>
  );
}
