import { createPrivateKey } from 'node:crypto';
import { newKey } from '../support/keys.ts';
import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { WalletPages } from './support/wallet-pages.ts';

const LONG_NAME = 'W'.repeat(40);

test('accounts are added, switched, copied, renamed and removed, and a key is exported as a PEM that OpenSSL reads', async ({
  extension,
}) => {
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

  const { pem } = newKey('secp256k1');
  await extension.send('wallet.importKey', { text: pem, name: 'Validator' });
  await ui.follow('Details of Validator');
  await ui.follow('Remove account');
  await ui.at('Remove account', 'remove-imported');
  await expect(ui.page.getByText('It cannot reach backups')).toBeVisible();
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

test("the toolbar's own popup keeps its size from a short screen to a long one", async ({ extension }) => {
  const { page } = await WalletPages.prepared(extension);
  await page.evaluate(() => chrome.action.openPopup());
  const popupAt = (hash) => {
    const [popup] = chrome.extension.getViews({ type: 'popup' });
    if (popup?.document.querySelector('h1')) popup.location.hash = hash;
    return [popup?.document.querySelector('h1')?.textContent, popup?.innerWidth, popup?.innerHeight];
  };
  await expect.poll(() => page.evaluate(popupAt, 'home')).toEqual(['Accounts', 360, 600]);
  await expect.poll(() => page.evaluate(popupAt, 'settings')).toEqual(['Settings', 360, 600]);
});
