import type { ReactElement } from 'react';
import { askableNetwork } from '../../../model/settings.ts';
import type { UnlockedWallet } from '../../../model/wallet.ts';
import { CopyButton } from '../../shared/CopyButton.tsx';
import { Icon } from '../../shared/Icon.tsx';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';
import { insist } from '../../shared/worker.ts';
import { OtherWalletNotice } from '../Notices.tsx';
import { Link } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';
import { Pickable } from '../parts/Pickable.tsx';
import { AccountLine } from './AccountLine.tsx';
import { BalanceSource, useBalances } from './Balance.tsx';

export function Accounts({ wallet }: { wallet: UnlockedWallet }): ReactElement {
  const { run, error } = useAction();
  const { accounts, settings } = wallet;
  const balances = useBalances(
    accounts.map(({ publicKey }) => publicKey),
    askableNetwork(settings, settings.selectedChain),
  );
  return (
    <Page title="Accounts" lead="Sites use the active account. To be paid, share its public key.">
      <OtherWalletNotice settings={settings} />
      <ErrorNotice message={error} />
      <ul className="card list">
        {accounts.map(({ publicKey, name, source }) => (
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
            <AccountLine
              publicKey={publicKey}
              name={name}
              note={source === 'ledger' ? 'Ledger' : undefined}
              motes={balances?.motes[publicKey]}
            />
          </Pickable>
        ))}
      </ul>
      <BalanceSource balances={balances} />
      <Link to="add-account" className="button">
        Add account
      </Link>
      <Link to="sign-file" className="button">
        Sign a file
      </Link>
    </Page>
  );
}
