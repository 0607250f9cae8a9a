import { addAccount, editAccount, findAccount, isNameTaken } from './accounts.ts';
import { clashes } from './settings.ts';
import type { Contents } from './stored/contents.ts';

/**
 * Adds what a backup has and the wallet lacks. Nothing present is replaced, and the backup's sites are left out, as
 * one of them may have been revoked since.
 */
export function mergeBackup(present: Contents, backup: Contents): Contents {
  const phrase = present.phrase ?? backup.phrase;
  const { networks } = present.settings;
  const added = backup.settings.networks.filter((network) => !networks.some((own) => clashes(own, network)));
  let merged: Contents = {
    ...present,
    phrase,
    settings: { ...present.settings, networks: [...networks, ...added] },
  };
  for (const account of backup.accounts) {
    const phraseIndex = phrase === backup.phrase ? account.phraseIndex : undefined;
    if (!findAccount(merged, account.publicKey)) {
      merged = addAccount(
        merged,
        { ...account, phraseIndex },
        isNameTaken(merged, account.name) ? undefined : account.name,
      );
    } else if (phraseIndex !== undefined) {
      merged = editAccount(merged, account.publicKey, { phraseIndex });
    }
  }
  return merged;
}
