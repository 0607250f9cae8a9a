import { newKey } from '../support/keys.ts';
import { contentScriptWorld } from './support/content-script.ts';
import { provider, recordEvents, transfer } from './support/dapp.ts';
import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';
import { WalletPages } from './support/wallet-pages.ts';

/** As Casper Wallet arrives: after the page's first script, by assignment, and with events of its own. */
const PAGE = `<script>
    window.early = typeof CasperWalletProvider;
    window.theirEvents = 0;
    addEventListener('casper-wallet:tabChanged', ({ detail }) => (theirEvents += detail === 'theirs'));
  </script>
  <script>
    'use strict';
    window.CasperWalletProvider = () => ({ getVersion: async () => 'the other' });
    window.CasperWalletEventTypes = {};
  </script>`;

test('the user chooses who answers as Casper Wallet, and only the holder is heard', async ({
  extension,
  dapp,
  site,
  accounts,
}) => {
  site.pages['/both'] = { body: PAGE };
  const heard = await recordEvents(dapp);
  const wallet = await extension.walletPage();
  const registered = () => wallet.evaluate(() => chrome.scripting.getRegisteredContentScripts());

  async function observe(casperWalletApi, scripts) {
    await wallet.evaluate(() => chrome.storage.local.remove('otherWalletSeen'));
    await extension.send('wallet.updateSettings', { casperWalletApi });
    await expect.poll(async () => (await registered()).map(({ id }) => id)).toEqual(scripts);
    await dapp.goto(`${site.origin}/both`);
    await dapp.evaluate(() =>
      dispatchEvent(new CustomEvent('casper-wallet:tabChanged', { detail: 'theirs' })),
    );
    accounts.reverse();
    await extension.send('wallet.setActive', { publicKey: accounts[0] });
    await expect.poll(() => heard('signer:activeKeyChanged')).toHaveLength(1);
    await expect
      .poll(() => wallet.evaluate(() => chrome.storage.local.get('otherWalletSeen')))
      .toEqual({ otherWalletSeen: true });
    return {
      early: await dapp.evaluate(() => early),
      version: (await provider(dapp, 'getVersion')).value,
      ourEvents: (await heard('casper-wallet:activeKeyChanged')).length,
      theirEvents: await dapp.evaluate(() => theirEvents),
    };
  }
  const theirs = { version: 'the other', ourEvents: 0, theirEvents: 1 };
  expect(await observe('never', ['never'])).toEqual({ early: 'undefined', ...theirs });
  expect(await observe('always', ['always'])).toEqual({
    early: 'function',
    version: '2.5.0',
    ourEvents: 1,
    theirEvents: 0,
  });
  const notice = wallet.getByText('Another Casper wallet seems to be installed');
  await expect(notice).toHaveCount(0);
  expect(await observe('unless-replaced', [])).toEqual({ early: 'function', ...theirs });
  await expect(notice).toBeVisible();
  await expect.poll(async () => (await registered()).map(({ id }) => id)).toEqual(['never']);
  await dapp.reload();
  expect(await dapp.evaluate(() => early)).toBe('undefined');
});

/** Takes the provider in every way, lets another wallet arrive, and tells who answers through each. */
async function meetAnotherWallet() {
  const factory = CasperWalletProvider;
  const taken = factory();
  await taken.isConnected();
  const underWay = taken.getVersion();
  window.CasperWalletProvider = () => ({ getVersion: async () => 'the other' });
  return Promise.all([
    underWay,
    ...[taken, factory(), CasperWalletProvider()].map((each) => each.getVersion()),
  ]);
}

test('a page that has an account stays whole with Plainsign, and its own wrapper is no wallet', async ({
  extension,
  dapp,
  accounts,
}) => {
  const wrapped = await dapp.evaluate(() => {
    const inner = CasperWalletProvider;
    window.CasperWalletProvider = () => ({ ...inner(), isWrapped: true });
    return Promise.all([CasperWalletProvider().isWrapped, CasperWalletProvider().getActivePublicKey()]);
  });
  expect(wrapped).toEqual([true, accounts[0]]);
  expect((await extension.send('wallet.notices')).otherWalletSeen).toBe(false);
  expect(await dapp.evaluate(meetAnotherWallet)).toEqual(Array(4).fill('2.5.0'));
  await expect.poll(async () => (await extension.send('wallet.notices')).otherWalletSeen).toBe(true);
});

test('before set-up a page goes whole to the other wallet, and the welcome page asks', async ({
  extension,
  dapp,
}) => {
  expect(await dapp.evaluate(meetAnotherWallet)).toEqual(Array(4).fill('the other'));
  const ui = await WalletPages.of(extension);
  await ui.page.bringToFront();
  await expect(ui.page.getByText('Plainsign stands aside until you choose')).toBeVisible();
  await ui.check('welcome-other-wallet');
  await dapp.reload();
  expect(await dapp.evaluate(() => typeof CasperWalletProvider)).toBe('undefined');

  await ui.follow('Choose which');
  await ui.page.getByRole('radio', { name: /^Always Plainsign/ }).check();
  await ui.press('Save');
  await ui.at('Know what you sign');
  await dapp.reload();
  expect(await dapp.evaluate(meetAnotherWallet)).toEqual(Array(4).fill('2.5.0'));
  await extension.send('wallet.setUp', {
    password: PASSWORD,
    secret: { kind: 'key', text: newKey('ed25519').pem },
  });
  await expect.poll(async () => (await ui.state()).settings.casperWalletApi).toBe('always');
});

test('a switch that follows a refusal, as under CSPR.click, says what was refused', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const json = JSON.stringify({ ...transfer(key), hash: '00'.repeat(32) });
  const asked = dapp.evaluate(
    ([json, key]) =>
      CasperWalletProvider()
        .sign(json, key)
        .catch(() => CasperWalletProvider().requestSwitchAccount()),
    [json, key],
  );
  const window = await extension.approval();
  await expect(window.locator('.notice')).toContainText(/refused this site’s last request.*hash/);
  await checkScreen(window, 'switch-after-refusal');
  await extension.finish('Switch');
  await asked;

  const again = provider(dapp, 'requestSwitchAccount');
  const next = await extension.approval();
  await expect(next.getByText('Account to use')).toBeVisible();
  await expect(next.locator('.notice')).toHaveCount(0);
  await extension.finish('Switch');
  await again;
});

test('a connect, a switch and a disconnect fire their event before they settle', async ({
  extension,
  dapp,
}) => {
  const [first, second] = await extension.setUp('ed25519', 'secp256k1');
  // An event takes one more round trip than an answer, and here that trip is slow.
  const asBridge = await contentScriptWorld(extension, dapp);
  await asBridge(`{
    const send = chrome.runtime.sendMessage;
    chrome.runtime.sendMessage = async (message) => {
      if (message.type === 'page.readEvent') await new Promise((resolve) => setTimeout(resolve, 300));
      return send(message);
    };
  }`);
  const seen = dapp.evaluate(async () => {
    let state = {};
    for (const type of Object.values(CasperWalletEventTypes))
      if (!type.endsWith('tabChanged')) addEventListener(type, ({ detail }) => (state = JSON.parse(detail)));
    const keys = [];
    for (const method of ['requestConnection', 'requestSwitchAccount', 'disconnectFromSite']) {
      await CasperWalletProvider()[method]();
      keys.push(state.activeKey ?? state.isConnected);
    }
    return keys;
  });
  await extension.finish('Connect');
  await (await extension.approval()).getByRole('radio').nth(1).check();
  await extension.finish('Connect and switch');
  expect(await seen).toEqual([first, second, false]);
});

test('calls are answered and events heard after document.open()', async ({ extension, dapp, accounts }) => {
  const reopened = () => {
    document.open();
    window.locked = new Promise((resolve) => addEventListener('casper-wallet:locked', () => resolve(true)));
    return CasperWalletProvider().getActivePublicKey();
  };
  expect([await dapp.evaluate(reopened), await dapp.evaluate(reopened)]).toEqual([accounts[0], accounts[0]]);
  await extension.send('wallet.lock');
  expect(await dapp.evaluate(() => locked)).toBe(true);
});
