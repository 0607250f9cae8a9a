import { type ReactElement, useState } from 'react';
import type { RestoreOutcome } from '../../../model/wallet.ts';
import { Notice } from '../../shared/Notice.tsx';
import { callWorker } from '../../shared/worker.ts';
import { Form } from '../parts/Form.tsx';
import { FileField } from '../parts/fields.tsx';
import { Done, Page } from '../parts/Page.tsx';
import { PasswordField } from '../parts/passwords.tsx';
import { readFile } from '../read-file.ts';
import { counted } from '../words.ts';

export function RestoreBackup({ isFirst }: { isFirst: boolean }): ReactElement {
  const [file, setFile] = useState<File>();
  const [password, setPassword] = useState('');
  const [outcome, setOutcome] = useState<RestoreOutcome>();

  async function restore(): Promise<void> {
    if (!file) throw new Error('Choose a backup file.');
    setOutcome(await callWorker('wallet.restoreBackup', { text: await readFile(file), password }));
    setPassword('');
  }

  if (outcome) {
    return (
      <Done title="Backup restored" next="home">
        <p className="lead">
          {outcome.addedAccounts
            ? `Added ${counted(outcome.addedAccounts, 'account')}.`
            : 'This wallet already had every account in the backup.'}
        </p>
        {outcome.phraseLeftOut && (
          <Notice severity="warning" title="Keep the backup file">
            It has another recovery phrase than this wallet. Its accounts are here as imported keys, but its
            phrase is not.
          </Notice>
        )}
        {outcome.keysLeftOut && (
          <Notice severity="warning" title="The backup holds a key that is on your Ledger">
            The secret key of {outcome.keysLeftOut.join(', ')} was left out, so it signs on the Ledger as
            before. Keep the backup as safe as the Ledger’s own phrase.
          </Notice>
        )}
        {outcome.historyProblem && (
          <Notice severity="warning" title="The backup’s history was left out">
            {outcome.historyProblem} Clear it under History, then restore again.
          </Notice>
        )}
      </Done>
    );
  }
  return (
    <Page
      title="Restore a backup"
      back={isFirst ? 'home' : 'settings'}
      lead={
        isFirst
          ? "Everything in the backup comes back, and its password becomes this wallet's."
          : 'This adds the accounts, saved names, networks and history that are missing here. Your present keys, sites, settings and password stay.'
      }
    >
      <Form action="Restore" onSubmit={restore}>
        <FileField label="Backup file" required onChange={setFile} />
        <PasswordField label="The backup's password" value={password} onChange={setPassword} />
      </Form>
    </Page>
  );
}
