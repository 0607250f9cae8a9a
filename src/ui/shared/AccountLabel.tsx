import type { ReactElement } from 'react';
import type { Account } from '../../model/wallet.ts';
import { shorten } from '../../text/shorten.ts';
import { Avatar } from './Avatar.tsx';

export function AccountLabel({ account }: { account: Pick<Account, 'name' | 'publicKey'> }): ReactElement {
  return (
    <>
      <Avatar publicKey={account.publicKey} />
      <span className="item-text">
        <strong>{account.name}</strong> <span className="mono hint">{shorten(account.publicKey)}</span>
      </span>
    </>
  );
}

export function AccountCard({ account }: { account: Account }): ReactElement {
  return (
    <div className="card item">
      <AccountLabel account={account} />
    </div>
  );
}
