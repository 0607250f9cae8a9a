import { type ReactElement, useState } from 'react';
import type { GrantRow, RevocationRow } from '../../../model/permissions.ts';
import { localDate } from '../../../text/time-words.ts';
import { hostOf } from '../../shared/host-of.ts';
import { Identifier } from '../../shared/Identifier.tsx';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { OutsideText } from '../../shared/OutsideText.tsx';
import { useAction } from '../../shared/use-action.ts';
import { insist } from '../../shared/worker.ts';
import { focusHeading } from '../parts/Page.tsx';
import type { Grants } from './use-grants.ts';
import { revoke } from './with-sandbox.ts';

const REVOCATIONS: Record<RevocationRow['status'], [title: string, tone: string]> = {
  waiting: ['Revoking…', ''],
  unsent: ['The revocation is signed, but may not have been sent', 'doubtful'],
  refused: ['Not revoked', 'failed'],
  failed: ['Not revoked', 'failed'],
  unconfirmed: ['The revocation has run, but its effect could not be read', 'doubtful'],
  done: ['Revoked', 'succeeded'],
};

function Remark({ title, tone = '', text }: { title?: string; tone?: string; text: string }): ReactElement {
  return (
    <p className={`ending ${tone}`}>
      {title && <strong>{title}</strong>}{' '}
      <span className="hint">
        <OutsideText text={text} />
      </span>
    </p>
  );
}

export function GrantItem({
  row,
  grants,
}: {
  row: GrantRow;
  grants: Pick<Grants, 'read' | 'remove'>;
}): ReactElement {
  const { key, status, headline, stake, note, origin, revocation } = row;
  const { run, busy, error } = useAction();
  const [isRemoving, setRemoving] = useState(false);
  const canSendAgain = revocation?.status === 'unsent' || revocation?.status === 'refused';
  const isRevoking = canSendAgain || revocation?.status === 'waiting';
  const isUnreadable = status === 'unreadable';
  const [title, tone] = revocation ? REVOCATIONS[revocation.status] : [];

  async function sendAgain(): Promise<void> {
    const delivery = await insist('permissions.sendAgain', { key });
    await grants.read([key]);
    if (delivery.status === 'unanswered') throw new Error(delivery.reason);
  }
  const action = (label: string, task: () => Promise<unknown>): ReactElement => (
    <button
      type="button"
      className="button small"
      aria-label={`${label}: ${headline}`}
      aria-disabled={busy}
      onClick={() => run(task)}
    >
      {busy ? 'Working…' : label}
    </button>
  );
  return (
    <li className="entry grant" data-status={status}>
      <strong>
        <OutsideText text={headline} />
      </strong>
      {status === 'unread' && <span className="hint">Reading what is left…</span>}
      {stake && (
        <span>
          <OutsideText text={stake} />
        </span>
      )}
      {note && (
        <Remark
          title={isUnreadable ? 'What is left could not be read' : undefined}
          tone="doubtful"
          text={note}
        />
      )}
      <div role="status">{revocation && <Remark title={title} tone={tone} text={revocation.detail} />}</div>
      <p className="entry-line">
        <span className="hint">Token</span>
        <Identifier value={row.token} what="token" quiet />
      </p>
      <p className="entry-line">
        <span className="hint">Spender</span>
        <Identifier value={row.spender} what="spender" quiet />
      </p>
      <div className="cluster">
        <span className="hint">
          {origin ? hostOf(origin) : 'Checked by you'} · {localDate(row.time)}
        </span>
        {note && !isRevoking && !isRemoving && (
          <button
            type="button"
            className="link-button"
            aria-label={`Remove from the list: ${headline}`}
            onClick={() => setRemoving(true)}
          >
            Remove from the list
          </button>
        )}
        {canSendAgain && action('Send again', sendAgain)}
        {row.canRevoke && action('Revoke', () => revoke(key))}
      </div>
      {isRemoving && (
        <div className="cluster" role="alert">
          <span className="hint">That does not revoke it, and Plainsign cannot find it again.</span>
          {action('Remove anyway', () => grants.remove(key).then(focusHeading))}
        </div>
      )}
      <ErrorNotice message={error} />
    </li>
  );
}
