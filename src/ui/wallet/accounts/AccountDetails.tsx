import { type ReactElement, useState } from 'react';
import type { Account, UnlockedWallet } from '../../../model/wallet.ts';
import { Identifier } from '../../shared/Identifier.tsx';
import { TextField } from '../../shared/TextField.tsx';
import { insist } from '../../shared/worker.ts';
import { navigate } from '../navigation.ts';
import { Form } from '../parts/Form.tsx';
import { Menu, MenuItem } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';
import { CURVE_NAMES } from '../words.ts';

export function AccountDetails({
  account,
  wallet,
}: {
  account: Account;
  wallet: UnlockedWallet;
}): ReactElement {
  const { publicKey } = account;
  const [name, setName] = useState(account.name);
  const facts = {
    'Public key': <Identifier value={publicKey} what="public key" />,
    'Account hash': <Identifier value={`account-hash-${account.accountHash}`} what="account hash" />,
    Curve: CURVE_NAMES[account.curve],
    Source: account.source === 'phrase' ? 'Recovery phrase' : 'Imported key',
  };
  return (
    <Page title={account.name} back="home">
      <dl className="card list">
        {Object.entries(facts).map(([label, value]) => (
          <div key={label} className="fact">
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <Form
        action="Rename"
        onSubmit={() => insist('wallet.renameAccount', { publicKey, name }).then(() => navigate('home'))}
      >
        <TextField label="Name" required value={name} onChange={setName} />
      </Form>
      <Menu>
        <MenuItem to={`export-key/${publicKey}`} title="Export secret key" />
        {wallet.accounts.length > 1 && (
          <MenuItem to={`remove-account/${publicKey}`} title="Remove account" destructive />
        )}
      </Menu>
    </Page>
  );
}
