import { readFileSync } from 'node:fs';
import { newKey } from '../support/keys.ts';
import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { WalletPages } from './support/wallet-pages.ts';

const fixture = (name) =>
  readFileSync(new URL(`../fixtures/stored/format-1/${name}.json`, import.meta.url), 'utf8');
const FIXTURE_PASSWORD = 'correct horse battery';

test('a backup brings everything back after a forgotten password and a reset, and another only adds', async ({
  extension,
}) => {
  const ui = await WalletPages.withPhrase(extension);
  await extension.send('wallet.importKey', { text: newKey().pem, name: 'Imported' });
  const before = await ui.state();
  await ui.follow('Settings');
  await ui.follow('Save a backup');
  await ui.at('Save a backup', 'backup');
  const backup = await ui.download(() => ui.submit({ Password: PASSWORD }));
  await ui.at('Check your downloads', 'backup-saved');

  await ui.press(/^Lock$/);
  await ui.follow('Forgot the password?');
  await ui.at('Reset the wallet', 'reset');
  await ui.submit({ 'Type "erase" to confirm': 'yes' });
  await ui.alerts('Nothing was erased');
  await ui.submit({ 'Type "erase" to confirm': 'erase' });
  await ui.at('Know what you sign');
  expect(await ui.stored()).toEqual({});

  await ui.follow('Restore a backup');
  await ui.at('Restore a backup', 'restore-backup');
  await ui.chooseFile('Backup file', 'cut.json', backup.slice(0, 500));
  await ui.submit({ "The backup's password": PASSWORD });
  await ui.alerts('The backup is damaged');
  await ui.chooseFile('Backup file', 'backup.json', backup);
  await ui.press(/^Restore$/);
  await ui.at('Backup restored');
  expect(await ui.state()).toEqual(before);

  const [own] = before.accounts;
  await ui.follow('Done');
  await ui.follow('Settings');
  await ui.follow('Restore a backup');
  await ui.chooseFile('Backup file', 'backup.json', fixture('backup'));
  await ui.submit({ "The backup's password": FIXTURE_PASSWORD });
  await ui.at('Backup restored', 'backup-merged');
  await expect(ui.page.getByText('Added 3 accounts')).toBeVisible();
  await expect(ui.page.getByText('another recovery phrase')).toBeVisible();
  expect((await ui.state()).accounts[0]).toEqual(own);
});

test('a damaged history, and a damaged or newer vault, are named as such and left untouched', async ({
  extension,
}) => {
  const ui = await WalletPages.of(extension);
  const stored = JSON.parse(fixture('local'));
  await ui.store(stored);
  await ui.submit({ Password: FIXTURE_PASSWORD });
  await ui.follow('History');
  await expect(ui.page.getByText('Send 250 CSPR')).toBeVisible();
  await ui.check('history-transactions');

  const history = { ...stored.history, nonce: '00'.repeat(12) };
  await ui.store({ history });
  await ui.alerts('The stored history is damaged');
  await ui.check('history-damaged');
  expect((await ui.stored()).history).toEqual(history);

  await extension.send('wallet.reset');
  for (const [name, change, reason] of [
    ['damaged', { ciphertext: 'AAAA' }, 'is damaged'],
    ['newer', { format: 99 }, 'newer version'],
  ]) {
    const vault = { ...stored.vault, ...change };
    await ui.store({ vault });
    await ui.at('This wallet cannot be opened', `unreadable-${name}`);
    await expect(ui.page.getByText(reason)).toBeVisible();
    const setUp = extension.send('wallet.setUp', {
      password: PASSWORD,
      secret: { kind: 'key', text: newKey().pem },
    });
    await expect(setUp).rejects.toThrow('already set up');
    await expect(extension.send('wallet.unlock', { password: FIXTURE_PASSWORD })).rejects.toThrow(reason);
    expect(await ui.stored()).toEqual({ vault });
  }
});

test('an erasure that was cut short is owned up to, and can be finished', async ({ extension }) => {
  const ui = await WalletPages.prepared(extension);
  await ui.store({ leftovers: true });
  const notice = ui.page.getByText('Older copies of the wallet are still on this computer');
  await expect(notice).toBeVisible();
  await ui.check('leftovers');
  await ui.press('Try again');
  await expect(notice).toHaveCount(0);
  expect(await ui.stored()).not.toHaveProperty('leftovers');
});
