import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { PHRASE, WalletPages } from './support/wallet-pages.ts';

test('networks, look-ups, the auto-lock time, the other wallet and saved names are set', async ({
  extension,
}) => {
  const ui = await WalletPages.prepared(extension);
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
    'Block explorer (optional)': 'http://localhost:3000/tx',
    'Auction contract (optional)': `hash-${'AB'.repeat(32)}`,
  });
  await ui.press(/^Local/);
  await expect(ui.page.getByRole('link', { name: 'Network: Local' })).toBeVisible();
  await ui.check('networks');
  expect((await ui.state()).settings.networks.slice(1)).toEqual([
    { chainName: 'casper-test', label: 'Testnet', explorerUrl: 'https://testnet.cspr.live/transaction/' },
    {
      chainName: 'net/1 + 50%',
      label: 'Local',
      nodeUrl: 'http://localhost:11101/rpc',
      explorerUrl: 'http://localhost:3000/tx/',
      auctionContract: 'ab'.repeat(32),
    },
  ]);

  await ui.follow('Edit Local');
  await ui.at('Local', 'network-own');
  await ui.press('Remove network');
  await expect(ui.page.getByRole('link', { name: 'Network: Mainnet' })).toBeVisible();

  await ui.follow('Settings');
  await ui.at('Settings', 'settings');
  await ui.follow('Look-ups and privacy');
  await expect(ui.page.getByRole('checkbox')).toBeDisabled();
  await ui.press(/^Nothing/, 'radio', 'ArrowUp');
  await ui.at('Look-ups and privacy', 'privacy');
  await ui.press(/^Show what would happen/, 'checkbox', 'Space');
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
    dryRun: false,
  });

  await ui.page.evaluate(() => chrome.storage.local.set({ otherWalletSeen: true }));
  await ui.follow('Accounts');
  await expect(ui.page.getByText('Another Casper wallet seems to be installed')).toBeVisible();
  await ui.check('other-wallet-seen');
  await ui.follow('Choose which');
  await ui.at('Other wallets', 'other-wallet');
  await ui.press(/^Plainsign, unless/, 'radio', 'ArrowDown');
  await ui.press('Save');
  await expect(ui.page.getByRole('link', { name: 'Other wallets' })).toContainText('Always Plainsign');

  const address = `account-hash-${'c3'.repeat(32)}`;
  await ui.follow('Saved names');
  await ui.follow('Add a name');
  await ui.submit({ Address: address.slice(0, -2), Name: 'Ann' });
  await ui.alerts('not an address');
  await ui.check('name-add');
  await ui.submit({ Address: address });
  await ui.at('Saved names', 'names');
  await ui.follow(/^Ann/);
  await ui.submit({ Name: 'Ann Lee' });
  await ui.follow(/^Ann Lee/);
  await ui.press('Forget this name');
  await expect(ui.page.getByText('No names yet')).toBeVisible();

  await ui.store({ leftovers: true });
  await expect(ui.page.getByText('Older copies of the wallet')).toBeVisible();
  await ui.check('leftovers');
  await ui.press('Try again');
  await expect(ui.page.getByText('Older copies of the wallet')).toBeHidden();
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
  const ui = await WalletPages.prepared(extension);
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
