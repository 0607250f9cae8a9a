import { type ReactElement, useState } from 'react';
import type { Secret, UnlockedWallet } from '../../../model/wallet.ts';
import { callWorker } from '../../shared/worker.ts';
import { navigate, type Route } from '../navigation.ts';
import { Page } from '../parts/Page.tsx';
import { NewPasswordForm } from '../parts/passwords.tsx';
import { ConnectLedger } from './ConnectLedger.tsx';
import { CreatePhrase } from './CreatePhrase.tsx';
import { EnterKey } from './EnterKey.tsx';
import { EnterPhrase } from './EnterPhrase.tsx';
import type { SecretStepProps } from './secret-step.ts';

const STEPS = {
  create: CreatePhrase,
  'restore-phrase': EnterPhrase,
  'import-key': EnterKey,
  'connect-ledger': ConnectLedger,
};

export const isSecretScreen = (screen: string): screen is keyof typeof STEPS => Object.hasOwn(STEPS, screen);

/** Takes a phrase, a key or a Ledger's accounts. The first one sets the wallet up, so a password follows it. */
export function AddSecret({
  screen,
  wallet,
}: {
  screen: keyof typeof STEPS;
  wallet?: UnlockedWallet;
}): ReactElement {
  const [secret, setSecret] = useState<Secret>();
  const isFirst = wallet === undefined;
  const back: Route = isFirst ? 'home' : 'add-account';

  const take: SecretStepProps['onSecret'] = async (given) => {
    if (isFirst) return setSecret(given);
    if (given.kind === 'key') await callWorker('wallet.importKey', given);
    else if (given.kind === 'ledger') await callWorker('wallet.addLedger', given);
    else await callWorker('wallet.addPhrase', given);
    navigate('home');
  };

  const Step = STEPS[screen];
  if (!secret) return <Step back={back} wallet={wallet} onSecret={take} />;
  return (
    <Page
      title="Choose a password"
      back={back}
      lead={`It encrypts your ${secret.kind === 'ledger' ? 'list of accounts, your sites and your history' : 'keys'} in this browser. Nobody can recover it for you.`}
    >
      <NewPasswordForm
        action="Finish"
        onSubmit={(password) => callWorker('wallet.setUp', { password, secret }).then(() => navigate('home'))}
      />
    </Page>
  );
}
