import { contentScriptWorld } from './support/content-script.ts';
import { provider, recordEvents } from './support/dapp.ts';
import { expect, test } from './support/fixtures.ts';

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
    await extension.send('wallet.updateSettings', { casperWalletApi });
    await expect.poll(async () => (await registered()).map(({ id }) => id)).toEqual(scripts);
    await wallet.evaluate(() => chrome.storage.session.remove('otherWalletSeen'));
    await dapp.goto(`${site.origin}/both`);
    await dapp.evaluate(() =>
      dispatchEvent(new CustomEvent('casper-wallet:tabChanged', { detail: 'theirs' })),
    );
    accounts.reverse();
    await extension.send('wallet.setActive', { publicKey: accounts[0] });
    await expect.poll(() => heard('signer:activeKeyChanged')).toHaveLength(1);
    await expect
      .poll(() => wallet.evaluate(() => chrome.storage.session.get('otherWalletSeen')))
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
    version: '2.3.1',
    ourEvents: 1,
    theirEvents: 0,
  });
  const notice = wallet.getByText('Another Casper wallet seems to be installed');
  await expect(notice).toHaveCount(0);
  expect(await observe('unless-replaced', [])).toEqual({ early: 'function', ...theirs });
  await expect(notice).toBeVisible();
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
