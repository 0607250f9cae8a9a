import type { ReactElement } from 'react';
import type { Account } from '../../model/wallet.ts';
import { shorten } from '../../text/shorten.ts';
import { visible } from '../../text/visible.ts';
import { Avatar } from '../shared/Avatar.tsx';

export function AccountLine({ account }: { account: Account }): ReactElement {
  return (
    <>
      <Avatar publicKey={account.publicKey} />
      <span className="account-line-name">
        <strong>{visible(account.name)}</strong>{' '}
        <span className="mono hint" title={account.publicKey}>
          {shorten(account.publicKey)}
        </span>
      </span>
    </>
  );
}
