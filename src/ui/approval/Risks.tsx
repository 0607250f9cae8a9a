import type { ReactElement } from 'react';
import type { Risk } from '../../model/review.ts';
import { Notice } from '../shared/Notice.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';

export const SEVERITY_WORDS = { danger: 'Danger', warning: 'Warning', info: 'Note' };

export const tickId = (riskId: string): string => `tick-${riskId}`;

interface Props {
  risks: Risk[];
  ticked?: string[];
  onTick?: (ticked: string[]) => void;
}

export function Risks({ risks, ticked = [], onTick }: Props): ReactElement {
  return (
    // Present even when empty, so that a screen reader announces a risk that a look-up adds.
    <section className="risks" aria-label="Risks" aria-live="polite">
      {risks.map(({ id, severity, title, message }) => (
        <div key={id} data-risk={id}>
          <Notice severity={severity} title={`${SEVERITY_WORDS[severity]}: ${title}`}>
            <OutsideText text={message} />
            {severity === 'danger' && onTick && (
              <label className="tick">
                <input
                  id={tickId(id)}
                  type="checkbox"
                  checked={ticked.includes(id)}
                  onChange={(event) =>
                    onTick(event.target.checked ? [...ticked, id] : ticked.filter((other) => other !== id))
                  }
                />
                <span>
                  I accept this risk<span className="for-screen-readers">: {title}</span>
                </span>
              </label>
            )}
          </Notice>
        </div>
      ))}
    </section>
  );
}
