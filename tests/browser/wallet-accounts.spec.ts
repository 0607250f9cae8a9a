import { createPrivateKey } from 'node:crypto';
import { newKey } from '../support/keys.ts';
import { PASSWORD, press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { WalletPages } from './support/wallet-pages.ts';

const LONG_NAME = 'W'.repeat(40);

test('accounts are added, switched, copied, renamed and removed', async ({ extension }) => {
  const ui = await WalletPages.withPhrase(extension);
  await ui.follow('Add account');
  await ui.at('Add account', 'add-account');
  await ui.submit({ 'Name (optional)': 'Savings' });
  await ui.at('Accounts', 'accounts');
  const [first, savings] = (await ui.state()).accounts;

  await ui.press(/^Savings/);
  await expect(ui.page.getByRole('button', { pressed: true })).toContainText('Savings');
  expect((await ui.state()).activeKey).toBe(savings.publicKey);

  await ui.press('Copy public key of Savings');
  await expect(ui.page.getByRole('status').filter({ hasText: 'Copied' })).toHaveCount(1);
  await ui.follow('Details of Savings');
  await ui.at('Savings', 'account');
  await ui.type('Name', '');
  await ui.page.keyboard.press('ControlOrMeta+v');
  await expect(ui.page.getByLabel('Name', { exact: true })).toHaveValue(savings.publicKey);

  await ui.submit({ Name: 'account 1' });
  await ui.alerts('already named');
  await ui.submit({ Name: LONG_NAME });
  await ui.at('Accounts', 'accounts-long-name');
  await ui.follow(`Details of ${LONG_NAME}`);
  await ui.at(LONG_NAME, 'account-long-name');
  await ui.follow('Remove account');
  await ui.at('Remove account', 'remove-derived');
  await ui.submit({ Password: PASSWORD });
  await ui.at('Accounts');
  expect(await ui.state()).toMatchObject({ accounts: [first], activeKey: first.publicKey });
});

test('a key is exported only after the password, as a PEM that OpenSSL reads', async ({ extension }) => {
  const ui = await WalletPages.withPhrase(extension);
  const { pem } = newKey('secp256k1');
  await extension.send('wallet.importKey', { text: pem, name: 'Validator' });
  await ui.follow('Details of Validator');
  await ui.follow('Remove account');
  await ui.at('Remove account', 'remove-imported');
  await ui.follow('Back');
  await ui.follow('Export secret key');
  await ui.at('Export secret key', 'export-key');
  await ui.submit({ Password: 'not the password' });
  await ui.alerts('Wrong password');
  await ui.submit({ Password: PASSWORD });
  await ui.at('Your secret key is ready', 'export-key-ready');
  const saved = await ui.download(() => ui.press('Save the file'));
  expect(createPrivateKey(saved).export({ format: 'jwk' })).toEqual(
    createPrivateKey(pem).export({ format: 'jwk' }),
  );
});

test('a site loses one account, then all', async ({ extension, dapp, site, accounts }) => {
  const ui = await WalletPages.of(extension);
  await ui.page.bringToFront();
  await ui.follow('Sites');
  await ui.at('Connected sites', 'sites');
  await ui.press(`Disconnect Account 1 from ${site.origin}`);
  await expect
    .poll(async () => (await ui.state()).sites)
    .toEqual([{ origin: site.origin, accounts: [accounts[1]] }]);
  await ui.at('Connected sites');
  await ui.press(`Revoke ${site.origin}`);
  await expect(ui.page.getByText('No sites yet')).toBeVisible();
  await ui.check('sites-empty');
  expect(await dapp.evaluate(() => CasperWalletProvider().isConnected())).toBe(false);
});

test('a site that disconnects while the wallet is locked stays disconnected', async ({
  extension,
  dapp,
  site,
  accounts,
}) => {
  const ui = await WalletPages.of(extension);
  expect((await ui.state()).sites[0].accounts).toEqual(expect.arrayContaining(accounts));
  await extension.send('wallet.lock');
  await dapp.evaluate(() => casperlabsHelper.disconnectFromSite());
  await extension.stopWorker();
  await ui.page.bringToFront();
  await ui.submit({ Password: PASSWORD });
  await ui.follow('Sites');
  await expect(ui.page.getByRole('region', { name: site.origin })).toContainText('Not connected');
  await ui.check('sites-saved');
  await ui.press(`Forget ${site.origin}`);
  await expect(ui.page.getByText('No sites yet')).toBeVisible();
});

test('the history lists what was signed and refused, and is cleared', async ({
  extension,
  dapp,
  site,
  accounts,
}) => {
  const answers = dapp.evaluate(async (key) => {
    const provider = CasperWalletProvider();
    return (await Promise.all([provider.signMessage('one', key), provider.signMessage('two', key)])).length;
  }, accounts[0]);
  const approval = await extension.approval();
  await expect(approval.getByText('Request 1 of 2')).toBeVisible();
  await press(approval, 'Sign');
  await expect(approval.getByText('Request 1 of 2')).toBeHidden();
  await extension.finish('Cancel');
  await answers;

  const ui = await WalletPages.of(extension);
  await ui.page.bringToFront();
  await ui.follow('History');
  await ui.at('History');
  await expect(ui.page.getByRole('listitem')).toContainText([/Refused.*Account 1/, /Signed.*Account 1/]);
  await expect(ui.page.getByRole('listitem').first()).toContainText(site.origin);
  await ui.check('history');
  expect(JSON.stringify(await ui.stored())).not.toContain(site.origin);
  await ui.follow('Clear history');
  await ui.at('Clear the history?', 'history-clear');
  await ui.press('Clear history');
  await expect(ui.page.getByText('Nothing yet')).toBeVisible();
  await ui.check('history-empty');
});

test("the toolbar's own popup keeps its size from a short screen to a long one", async ({ extension }) => {
  const { page } = await WalletPages.withPhrase(extension);
  await page.evaluate(() => chrome.action.openPopup());
  const popupAt = (hash) => {
    const [popup] = chrome.extension.getViews({ type: 'popup' });
    if (popup?.document.querySelector('h1')) popup.location.hash = hash;
    return [popup?.document.querySelector('h1')?.textContent, popup?.innerWidth, popup?.innerHeight];
  };
  await expect.poll(() => page.evaluate(popupAt, 'home')).toEqual(['Accounts', 360, 600]);
  await expect.poll(() => page.evaluate(popupAt, 'settings')).toEqual(['Settings', 360, 600]);
});
