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
import { CheckOnLedger } from './CheckOnLedger.tsx';

const SOURCES: Record<Account['source'], string> = {
  phrase: 'Your recovery phrase',
  imported: 'An imported key',
  ledger: 'A Ledger',
};

export function AccountDetails({
  account,
  wallet,
}: {
  account: Account;
  wallet: UnlockedWallet;
}): ReactElement {
  const { publicKey, ledgerIndex } = account;
  const [name, setName] = useState(account.name);
  const isRemovable = wallet.accounts.length > 1;
  const facts = {
    'Public key': <Identifier value={publicKey} what="public key" />,
    'Account hash': <Identifier value={`account-hash-${account.accountHash}`} what="account hash" />,
    'Key type': CURVE_NAMES[account.curve],
    'Comes from': SOURCES[account.source],
    ...(ledgerIndex !== undefined && { Path: <span className="mono">m/44'/506'/0'/0/{ledgerIndex}</span> }),
  };
  return (
    <Page
      title={account.name}
      back="home"
      lead="The public key and the account hash are two forms of this account’s address. Both are safe to share."
    >
      <dl className="card list">
        {Object.entries(facts).map(([label, value]) => (
          <div key={label} className="fact">
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {ledgerIndex !== undefined && <CheckOnLedger index={ledgerIndex} publicKey={publicKey} />}
      <Form
        action="Rename"
        onSubmit={() => insist('wallet.renameAccount', { publicKey, name }).then(() => navigate('home'))}
      >
        <TextField label="Name" required value={name} onChange={setName} />
      </Form>
      {(ledgerIndex === undefined || isRemovable) && (
        <Menu>
          {ledgerIndex === undefined && <MenuItem to={`export-key/${publicKey}`} title="Export secret key" />}
          {isRemovable && <MenuItem to={`remove-account/${publicKey}`} title="Remove account" destructive />}
        </Menu>
      )}
    </Page>
  );
}
