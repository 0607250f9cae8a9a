import type { ReactElement } from 'react';
import { relativeTime } from '../../../text/time-words.ts';
import { Notice } from '../../shared/Notice.tsx';
import { useNow } from '../../shared/use-now.ts';

export function Expiry({ expiresAt }: { expiresAt: number }): ReactElement {
  const now = useNow();
  const when = relativeTime(expiresAt, now);
  if (now <= expiresAt)
    return <p className="hint">It expires {when}, and must be signed and sent before then.</p>;
  return (
    <Notice severity="warning" title="Expired">
      By this computer’s clock it expired {when}, so the network will refuse it, whoever signs. Ask for a new
      one.
    </Notice>
  );
}
