import { type ReactElement, useState } from 'react';
import type { CasperWalletApi, Settings } from '../../../model/settings.ts';
import { Notice } from '../../shared/Notice.tsx';
import { insist } from '../../shared/worker.ts';
import { useNotices } from '../Notices.tsx';
import { navigate } from '../navigation.ts';
import { Form } from '../parts/Form.tsx';
import { Choices } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';

export const ANSWERERS: { value: CasperWalletApi; title: string; hint: string }[] = [
  {
    value: 'unless-replaced',
    title: 'Plainsign, unless another wallet is seen',
    hint: 'Right when Plainsign is your only Casper wallet. Once it sees another, it stands aside.',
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

/** With no settings, there is no wallet yet. */
export function OtherWallet({ settings }: { settings?: Settings }): ReactElement {
  const { otherWalletSeen, earlyChoice = 'unless-replaced' } = useNotices();
  const [picked, setChoice] = useState<CasperWalletApi>();
  const casperWalletApi = picked ?? settings?.casperWalletApi ?? earlyChoice;
  const back = settings ? 'settings' : 'home';
  const save = (): Promise<void> =>
    insist('wallet.chooseProvider', { casperWalletApi }).then(() => navigate(back));
  return (
    <Page
      title="Other wallets"
      back={back}
      lead="Most sites have a button for Casper Wallet. Plainsign can answer it, or leave that to another wallet."
    >
      {otherWalletSeen && <Notice severity="info">Another wallet has been seen in this browser.</Notice>}
      <Form action="Save" pinned onSubmit={save}>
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
