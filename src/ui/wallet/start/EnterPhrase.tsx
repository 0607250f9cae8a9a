import { type ReactElement, useState } from 'react';
import type { DerivedKey } from '../../../model/wallet.ts';
import { insist } from '../../shared/worker.ts';
import { Form } from '../parts/Form.tsx';
import { SecretArea } from '../parts/fields.tsx';
import { Page } from '../parts/Page.tsx';
import { listKeys, PickAccounts } from './PickAccounts.tsx';
import type { SecretStepProps } from './secret-step.ts';

export function EnterPhrase({ back, wallet, onSecret }: SecretStepProps): ReactElement {
  const [phrase, setPhrase] = useState('');
  const [first, setFirst] = useState<DerivedKey[]>();
  const list = (from: number): Promise<DerivedKey[]> =>
    listKeys(from, (index) => insist('wallet.phraseAccount', { phrase, index }));
  if (first) {
    return (
      <PickAccounts
        noun="Account"
        lead="These are the first accounts of your phrase, in the same order as in Casper Wallet. You can add others later."
        first={first}
        list={list}
        wallet={wallet}
        onBack={() => setFirst(undefined)}
        onPicked={(keys) => onSecret({ kind: 'phrase', phrase, indexes: keys.map(({ index }) => index) })}
      />
    );
  }
  return (
    <Page
      title="Restore a recovery phrase"
      back={back}
      lead="Type or paste your 12 or 24 words. They do not leave this browser. Never enter a Ledger’s phrase: connect the Ledger instead."
    >
      <Form action="Continue" onSubmit={() => list(0).then(setFirst)}>
        <SecretArea label="Recovery phrase" value={phrase} onChange={setPhrase} />
      </Form>
    </Page>
  );
}
