import type { ReactElement } from 'react';
import type { Account } from '../../../model/wallet.ts';
import { AccountCard } from '../../shared/AccountLabel.tsx';
import { Notice } from '../../shared/Notice.tsx';
import { callWorker } from '../../shared/worker.ts';
import { navigate } from '../navigation.ts';
import { ErasureLimits } from '../parts/Erasure.tsx';
import { Page } from '../parts/Page.tsx';
import { ConfirmForm } from '../parts/passwords.tsx';

const CONSEQUENCES: Record<Account['source'], ReactElement> = {
  phrase: (
    <Notice severity="info">
      Its funds stay where they are. It comes from your recovery phrase, so Add account can bring it back.
    </Notice>
  ),
  ledger: (
    <Notice severity="info">
      Its funds stay where they are, and its key stays on your Ledger. Connect the Ledger again to bring it
      back.
    </Notice>
  ),
  imported: (
    <Notice severity="danger" title="No recovery phrase covers this key">
      Without its key file or a backup, the account and all that it holds are lost for good.
    </Notice>
  ),
};

export function RemoveAccount({ account }: { account: Account }): ReactElement {
  const { publicKey } = account;
  return (
    <Page
      title="Remove account"
      back={`account/${publicKey}`}
      lead="It leaves this wallet, and every site that it is connected to."
    >
      <AccountCard account={account} />
      {CONSEQUENCES[account.source]}
      <ConfirmForm
        action="Remove account"
        destructive
        onSubmit={(password) =>
          callWorker('wallet.removeAccount', { publicKey, password }).then(() => navigate('home'))
        }
      />
      {account.source === 'imported' && (
        <ErasureLimits>Those still hold the key, under your password.</ErasureLimits>
      )}
    </Page>
  );
}
