import { type ReactElement, useEffect } from 'react';
import type { ShownRequest } from '../../model/approval.ts';
import { ErrorNotice, Notice } from '../shared/Notice.tsx';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { Frame } from './Frame.tsx';
import { useArmed } from './use-armed.ts';
import { refreshView } from './watch-view.ts';

const SHOWN_ALONE_MS = 4000;

/** Its button is far from where Sign was, so that a click meant for the old request opens nothing. */
export function WithdrawnScreen({
  request,
  reason,
}: {
  request: ShownRequest;
  reason?: string;
}): ReactElement {
  const { run, busy, error } = useAction();
  const waiting = request.queue.length;
  const armed = useArmed(String(waiting > 0));
  useEffect(() => {
    if (waiting > 0) return;
    const timer = setTimeout(() => insist('approval.closeIdle', {}).catch(() => undefined), SHOWN_ALONE_MS);
    return () => clearTimeout(timer);
  }, [waiting]);

  return (
    <Frame
      request={request}
      headline="The request was withdrawn"
      leaving={{ label: waiting > 0 ? 'Reject all' : 'Close', run: () => window.close() }}
    >
      <p role="alert">
        {reason ? `${reason.replace(/\.$/, '')}.` : 'The page that asked took it back, or went away.'} Nothing
        was signed or shared.
      </p>
      {waiting > 0 && (
        <>
          <Notice
            severity="warning"
            title={waiting === 1 ? 'Another request is waiting' : `${waiting} other requests are waiting`}
          >
            What you read before no longer applies. Read the next one from the start, even if it looks the
            same.
          </Notice>
          <button
            type="button"
            className="button"
            disabled={!armed || busy}
            onClick={() => run(() => insist('approval.openNext', {}).then(refreshView))}
          >
            Open the next request
          </button>
        </>
      )}
      <ErrorNotice message={error} />
    </Frame>
  );
}
