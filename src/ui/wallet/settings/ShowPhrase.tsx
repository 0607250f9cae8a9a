import { type ReactElement, useState } from 'react';
import { callWorker } from '../../shared/worker.ts';
import { Done, Page } from '../parts/Page.tsx';
import { PhraseWarning, PhraseWords } from '../parts/Phrase.tsx';
import { ConfirmForm } from '../parts/passwords.tsx';

export function ShowPhrase(): ReactElement {
  const [phrase, setPhrase] = useState<string>();
  if (phrase) {
    return (
      <Done title="Your recovery phrase" next="settings">
        <PhraseWords phrase={phrase} />
        <p className="hint">It does not cover imported keys, which a backup does, or a Ledger’s accounts.</p>
      </Done>
    );
  }
  return (
    <Page title="Show recovery phrase" back="settings">
      <PhraseWarning />
      <ConfirmForm
        action="Show the words"
        onSubmit={(password) => callWorker('wallet.exportPhrase', { password }).then(setPhrase)}
      />
    </Page>
  );
}
