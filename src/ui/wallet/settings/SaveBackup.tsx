import { type ReactElement, useState } from 'react';
import { saveFile } from '../../shared/save-file.ts';
import { callWorker } from '../../shared/worker.ts';
import { Done, Page } from '../parts/Page.tsx';
import { ConfirmForm } from '../parts/passwords.tsx';

export function SaveBackup(): ReactElement {
  const [fileName, setFileName] = useState<string>();
  async function save(password: string): Promise<void> {
    const name = `plainsign-backup-${new Date().toISOString().slice(0, 10)}.json`;
    saveFile(name, await callWorker('wallet.exportBackup', { password }));
    setFileName(name);
  }
  if (fileName) {
    return (
      <Done title="Check your downloads" next="settings">
        <p className="lead">
          The backup is <strong>{fileName}</strong>. Keep a copy away from this computer, and save a new one
          after you import a key.
        </p>
      </Done>
    );
  }
  return (
    <Page
      title="Save a backup"
      back="settings"
      lead="One file with your phrase, keys, saved names, sites, settings and history. It is encrypted, and opens only with the password that you have now."
    >
      <ConfirmForm action="Save the backup" onSubmit={save} />
    </Page>
  );
}
