import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { ShownRequest } from '../../model/approval.ts';
import type { Review } from '../../model/review.ts';
import { hostOf } from '../shared/host-of.ts';
import { Icon } from '../shared/Icon.tsx';
import { ErrorNotice } from '../shared/Notice.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { useArmed } from './use-armed.ts';
import { refreshView } from './watch-view.ts';

export interface Confirmation {
  label: string;
  /** Absent while the user may not confirm. */
  run?: () => Promise<unknown>;
  /** Why not, shown above the buttons. */
  obstacle?: ReactNode;
  destructive?: boolean;
  /** The button is disarmed for a moment whenever this changes. */
  armedFor?: string;
}

interface Props {
  request: ShownRequest;
  headline: string;
  network?: Review['network'];
  confirmation?: Confirmation;
  /** In place of Cancel. */
  leaving?: { label: string; run: () => void };
  children: ReactNode;
}

function Asker({ request, network }: Pick<Props, 'request' | 'network'>): ReactElement {
  return (
    <div className="asker">
      <span className="asker-icon">
        <Icon name="globe" />
      </span>
      <p className="asker-name">
        <span className="hint">Request from</span> <strong>{hostOf(request.origin)}</strong>
        {request.topOrigin && (
          <span className="hint">
            {' '}
            in a frame on <b>{hostOf(request.topOrigin)}</b>
          </span>
        )}
      </p>
      {network && (
        <span className="badge">
          <span className="for-screen-readers">Network: </span>
          <OutsideText text={network.label} />
        </span>
      )}
    </div>
  );
}

/** What every screen of the window shares: the queue, who asks, one sentence, and the fixed buttons. */
export function Frame({ request, headline, network, confirmation, leaving, children }: Props): ReactElement {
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
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a region that scrolls must be reachable by keyboard */}
      <main ref={main} tabIndex={0} aria-labelledby="headline">
        <div className="frame-top">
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
        </div>
        <div className="frame-body stack">
          <h1 id="headline">
            <OutsideText text={headline} />
          </h1>
          {children}
        </div>
      </main>
      <footer>
        <ErrorNotice message={error} />
        {confirmation?.obstacle}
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
