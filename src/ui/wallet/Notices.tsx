import { type ReactElement, useEffect, useState } from 'react';
import type { Settings } from '../../model/settings.ts';
import type { Notices } from '../../model/wallet.ts';
import { ErrorNotice, Notice } from '../shared/Notice.tsx';
import { useAction } from '../shared/use-action.ts';
import { insist, onWorkerChange } from '../shared/worker.ts';
import { Link } from './parts/Link.tsx';

export function useNotices(): Partial<Notices> & { reload: () => Promise<void> } {
  const [notices, setNotices] = useState<Notices>();
  const [reload] = useState(() => () => insist('wallet.notices', {}).then(setNotices, () => undefined));
  useEffect(() => {
    reload();
    return onWorkerChange(reload);
  }, [reload]);
  return { ...notices, reload };
}

export function LeftoversNotice(): ReactElement | null {
  const { leftovers, reload } = useNotices();
  const { run, busy, error } = useAction();
  if (!leftovers) return null;
  return (
    <div className="page stack above">
      <Notice severity="warning" title="Older copies of the wallet are still on this computer">
        <p>
          They could not be erased, perhaps because the disk is full. They open with the password of their
          time.
        </p>
        <button
          type="button"
          className="link-button"
          onClick={() => run(() => insist('wallet.scrub', {}).then(reload))}
        >
          {busy ? 'Erasing…' : 'Try again'}
        </button>
      </Notice>
      <ErrorNotice message={error} />
    </div>
  );
}

/** Asks only until the user has chosen. */
export function OtherWalletNotice({ settings }: { settings?: Settings }): ReactElement | null {
  const { otherWalletSeen, earlyChoice = 'unless-replaced' } = useNotices();
  if (!otherWalletSeen || (settings?.casperWalletApi ?? earlyChoice) !== 'unless-replaced') return null;
  return (
    <Notice severity="info" title="Another Casper wallet seems to be installed">
      <p>Only one can answer when a site asks for Casper Wallet. Plainsign stands aside until you choose.</p>
      <Link to="other-wallet" className="link-button">
        Choose which
      </Link>
    </Notice>
  );
}
