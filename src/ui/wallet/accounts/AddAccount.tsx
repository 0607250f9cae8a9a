import { type ReactElement, useState } from 'react';
import { TextField } from '../../shared/TextField.tsx';
import { callWorker } from '../../shared/worker.ts';
import { navigate } from '../navigation.ts';
import { Form } from '../parts/Form.tsx';
import { Menu, MenuItem } from '../parts/Link.tsx';
import { Page } from '../parts/Page.tsx';

export function AddAccount({ hasPhrase }: { hasPhrase: boolean }): ReactElement {
  const [name, setName] = useState('');
  const others = (
    <>
      <MenuItem to="connect-ledger" title="Connect a Ledger" hint="Its keys stay on the device" />
      <MenuItem to="import-key" title="Import a key" hint="A key file, or a key in hex or base64" />
    </>
  );
  if (!hasPhrase) {
    return (
      <Page
        title="Add account"
        back="home"
        lead="New accounts come from a recovery phrase, and this wallet has none yet."
      >
        <Menu>
          <MenuItem to="create" title="Create a recovery phrase" hint="24 new words" />
          <MenuItem to="restore-phrase" title="Restore a recovery phrase" hint="12 or 24 words" />
          {others}
        </Menu>
      </Page>
    );
  }
  return (
    <Page
      title="Add account"
      back="home"
      lead="The next account of your recovery phrase, in the same order as in Casper Wallet."
    >
      <Form
        action="Add account"
        onSubmit={() => callWorker('wallet.deriveAccount', { name }).then(() => navigate('home'))}
      >
        <TextField label="Name (optional)" value={name} onChange={setName} />
      </Form>
      <Menu title="Or bring your own">{others}</Menu>
    </Page>
  );
}
