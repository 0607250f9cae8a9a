import type { ReactElement, ReactNode } from 'react';
import type { Risk } from '../../model/review.ts';
import { dangerTick } from '../../model/ticks.ts';
import { Icon } from '../shared/Icon.tsx';
import { Notice } from '../shared/Notice.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';

export const SEVERITY_WORDS = { danger: 'Danger', warning: 'Warning', info: 'Note' };

export const tickId = (riskId: string): string => `tick-${riskId}`;

interface Props {
  risks: Risk[];
  ticked?: string[];
  onTick?: (ticked: string[]) => void;
}

type TickProps = Omit<Props, 'risks'> & { id: string; tick: string; children: ReactNode };

export function Tick({ id, tick, ticked = [], onTick, children }: TickProps): ReactElement {
  return (
    <label className="tick">
      <input
        id={tickId(id)}
        type="checkbox"
        checked={ticked.includes(tick)}
        onChange={(event) =>
          onTick?.(event.target.checked ? [...ticked, tick] : ticked.filter((other) => other !== tick))
        }
      />
      <span>{children}</span>
    </label>
  );
}

/** Dangers and warnings are spelt out. A note is one line, so that it does not look like either. */
export function Risks({ risks, ...ticks }: Props): ReactElement {
  return (
    // Present even when empty, so that a screen reader announces a risk that a look-up adds.
    <section className="risks" aria-label="Risks" aria-live="polite">
      {risks.map((risk) => (
        <div key={risk.id} data-risk={risk.id}>
          {risk.severity === 'info' ? (
            <details className="note">
              <summary>
                <Icon name="info" />
                {risk.title}
                <Icon name="chevronDown" />
              </summary>
              <OutsideText text={risk.message} />
            </details>
          ) : (
            <Notice severity={risk.severity} title={`${SEVERITY_WORDS[risk.severity]}: ${risk.title}`}>
              <OutsideText text={risk.message} />
              {risk.severity === 'danger' && ticks.onTick && (
                <Tick id={risk.id} tick={dangerTick(risk)} {...ticks}>
                  I accept this risk<span className="for-screen-readers">: {risk.title}</span>
                </Tick>
              )}
            </Notice>
          )}
        </div>
      ))}
    </section>
  );
}
