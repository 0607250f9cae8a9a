import { type ReactElement, useState } from 'react';
import { callWorker } from '../../shared/worker.ts';
import { Form } from '../parts/Form.tsx';
import { SecretArea } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import type { SecretStepProps } from './secret-step.ts';

export function EnterPhrase({ back, onSecret }: SecretStepProps): ReactElement {
  const [text, setText] = useState('');
  async function submit(): Promise<void> {
    await onSecret({ kind: 'phrase', phrase: await callWorker('wallet.checkPhrase', { phrase: text }) });
  }
  return (
    <Page
      title="Restore a recovery phrase"
      back={back}
      lead="Type or paste your 12 or 24 words. You get the same first account as in Casper Wallet, and Add account brings back the next ones."
    >
      <Form action="Continue" onSubmit={submit}>
        <SecretArea label="Recovery phrase" value={text} onChange={setText} />
      </Form>
    </Page>
  );
}
