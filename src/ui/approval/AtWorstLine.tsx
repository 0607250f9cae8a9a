import type { ReactElement } from 'react';
import type { Review } from '../../model/review.ts';
import { trustTick } from '../../model/ticks.ts';
import { Icon } from '../shared/Icon.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { Tick } from './Risks.tsx';

export const TRUST_TICK_ID = 'trust';

interface Props {
  review: Review;
  ticked: string[];
  onTick: (ticked: string[]) => void;
}

/** A quiet line, which becomes a question where the code needs trust. It is a decision, so it is never drawn as a danger. */
export function AtWorstLine({ review, ...ticks }: Props): ReactElement | null {
  const { text, details, trust } = review.atWorst ?? {};
  if (!text) return null;
  const tick = trustTick(review);
  const isChecking = trust?.status === 'checking';
  return (
    <section className={`at-worst ${tick ? 'asks warning' : ''}`} aria-label="At worst" aria-live="polite">
      {isChecking && <p>Checking the most that this could do…</p>}
      {!isChecking && (
        <details>
          <summary>
            <span>
              <OutsideText text={text} />
            </span>
            <Icon name="chevronDown" />
          </summary>
          <p>{details}</p>
        </details>
      )}
      {trust?.note && <p className="at-worst-note">{trust.note}</p>}
      {tick && (
        <Tick id={TRUST_TICK_ID} tick={tick} {...ticks}>
          {trust?.question}
        </Tick>
      )}
    </section>
  );
}
