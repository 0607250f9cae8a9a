import type { ReactElement } from 'react';
import type { Screen, ShownRequest } from '../../model/approval.ts';
import { Logo } from '../shared/Icon.tsx';
import { Notice } from '../shared/Notice.tsx';
import { UnlockForm } from '../shared/UnlockForm.tsx';
import { openWalletTab } from '../shared/worker.ts';
import { Frame } from './Frame.tsx';

// The screens on which a request cannot be approved yet, or at all.

type ClosedWallet = Extract<Screen, { kind: 'wallet' }>['wallet'];

const HEADLINES = {
  locked: 'Unlock Plainsign to read this request',
  empty: 'Set up Plainsign to answer this request',
  unreadable: 'Plainsign cannot open its wallet',
};

export function WalletScreen({
  request,
  wallet,
}: {
  request: ShownRequest;
  wallet: ClosedWallet;
}): ReactElement {
  return (
    <Frame request={request} headline={HEADLINES[wallet.status]}>
      {wallet.status === 'unreadable' && <Notice severity="danger">{wallet.reason}</Notice>}
      <div className="card waiting stack">
        <Logo size={44} />
        <p className="hint">The request waits for you. Nothing is approved until you have read it.</p>
        {wallet.status === 'locked' ? (
          <UnlockForm retryAt={wallet.retryAt} />
        ) : (
          <button type="button" className="button primary" onClick={openWalletTab}>
            {wallet.status === 'empty' ? 'Set up Plainsign' : 'Open Plainsign'}
          </button>
        )}
      </div>
    </Frame>
  );
}

export function FailedScreen({ request, reason }: { request: ShownRequest; reason: string }): ReactElement {
  return (
    <Frame request={request} headline="This request cannot be shown" confirmation={{ label: 'Sign' }}>
      <Notice severity="danger" title="What you cannot read, you cannot sign">
        {reason}
      </Notice>
    </Frame>
  );
}
