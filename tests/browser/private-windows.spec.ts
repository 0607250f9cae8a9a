import { pageAt } from '../../src/demo/browser/launch.ts';
import { GALLERY } from '../../src/demo/gallery/index.ts';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { provider, recordEvents, transfer } from './support/dapp.ts';
import { expect, test } from './support/fixtures.ts';
import { nodeCacheSize } from './support/node-cache.ts';

/** As the switch at chrome://extensions does. It restarts the extension. */
async function allowInPrivateWindows(extension) {
  extension.isSpent = true;
  const settings = await extension.context.newPage();
  await settings.goto('chrome://extensions');
  const closed = (await extension.walletPage()).waitForEvent('close');
  await settings.evaluate(async (extensionId) => {
    await chrome.developerPrivate.updateProfileConfiguration({ inDeveloperMode: true });
    await chrome.developerPrivate.updateExtensionConfiguration({ extensionId, incognitoAccess: true });
  }, new URL(extension.url).host);
  await closed;
  await expect(() => settings.goto(`${extension.url}wallet.html`)).toPass();
  extension.tab = settings;
}

test('a private window asks anew, and leaves nothing behind', async ({ extension, site }) => {
  await allowInPrivateWindows(extension);
  const [key, second] = await extension.setUp('ed25519', 'secp256k1');
  const node = await startSampleNode();
  node.adopt(second);
  await extension.send('wallet.updateSettings', sampleSettings(node));
  const ordinary = await extension.context.newPage();
  await ordinary.goto(site.origin);
  await extension.connect(ordinary);
  const heard = await recordEvents(ordinary);
  const wallet = await extension.walletPage();
  const stored = async () => [await extension.send('wallet.state'), await extension.send('wallet.history')];
  const before = await stored();

  async function openPrivately(url) {
    const { id } = await wallet.evaluate((url) => chrome.windows.create({ url, incognito: true }), url);
    return {
      page: await pageAt(extension.context, url),
      close: () => wallet.evaluate((id) => chrome.windows.remove(id), id),
    };
  }
  const { page, close } = await openPrivately(`${site.origin}/private`);
  expect((await provider(page, 'getActivePublicKey')).error.code).toBe(2);
  expect((await provider(page, 'sign', transfer(key), key)).error.message).toBe('This site is not connected');
  provider(page, 'requestSwitchAccount');
  await (await extension.approval()).getByRole('radio').nth(1).check();
  await extension.finish('Connect and switch');
  expect(await provider(page, 'getActivePublicKey')).toEqual({ value: second });
  const signed = provider(
    page,
    'sign',
    GALLERY.find(({ id }) => id === 'token-transfer').build(second).json,
    second,
  );
  await expect((await extension.approval()).locator('.outcome')).toHaveAttribute('data-status', 'succeeds');
  await extension.finish('Sign');
  expect((await signed).value.cancelled).toBe(false);
  provider(page, 'signMessage', 'hello', second);
  await extension.finish('Cancel');
  expect(await nodeCacheSize(extension)).toEqual([0, 0]);
  await Promise.all([close(), node.close()]);

  const session = () => wallet.evaluate(async () => JSON.stringify(await chrome.storage.session.get(null)));
  await expect.poll(session).not.toContain(site.origin);
  expect(await stored()).toEqual(before);
  expect(JSON.stringify(await heard())).not.toContain(second);
  expect(await provider((await openPrivately(`${site.origin}/again`)).page, 'isConnected')).toEqual({
    value: false,
  });
});
