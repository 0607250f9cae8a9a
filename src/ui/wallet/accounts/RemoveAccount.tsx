import type { ReactElement } from 'react';
import type { Account } from '../../../model/wallet.ts';
import { AccountCard } from '../../shared/AccountLabel.tsx';
import { Notice } from '../../shared/Notice.tsx';
import { callWorker } from '../../shared/worker.ts';
import { navigate } from '../navigation.ts';
import { Page } from '../parts/Page.tsx';
import { ConfirmForm } from '../parts/passwords.tsx';

export function RemoveAccount({ account }: { account: Account }): ReactElement {
  const { publicKey } = account;
  return (
    <Page
      title="Remove account"
      back={`account/${publicKey}`}
      lead="It leaves this wallet, and every site that it is connected to."
    >
      <AccountCard account={account} />
      {account.source === 'phrase' ? (
        <Notice severity="info">It comes from your recovery phrase, so Add account can bring it back.</Notice>
      ) : (
        <Notice severity="danger" title="No recovery phrase covers this key">
          Without its key file or a backup, the account and all that it holds are lost for good.
        </Notice>
      )}
      <ConfirmForm
        action="Remove account"
        destructive
        onSubmit={(password) =>
          callWorker('wallet.removeAccount', { publicKey, password }).then(() => navigate('home'))
        }
      />
    </Page>
  );
}
