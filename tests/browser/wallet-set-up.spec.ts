import { createPrivateKey } from 'node:crypto';
import { pageAt } from '../../src/demo/browser/launch.ts';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { newKey } from '../support/keys.ts';
import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { PHRASE, WalletPages } from './support/wallet-pages.ts';

test('a new wallet: 24 words, a check of the copy, then a password', async ({ extension }) => {
  const ui = await WalletPages.of(extension);
  await ui.at('Know what you sign', 'welcome');
  await ui.follow('Create a new wallet');
  await ui.at('Create a recovery phrase', 'create');
  await ui.press('Show the words');
  await ui.at('Write these words down', 'create-words');
  const words = await ui.phraseShown();
  expect(words).toHaveLength(24);

  const answer = async (wordAt) => {
    await ui.press('I have written them down');
    await ui.at('Check your copy');
    const labels = await ui.page.locator('label').allTextContents();
    await ui.submit(Object.fromEntries(labels.map((label) => [label, wordAt(Number(label.slice(5)))])));
  };
  await answer(() => 'nonsense');
  await ui.alerts('does not match');
  await ui.check('create-check');
  await ui.press('Back');
  await ui.at('Write these words down');
  expect(await ui.phraseShown()).toEqual(words);
  await answer((place) => ` ${words[place - 1].toUpperCase()}`);

  await ui.at('Choose a password', 'choose-password');
  await ui.submit({ 'New password': PASSWORD, 'Repeat the password': 'another one' });
  await ui.alerts('differ');
  await ui.choosePassword('short');
  await ui.alerts('at least 8');
  await extension.stopWorker();
  await ui.choosePassword();
  await ui.at('Accounts');
  await ui.page.goBack();
  await ui.at('Accounts');
  expect(await extension.send('wallet.exportPhrase', { password: PASSWORD })).toBe(words.join(' '));
  expect(JSON.stringify([await ui.stored(), await ui.state()])).not.toContain(words.slice(0, 2).join(' '));
});

test('a phrase is restored as it was copied, with the accounts that are ticked; a bare key picks no curve', async ({
  extension,
}) => {
  const ui = await WalletPages.of(extension);
  await ui.follow('Restore a recovery phrase');
  await ui.type('Recovery phrase', PHRASE.replace('about', 'abouy'));
  await ui.press('Continue');
  await ui.alerts('Word 12, "abouy"');
  await ui.check('restore-phrase');
  const numbered = PHRASE.split(' ').map((word, index) => `${index + 1}.  ${word.toUpperCase()}`);
  await ui.type('Recovery phrase', numbered.join('\n'));
  await ui.press('Continue');
  await ui.at('Choose accounts', 'restore-accounts');
  // No node is asked before set-up until the user says so. The test browser cannot reach it.
  await expect(ui.page.getByText(/^Balances on/)).toBeHidden();
  await ui.press('Show their balances');
  await expect(ui.page.getByText('Balances on Mainnet could not be read')).toBeVisible();
  await ui.press(/^Account 3/, 'checkbox', 'Space');
  await ui.press('Add 2 accounts');
  await ui.choosePassword();
  await ui.at('Accounts');
  expect((await ui.state()).accounts.map(({ name }) => name)).toEqual(['Account 1', 'Account 3']);
  expect(await extension.send('wallet.exportPhrase', { password: PASSWORD })).toBe(PHRASE);

  const { pem, publicKey } = newKey('secp256k1');
  await ui.follow('Add account');
  await ui.follow('Import a key');
  const secret = Buffer.from(createPrivateKey(pem).export({ format: 'jwk' }).d, 'base64url');
  await ui.type('Or paste it as PEM, hex or base64', secret.toString('hex'));
  await ui.press('Continue');
  await ui.at('Which account is yours?', 'import-curve');
  await expect(ui.page.getByRole('radio', { checked: false })).toHaveCount(2);
  await ui.press(/^Ed25519 01[0-9a-f]{64}$/, 'radio', 'ArrowDown');
  await expect(ui.page.getByRole('radio', { name: publicKey })).toBeChecked();
  await ui.press('Import');
  await ui.at('Accounts');
  expect((await ui.state()).accounts[2].publicKey).toBe(publicKey);
});

test('a key file sets the wallet up, whatever its name and encoding', async ({ extension }) => {
  const { pem, publicKey } = newKey('secp256k1');
  const ui = await WalletPages.of(extension);
  await ui.follow('Import a key');
  await ui.chooseFile('Key file', 'public_key_hex', publicKey);
  await ui.alerts('This is a public key');
  await ui.check('import-key');
  await ui.chooseFile(
    'Key file',
    'secret_key.cer',
    Buffer.from(`\uFEFF${pem.replaceAll('\n', '\r\n')}`, 'utf16le'),
  );
  await ui.at('Import this account?', 'import-confirm');
  await expect(ui.page.getByText(publicKey)).toBeVisible();
  await ui.press('Import');
  await ui.choosePassword();
  await ui.at('Accounts');
  expect(await ui.state()).toMatchObject({ activeKey: publicKey, hasPhrase: false });

  await ui.follow('Add account');
  await ui.at('Add account', 'add-account-no-phrase');
  await ui.follow('Import a key');
  await ui.chooseFile('Key file', 'key.der', createPrivateKey(pem).export({ format: 'der', type: 'pkcs8' }));
  await ui.press('Import');
  await ui.alerts('Already imported');

  const node = await startSampleNode();
  await extension.send('wallet.updateSettings', sampleSettings(node));
  await ui.follow('Accounts');
  await ui.follow('Add account');
  await ui.follow('Restore a recovery phrase');
  await ui.type('Recovery phrase', PHRASE);
  await ui.press('Continue');
  await expect(ui.page.getByRole('checkbox', { name: '10,000 CSPR' })).toHaveCount(5);
  await ui.check('restore-balances');
  await node.close();
  await ui.press('Add 1 account');
  await ui.at('Accounts');
  expect((await ui.state()).accounts.map(({ source }) => source)).toEqual(['imported', 'phrase']);
});

test('the popup hands a flow with a file or a phrase to a tab', async ({ extension }) => {
  const popup = await WalletPages.of(extension, await extension.context.newPage());
  await popup.page.goto(`${extension.url}wallet.html?popup`);
  await popup.at('Know what you sign', 'popup-welcome');
  await popup.page.getByRole('link', { name: 'Import a key' }).dispatchEvent('click');
  const tab = await pageAt(extension.context, `${extension.url}wallet.html#import-key`);
  await expect(tab.getByLabel('Key file')).toBeVisible();
});
