import { type ReactElement, useState } from 'react';
import type { CasperWalletApi, Settings } from '../../../model/settings.ts';
import { Notice } from '../../shared/Notice.tsx';
import { useNotices } from '../Notices.tsx';
import { Form } from '../parts/Form.tsx';
import { Choices } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import { saveSettings } from './save-settings.ts';

export const ANSWERERS: { value: CasperWalletApi; title: string; hint: string }[] = [
  {
    value: 'unless-replaced',
    title: 'Plainsign, unless another wallet steps in',
    hint: 'Right when Plainsign is your only Casper wallet. With two, a site may get either.',
  },
  {
    value: 'always',
    title: 'Always Plainsign',
    hint: 'Sites reach Plainsign even while Casper Wallet is installed.',
  },
  {
    value: 'never',
    title: 'The other wallet',
    hint: 'Plainsign leaves these sites alone. It still answers those that ask for Casper Signer, and signs files.',
  },
];

export function OtherWallet({ settings }: { settings: Settings }): ReactElement {
  const [casperWalletApi, setChoice] = useState(settings.casperWalletApi);
  const { otherWalletSeen } = useNotices();
  return (
    <Page
      title="Other wallets"
      back="settings"
      lead="Most sites have a button for Casper Wallet. Plainsign can answer it, or leave that to another wallet."
    >
      {otherWalletSeen && <Notice severity="info">Another wallet has been seen in this browser.</Notice>}
      <Form action="Save" pinned onSubmit={() => saveSettings({ casperWalletApi }, 'settings')}>
        <Choices
          legend="Who answers as Casper Wallet"
          options={ANSWERERS}
          chosen={casperWalletApi}
          onChange={setChoice}
        />
        <p className="hint">Sites that are open need a reload.</p>
      </Form>
    </Page>
  );
}
