import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { newKey } from '../support/keys.ts';
import { DiskProfile } from './support/disk-profile.ts';
import { PASSWORD } from './support/extension.ts';
import { PHRASE, WalletPages } from './support/wallet-pages.ts';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async profile({}, use, testInfo) {
    const profile = new DiskProfile(testInfo.outputPath());
    await use(profile);
    await profile.stop();
  },
});

// What release 0.1.0 wrote.
const released = (name) =>
  readFileSync(new URL(`../fixtures/stored/format-1/${name}.json`, import.meta.url), 'utf8');
const RELEASED_PASSWORD = 'correct horse battery';

test('no file of the profile holds what was replaced by a removal, a new password or a reset', async ({
  profile,
}) => {
  profile.install();
  let extension = await profile.start();
  const seen = { vault: [], history: [] };
  const stored = () => extension.tab.evaluate(() => chrome.storage.local.get(null));
  const send = async (type, request?) => {
    await extension.send(type, request);
    const items = await stored();
    for (const [name, versions] of Object.entries(seen))
      if (items[name] && items[name].nonce !== versions.at(-1)?.nonce) versions.push(items[name]);
  };
  const expectOnlyTheLast = async (name) => {
    await expect.poll(() => profile.filesHolding(seen[name].slice(0, -1))).toEqual([]);
    expect(profile.filesHolding(seen[name].slice(-1))).not.toEqual([]);
  };

  const key = newKey();
  await send('wallet.setUp', { password: PASSWORD, secret: { kind: 'phrase', phrase: PHRASE } });
  await send('wallet.updateSettings', { lookups: 'nothing' });
  await send('wallet.importKey', { text: key.pem });
  await send('wallet.deriveAccount');
  // The search finds what an ordinary write leaves behind.
  expect(profile.filesHolding(seen.vault.slice(0, 1))).not.toEqual([]);
  await send('wallet.removeAccount', { publicKey: key.publicKey, password: PASSWORD });
  await expectOnlyTheLast('vault');

  const newPassword = 'a brand new password';
  await send('wallet.changePassword', { password: PASSWORD, newPassword });
  expect(seen.history).toHaveLength(2);
  await expectOnlyTheLast('vault');
  await expectOnlyTheLast('history');
  expect(Object.keys(await stored()).sort()).toEqual(['history', 'siteHints', 'vault']);

  const before = await extension.send('wallet.state');
  extension = await profile.start();
  expect(await extension.send('wallet.state')).toEqual({ status: 'locked' });
  await send('wallet.unlock', { password: newPassword });
  expect(await extension.send('wallet.state')).toEqual(before);

  await send('wallet.reset');
  await profile.stop();
  expect(profile.filesHolding([...seen.vault, ...seen.history])).toEqual([]);
});

test('a profile of release 0.1.0 opens whole after the update, and loses the vaults that it had replaced @release', async ({
  profile,
}) => {
  const local = JSON.parse(released('local'));
  const expected = JSON.parse(released('expected'));
  const replaced = JSON.parse(released('backup'));
  profile.installEmpty('0.0.1');
  const { tab } = await profile.start();
  for (const items of [{ ...local, vault: replaced }, local])
    await tab.evaluate((added) => chrome.storage.local.set(added), items);
  await profile.stop();
  expect(profile.filesHolding([replaced])).not.toEqual([]);

  profile.install();
  let extension = await profile.start();
  await expect.poll(() => profile.filesHolding([replaced])).toEqual([]);
  const expectEverything = async () => {
    expect(await extension.send('wallet.state')).toMatchObject(expected.state);
    expect((await extension.send('wallet.history')).entries).toEqual(expected.history);
  };
  const ui = await WalletPages.of(extension);
  await ui.page.bringToFront();
  await ui.submit({ Password: RELEASED_PASSWORD });
  await ui.at('Accounts');
  await expectEverything();
  expect((await ui.stored()).vault.format).toBe(3);
  await expect.poll(() => profile.filesHolding([local.vault])).toEqual([]);

  extension = await profile.start();
  await extension.send('wallet.unlock', { password: RELEASED_PASSWORD });
  await expectEverything();

  await extension.send('wallet.reset');
  await extension.send('wallet.restoreBackup', { text: released('backup'), password: RELEASED_PASSWORD });
  await expectEverything();
});
