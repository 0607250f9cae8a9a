import { type ReactElement, useState } from 'react';
import { lacksTrust } from '../../../model/at-worst.ts';
import type { Review } from '../../../model/review.ts';
import { type ReviewedChange, type ReviewedOutcome, shownChanges } from '../../../model/review-outcome.ts';
import { OutsideText } from '../../shared/OutsideText.tsx';

const SHOWN_AT_FIRST = 6;
const EVENTS_AT_FIRST = 2;

/** Only gains and bookkeeping are ever folded away. */
function isDue({ direction, isMinor }: ReviewedChange, index: number): boolean {
  return !isMinor && (index < SHOWN_AT_FIRST || direction !== 'in');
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
  const { summary, reason, costText, events = [], notes } = outcome;
  const changes = shownChanges(outcome);
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? changes : changes.filter(isDue);
  const hidden = changes.length - shown.length;
  const cutsEvents =
    !showsAll && events.some(({ text, brief }, index) => index >= EVENTS_AT_FIRST || text !== brief);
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
      {(showsAll ? events : events.slice(0, EVENTS_AT_FIRST)).map((event, index) => (
        <p key={index} className="hint">
          <OutsideText text={showsAll ? event.text : event.brief} />
        </p>
      ))}
      {notes.map((note) => (
        <p key={note} className="hint">
          <OutsideText text={note} />
        </p>
      ))}
      {costText && <p className="hint">{costText}</p>}
      {(hidden > 0 || cutsEvents) && (
        <button type="button" className="link-button hint" onClick={() => setShowsAll(true)}>
          {hidden > 0 ? `${hidden} more ${hidden === 1 ? 'change' : 'changes'}` : 'Show all'}
        </button>
      )}
    </>
  );
}

/** No tick and no green ground: a run that succeeds is not a request that is safe. */
export function OutcomeCard({
  review: { outcome, risks, fields, atWorst },
}: {
  review: Review;
}): ReactElement {
  const isUntrusted = atWorst !== undefined && lacksTrust(atWorst);
  const title = isUntrusted ? 'In a trial' : 'If signed now';
  return (
    <section
      className={`outcome ${isUntrusted ? 'untrusted' : ''}`}
      aria-label={title}
      aria-live="polite"
      data-status={outcome?.status ?? 'running'}
    >
      <h2 className="eyebrow">
        {title}
        {fields.some(({ role }) => role === 'payer') && ', for the payer'}
      </h2>
      {outcome ? (
        <Result
          outcome={outcome}
          isReasonSaid={risks.some(
            ({ id }) => id === (outcome.status === 'fails' ? 'would-fail' : 'defeats-dry-run'),
          )}
        />
      ) : (
        <p className="hint">Working out what would happen. Nothing is signed or sent.</p>
      )}
    </section>
  );
}
