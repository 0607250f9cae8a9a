import { type ReactElement, useState } from 'react';
import { Notice } from '../../shared/Notice.tsx';
import { TextField } from '../../shared/TextField.tsx';
import { callWorker } from '../../shared/worker.ts';
import { navigate, type Route } from '../navigation.ts';
import { ErasureLimits } from '../parts/Erasure.tsx';
import { Form } from '../parts/Form.tsx';
import { Page } from '../parts/Page.tsx';

export function Reset({ back }: { back: Route }): ReactElement {
  const [typed, setTyped] = useState('');
  async function reset(): Promise<void> {
    if (typed.trim().toLowerCase() !== 'erase')
      throw new Error('Nothing was erased. Type the word "erase" to go on.');
    await callWorker('wallet.reset', {});
    navigate('home');
  }
  return (
    <Page
      title="Reset the wallet"
      back={back}
      lead="Start again with an empty wallet, then restore your accounts. There is no other way past a forgotten password."
    >
      <Notice severity="danger" title="This erases every key in this browser">
        Sites, names, settings and history go too. An account comes back only from its recovery phrase, its
        key file, its Ledger or a backup. Without one, all that it holds is lost for good.
      </Notice>
      <Form action="Erase everything" destructive onSubmit={reset}>
        <TextField label='Type "erase" to confirm' required value={typed} onChange={setTyped} />
      </Form>
      <ErasureLimits>
        Those still open with your password, so erase the whole disk before you part with it.
      </ErasureLimits>
    </Page>
  );
}
