import type { ReactElement } from 'react';
import type { UnlockedWallet } from '../../model/wallet.ts';
import { AccountLabel } from '../shared/AccountLabel.tsx';
import { hostOf } from '../shared/host-of.ts';
import { Icon } from '../shared/Icon.tsx';
import { ErrorNotice } from '../shared/Notice.tsx';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { useNotices } from './Notices.tsx';
import { Empty } from './parts/Empty.tsx';
import { focusHeading, Page } from './parts/Page.tsx';
import { counted } from './words.ts';

export function Sites({ wallet }: { wallet: UnlockedWallet }): ReactElement {
  const { run, error } = useAction();
  const { unnamedBlocks = 0 } = useNotices();
  const revoke = (task: () => Promise<void>) => (): void => run(() => task().then(focusHeading));
  const sites = wallet.sites.toSorted((a, b) => Number(!a.accounts.length) - Number(!b.accounts.length));
  return (
    <Page
      title="Connected sites"
      lead="A site sees the accounts that you connected, and can ask them to sign. It cannot sign without you. Disconnecting it does not undo what you have signed, such as an allowance: see Permissions."
    >
      <ErrorNotice message={error} />
      {sites.length === 0 && <Empty title="No sites yet">A site appears here once you let it connect.</Empty>}
      {sites.map(({ origin, accounts }) => {
        const host = hostOf(origin);
        const verb = accounts.length ? 'Disconnect' : 'Forget';
        return (
          <section key={origin} className="card list" aria-label={host}>
            <div className="item">
              <div className="item-text">
                <h2>{host}</h2>
                {accounts.length === 0 && (
                  <span className="hint">Not connected now. It sees no account.</span>
                )}
              </div>
              <button
                type="button"
                className="button small"
                aria-label={`${verb} ${host}`}
                onClick={revoke(() => insist('wallet.forgetSite', { origin }))}
              >
                {verb}
              </button>
            </div>
            {wallet.accounts
              .filter(({ publicKey }) => accounts.includes(publicKey))
              .map(({ publicKey, name }) => (
                <div key={publicKey} className="item">
                  <AccountLabel account={{ publicKey, name }} />
                  <button
                    type="button"
                    className="icon-button"
                    aria-label={`Disconnect ${name} from ${host}`}
                    title="Disconnect this account"
                    onClick={revoke(() => insist('wallet.disconnectAccount', { origin, publicKey }))}
                  >
                    <Icon name="close" />
                  </button>
                </div>
              ))}
          </section>
        );
      })}
      {wallet.blockedSites.length > 0 && (
        <section className="group">
          <h2 className="eyebrow">Blocked</h2>
          <p className="hint">These cannot open Plainsign’s window, and see no account.</p>
          <ul className="card list">
            {wallet.blockedSites.map((origin) => (
              <li key={origin} className="item">
                <strong className="item-text">{hostOf(origin)}</strong>
                <button
                  type="button"
                  className="button small"
                  aria-label={`Unblock ${hostOf(origin)}`}
                  onClick={revoke(() => insist('wallet.unblockSite', { origin }))}
                >
                  Unblock
                </button>
              </li>
            ))}
          </ul>
        </section>
      )}
      {unnamedBlocks > 0 && (
        <p className="hint">
          You blocked {counted(unnamedBlocks, 'site')} while the wallet was locked, when no name could be
          saved. Each stays blocked, and is listed here once it asks again.
        </p>
      )}
    </Page>
  );
}
