import type { RestoreOutcome, Secret } from '../model/wallet.ts';
import { WalletError } from './error.ts';
import { mergeBackup, onLedgerWithKeyIn } from './merge.ts';
import { firstContents } from './secrets.ts';
import { type Backup, backupOpener } from './stored/backup.ts';
import { HISTORY, type History, newHistoryKey } from './stored/history.ts';
import type { Leftovers } from './stored/leftovers.ts';
import { EMPTY_LOG, mergeLogs } from './stored/log.ts';
import { newPasswordKey } from './stored/password-box.ts';
import { ifPossible } from './stored/store.ts';
import type { Vault } from './stored/vault.ts';

// From set-up to reset. In each operation one write decides: before it nothing has changed, and nothing after it is
// reported as a failure.

export interface Stored {
  vault: Vault;
  history: History;
  leftovers: Leftovers;
}

async function create(
  { vault, history }: Stored,
  { contents, log }: Backup,
  password: string,
): Promise<void> {
  const passwordKey = await newPasswordKey(password);
  // A site may have been blocked before there was a wallet.
  const open = { contents: await vault.hints.applyTo(contents), passwordKey };
  await vault.writeUnderNewKey(open, await history.itemsFor(contents.historyKey, log));
}

export async function setUp(stored: Stored, password: string, secret: Secret): Promise<void> {
  if (await stored.vault.exists()) throw new WalletError('A wallet is already set up in this browser.');
  await create(stored, { contents: await firstContents(secret), log: EMPTY_LOG }, password);
}

export async function unlock({ vault, history, leftovers }: Stored, password: string): Promise<void> {
  const open = await vault.openWithPassword(password);
  // Saves migrations, and what was done to sites while locked. If it fails, both are applied again on each read.
  const write = (): Promise<void> => vault.write(open).then(() => vault.hints.forgetWaiting());
  await ifPossible((await vault.isOutdated()) ? leftovers.scrubAfter(write) : write());
  await vault.keepUnlocked(open.passwordKey);
  // What cannot be saved now goes on waiting.
  await ifPossible(history.addHeld(open.contents.historyKey));
}

/** The history gets a new key too, or the old password and an old copy would open all that is recorded later. */
export async function changePassword(stored: Stored, password: string, newPassword: string): Promise<void> {
  const { vault, history, leftovers } = stored;
  const { contents } = await vault.confirm(password);
  const passwordKey = await newPasswordKey(newPassword);
  const { log, problem } = await history.read(contents.historyKey);
  // A history that does not open is left as it is, and keeps the key that a newer version would need.
  const historyKey = problem ? contents.historyKey : newHistoryKey();
  const alongside = problem ? {} : await history.itemsFor(historyKey, log);
  await leftovers.scrubAfter(() =>
    vault.writeUnderNewKey({ contents: { ...contents, historyKey }, passwordKey }, alongside),
  );
}

/** The grants stay. With a new key, since a history that did not open has kept its old one through any change of password. */
export async function clearHistory({ vault, history, leftovers }: Stored): Promise<void> {
  const open = await vault.open();
  const contents = { ...open.contents, historyKey: newHistoryKey() };
  await ifPossible(history.addHeld(open.contents.historyKey));
  const { grants, droppedFrom } = (await history.read(open.contents.historyKey)).log;
  const emptied = await history.itemsFor(contents.historyKey, { ...EMPTY_LOG, grants, droppedFrom });
  await leftovers.scrubAfter(() => vault.write({ ...open, contents }, emptied));
  await ifPossible(history.forgetHeld());
}

export async function reset({ vault, history, leftovers }: Stored): Promise<void> {
  await leftovers.scrubAfter(() => vault.erase([HISTORY]));
  await ifPossible(history.forgetHeld());
}

export async function restoreBackup(stored: Stored, text: string, password: string): Promise<RestoreOutcome> {
  const { vault, history } = stored;
  const openBackup = backupOpener(text);
  const present = (await vault.exists()) ? await vault.open() : undefined;
  const backup = await vault.backupAttempts.check(() => openBackup(password));
  if (!present) {
    const contents = { ...backup.contents, historyKey: newHistoryKey() };
    await create(stored, { ...backup, contents }, password);
    return { addedAccounts: contents.accounts.length, phraseLeftOut: false };
  }
  const contents = mergeBackup(present.contents, backup.contents);
  const { log, problem } = await history.read(contents.historyKey);
  const keysLeftOut = onLedgerWithKeyIn(contents, backup.contents);
  const merged = mergeLogs(log, backup.log, 'older');
  await vault.write(
    { ...present, contents },
    problem ? {} : await history.itemsFor(contents.historyKey, merged),
  );
  return {
    addedAccounts: contents.accounts.length - present.contents.accounts.length,
    phraseLeftOut: backup.contents.phrase !== undefined && backup.contents.phrase !== contents.phrase,
    keysLeftOut: keysLeftOut.length > 0 ? keysLeftOut : undefined,
    historyProblem: problem,
  };
}
