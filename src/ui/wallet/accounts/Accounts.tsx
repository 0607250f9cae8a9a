import type { ReactElement } from 'react';
import type { UnlockedWallet } from '../../../model/wallet.ts';
import { AccountLabel } from '../../shared/AccountLabel.tsx';
import { CopyButton } from '../../shared/CopyButton.tsx';
import { Icon } from '../../shared/Icon.tsx';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';
import { insist } from '../../shared/worker.ts';
import { Link } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';
import { Pickable } from '../parts/Pickable.tsx';

export function Accounts({ wallet }: { wallet: UnlockedWallet }): ReactElement {
  const { run, error } = useAction();
  return (
    <Page title="Accounts" lead="Connected sites use the active account.">
      <ErrorNotice message={error} />
      <ul className="card list">
        {wallet.accounts.map(({ publicKey, name }) => (
          <Pickable
            key={publicKey}
            picked={publicKey === wallet.activeKey}
            badge="Active"
            onPick={() => run(() => insist('wallet.setActive', { publicKey }))}
            tools={
              <>
                <CopyButton text={publicKey} what={`public key of ${name}`} />
                <Link
                  to={`account/${publicKey}`}
                  className="icon-button"
                  aria-label={`Details of ${name}`}
                  title="Details"
                >
                  <Icon name="chevronRight" />
                </Link>
              </>
            }
          >
            <AccountLabel account={{ publicKey, name }} />
          </Pickable>
        ))}
      </ul>
      <Link to="add-account" className="button">
        Add account
      </Link>
      <Link to="sign-file" className="button">
        Sign a file
      </Link>
    </Page>
  );
}
