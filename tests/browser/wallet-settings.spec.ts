import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { PHRASE, WalletPages } from './support/wallet-pages.ts';

test("networks: a public one's node is edited, and the user's own comes and goes", async ({ extension }) => {
  const ui = await WalletPages.withPhrase(extension);
  await ui.follow('Network: Mainnet');
  await ui.follow('Edit Testnet');
  await ui.submit({ 'Node URL': 'http://node.example/rpc' });
  await ui.alerts('must start with https://');
  await ui.check('network-public');
  await ui.submit({ 'Node URL': '' });
  await ui.at('Networks');

  await ui.follow('Add network');
  await ui.at('Add network', 'network-add');
  await ui.submit({
    Name: 'Local',
    'Chain name': 'net/1 + 50%',
    'Node URL': 'http://localhost:11101/rpc',
    'Auction contract (optional)': `hash-${'AB'.repeat(32)}`,
  });
  await ui.press(/^Local/);
  await expect(ui.page.getByRole('link', { name: 'Network: Local' })).toBeVisible();
  await ui.check('networks');
  expect((await ui.state()).settings.networks.slice(1)).toEqual([
    { chainName: 'casper-test', label: 'Testnet' },
    {
      chainName: 'net/1 + 50%',
      label: 'Local',
      nodeUrl: 'http://localhost:11101/rpc',
      auctionContract: 'ab'.repeat(32),
    },
  ]);

  await ui.follow('Edit Local');
  await ui.at('Local', 'network-own');
  await ui.press('Remove network');
  await expect(ui.page.getByRole('link', { name: 'Network: Mainnet' })).toBeVisible();
});

test('look-ups, gateways and the auto-lock time are saved', async ({ extension }) => {
  const ui = await WalletPages.withPhrase(extension);
  await ui.follow('Settings');
  await ui.at('Settings', 'settings');
  await ui.follow('Look-ups and privacy');
  await ui.at('Look-ups and privacy', 'privacy');
  await ui.press(/^Nothing/, 'radio', 'ArrowUp');
  await ui.submit({ 'IPFS gateway': 'https://ipfs.example/' });
  await ui.follow('Auto-lock');
  await ui.at('Auto-lock', 'auto-lock');
  await ui.press('15 minutes', 'radio', 'ArrowUp');
  await ui.press('Save');
  await expect(ui.page.getByRole('link', { name: 'Auto-lock' })).toContainText('After 5 minutes');
  expect((await ui.state()).settings).toMatchObject({
    lookups: 'node-only',
    ipfsGateway: 'https://ipfs.example',
    autoLockMinutes: 5,
  });
});

test('a phrase on screen goes when the wallet locks by itself, and needs the password again', async ({
  extension,
}) => {
  const ui = await WalletPages.withPhrase(extension);
  await ui.follow('Settings');
  await ui.follow('Show recovery phrase');
  await ui.at('Show recovery phrase', 'phrase-ask');
  await ui.submit({ Password: PASSWORD });
  await ui.at('Your recovery phrase', 'phrase');
  expect((await ui.phraseShown()).join(' ')).toBe(PHRASE);
  await extension.send('wallet.updateSettings', { autoLockMinutes: 0.06 });
  await ui.at('Unlock Plainsign');
  await ui.submit({ Password: PASSWORD });
  await ui.at('Show recovery phrase');
  expect(await ui.phraseShown()).toEqual([]);
});

test('the password is changed, and wrong ones are slowed down through a stopped worker', async ({
  extension,
}) => {
  const next = 'a brand new password';
  const ui = await WalletPages.withPhrase(extension);
  await ui.follow('Settings');
  await ui.follow('Change password');
  await ui.at('Change password', 'password');
  await ui.type('Current password', PASSWORD);
  await ui.choosePassword(next);
  await ui.at('Password changed', 'password-changed');
  await ui.follow('Accounts');
  await ui.press(/^Lock$/);
  await ui.at('Unlock Plainsign', 'locked');

  for (let attempt = 0; attempt < 2; attempt++) {
    await expect(extension.send('wallet.unlock', { password: PASSWORD })).rejects.toThrow('Wrong password');
  }
  await extension.stopWorker();
  await ui.submit({ Password: PASSWORD });
  await expect(ui.page.getByRole('button', { name: /Try again in \d s/ })).toBeDisabled();
  await expect(ui.page.getByRole('button', { name: 'Unlock' })).toBeEnabled();
  await ui.submit({ Password: next });
  await ui.at('Accounts');
});
