import { accountAt, savedName } from '../model/address-names.ts';
import { MAX_NAME_LENGTH } from '../model/wallet.ts';
import { addAccount, editAccount, findAccount } from './accounts.ts';
import { isNameTaken } from './names.ts';
import { clashes } from './settings.ts';
import type { Contents, StoredAccount } from './stored/contents.ts';
import { mergeTrust } from './trust.ts';

function withAccount(contents: Contents, account: StoredAccount): Contents {
  const present = findAccount(contents, account.publicKey);
  if (!present) return addAccount(contents, account, isNameTaken(contents, account.name) ? '' : account.name);
  const phraseIndex = 'secret' in account && 'secret' in present ? account.phraseIndex : undefined;
  return phraseIndex === undefined ? contents : editAccount(contents, account.publicKey, { phraseIndex });
}

/** Where another address has the name already, the one from the backup gets a number. */
function withName(contents: Contents, saved: Contents['addressNames'][number]): Contents {
  const { addressNames } = contents;
  if (accountAt(contents.accounts, saved.address) || savedName(addressNames, saved.address)) return contents;
  let { name } = saved;
  for (let number = 2; isNameTaken(contents, name); number++) {
    name = `${saved.name.slice(0, MAX_NAME_LENGTH - ` (${number})`.length).toWellFormed()} (${number})`;
  }
  return { ...contents, addressNames: [...addressNames, { ...saved, name }] };
}

/**
 * Adds what a backup has and the wallet lacks. Nothing present is replaced, and the backup's sites are left out, as
 * one of them may have been revoked or unblocked since.
 */
export function mergeBackup(present: Contents, backup: Contents): Contents {
  const phrase = present.phrase ?? backup.phrase;
  const { networks } = present.settings;
  const added = backup.settings.networks.filter((network) => !networks.some((own) => clashes(own, network)));
  const settings = { ...present.settings, networks: [...networks, ...added] };
  const accounts = backup.accounts.map((account) =>
    phrase === backup.phrase ? account : { ...account, phraseIndex: undefined },
  );
  const merged = { ...present, phrase, settings, trusted: mergeTrust(present.trusted, backup.trusted) };
  return backup.addressNames.reduce(withName, accounts.reduce(withAccount, merged));
}

/** The names of Ledger accounts whose secret the backup holds. Taking it in would let them sign without the device. */
export function onLedgerWithKeyIn({ accounts }: Contents, backup: Contents): string[] {
  const hasKey = (account: StoredAccount | undefined): boolean =>
    account !== undefined && 'secret' in account;
  return accounts
    .filter((own) => !hasKey(own) && hasKey(findAccount(backup, own.publicKey)))
    .map(({ name }) => name);
}
