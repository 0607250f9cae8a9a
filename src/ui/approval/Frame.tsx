import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { ShownRequest } from '../../model/approval.ts';
import type { Review } from '../../model/review.ts';
import { LeftOnLedger } from '../ledger/LeftOnLedger.tsx';
import { ErrorNotice } from '../shared/Notice.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { Asker } from './Asker.tsx';
import { useArmed } from './use-armed.ts';
import { refreshView } from './watch-view.ts';

export interface Confirmation {
  label: string;
  /** Absent while the user may not confirm. */
  run?: () => Promise<unknown>;
  destructive?: boolean;
  /** The button is disarmed for a moment whenever this changes. */
  armedFor?: string;
}

interface Props {
  request: ShownRequest;
  headline: string;
  network?: Review['network'];
  confirmation?: Confirmation;
  /** What stays in view with the buttons. */
  footing?: ReactNode;
  /** In place of Cancel. */
  leaving?: { label: string; run: () => void };
  children: ReactNode;
}

/** Past this, a sentence would not fit three lines in the large size. */
const LONG_HEADLINE = 84;

/** The benchmark asks the browser when this element was painted. */
const TIMED = { elementtiming: 'headline' };

/** What every screen of the window shares: the queue, who asks, one sentence, and the fixed buttons. */
export function Frame({
  request,
  headline,
  network,
  confirmation,
  footing,
  leaving,
  children,
}: Props): ReactElement {
  const { run, busy, error } = useAction();
  const armed = useArmed(`${confirmation?.label} ${confirmation?.armedFor}`);
  const main = useRef<HTMLElement>(null);
  // Arrow keys then scroll the review, and Enter presses nothing.
  useEffect(() => {
    if (!main.current?.contains(document.activeElement)) main.current?.focus();
  }, []);

  const act = (task: () => Promise<unknown>) => (): void => run(() => task().finally(refreshView));
  const reject = (ids: string[]): (() => void) => act(() => insist('approval.reject', { ids }));
  return (
    <div className="frame" data-request={request.id}>
      <header>
        {request.queue.length > 1 && !leaving && (
          <div className="queue">
            <span role="status">Request 1 of {request.queue.length}</span>
            <button type="button" className="link-button" onClick={reject(request.queue)}>
              Reject all
            </button>
          </div>
        )}
        <Asker request={request} network={network} />
        {request.isPersistent && (
          <div className="queue">
            <span>This site has asked again</span>
            <button
              type="button"
              className="link-button"
              onClick={act(() => insist('approval.block', { origin: request.origin }))}
            >
              Block this site
            </button>
          </div>
        )}
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <main ref={main} tabIndex={0} aria-labelledby="headline">
        <div className="frame-body stack">
          <h1 id="headline" {...TIMED} className={headline.length > LONG_HEADLINE ? 'long' : undefined}>
            <OutsideText text={headline} />
          </h1>
          <LeftOnLedger />
          {children}
        </div>
      </main>
      <footer>
        <ErrorNotice message={error} />
        {footing}
        <div className="frame-buttons">
          <button type="button" className="button" onClick={leaving?.run ?? reject([request.id])}>
            {leaving?.label ?? 'Cancel'}
          </button>
          {confirmation && (
            <button
              type="button"
              className={`button ${confirmation.destructive ? 'destructive' : 'primary'}`}
              disabled={!armed || busy || !confirmation.run}
              onClick={confirmation.run && act(confirmation.run)}
            >
              {confirmation.label}
            </button>
          )}
        </div>
      </footer>
    </div>
  );
}
