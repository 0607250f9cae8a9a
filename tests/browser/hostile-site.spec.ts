import { contentScriptWorld } from './support/content-script.ts';
import { helper, provider, signButton, transfer } from './support/dapp.ts';
import { press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const WITHDRAWN = 'The request was withdrawn';

test('a request that goes from under the user is said to have gone, and the next takes a click', async ({
  extension,
  dapp,
  site,
  accounts: [key],
}) => {
  site.pages['/outer'] = { body: '<iframe src="/inner"></iframe>' };
  await dapp.goto(`${site.origin}/outer`);
  helper(dapp.frames()[1], 'sign', transfer(key, 3), key);
  const window = await extension.approval();
  const swapped = helper(dapp, 'sign', transfer(key, 3000), key);
  await expect(window.getByText('Request 1 of 2')).toBeVisible();
  await dapp.evaluate(() => document.querySelector('iframe').remove());
  await expect(window.locator('h1')).toHaveText(WITHDRAWN);
  await expect(signButton(window)).toHaveCount(0);
  await checkScreen(window, 'withdrawn');
  const [{ id }] = await window.evaluate(
    async () => (await chrome.storage.session.get('queue')).queue.entries,
  );
  await extension.stopWorker();
  await expect(extension.send('approval.sign', { id, acknowledged: [] })).rejects.toThrow(
    'not the one on screen',
  );
  await press(window, 'Open the next request');
  await expect(window.locator('h1')).toContainText('3,000 CSPR');

  // Here by disconnecting, with nothing else waiting. The window closes, and the next one still says so.
  await helper(dapp, 'disconnectFromSite');
  expect((await swapped).error.message).toBe('This site is not connected');
  await expect(window.getByRole('alert')).toContainText('This site is not connected. Nothing was signed');
  await window.waitForEvent('close');
  await dapp.mouse.click(1, 1);
  const connected = provider(dapp, 'requestConnection');
  await expect((await extension.approval()).locator('h1')).toHaveText(WITHDRAWN);
  await extension.finish('Reject all');
  expect(await connected).toEqual({ value: false });
});

test('a request whose page no longer waits is not signed, even if the worker was never told', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  provider(dapp, 'sign', transfer(key), key);
  const window = await extension.approval();
  await expect(signButton(window)).toBeEnabled();
  const asBridge = await contentScriptWorld(extension, dapp);
  await asBridge('void (chrome.runtime.sendMessage = async () => undefined)');
  await dapp.evaluate(() =>
    dispatchEvent(new CustomEvent('plainsign:to-bridge', { detail: '{"id":1,"withdraw":true}' })),
  );
  await press(window, 'Sign');
  await expect(window.locator('h1')).toHaveText(WITHDRAWN);
  expect((await extension.send('wallet.history')).entries).toEqual([]);
});

test('a site that asks in a loop is held back, and can be blocked', async ({ extension, dapp }) => {
  await extension.setUp();
  await dapp.evaluate(() => {
    window.answers = 0;
    window.asking = true;
    (async () => {
      for (; asking && answers < 50; answers++) await CasperWalletProvider().requestConnection();
    })();
  });
  await expect((await extension.approval()).getByText('Block this site')).toHaveCount(0);
  await extension.finish('Cancel');
  await extension.approval();
  const refusedAt = Date.now();
  await extension.finish('Cancel');
  const window = await extension.approval();
  expect(Date.now() - refusedAt).toBeGreaterThan(3000);
  await checkScreen(window, 'asks-again');
  await extension.finish('Block this site');
  await expect.poll(() => dapp.evaluate(() => answers)).toBe(50);
  await extension.send('wallet.lock');
  expect(await provider(dapp, 'requestSwitchAccount')).toEqual({ value: false });
  expect(extension.approvalWindows()).toHaveLength(0);
});

test('blocking a frame blocks the page around it', async ({ extension, dapp, site }) => {
  await extension.setUp();
  const frames = ['one.test', 'two.test'].map((host) => `<iframe src="${site.originAt(host)}"></iframe>`);
  site.pages['/outer'] = { body: frames.join('') };
  await dapp.goto(`${site.origin}/outer`);
  const [, one, two] = dapp.frames();
  const first = provider(one, 'requestConnection');
  await extension.approval();
  await extension.send('approval.block', { origin: site.originAt('one.test') });
  for (const answer of [first, provider(two, 'requestConnection'), provider(dapp, 'requestConnection')])
    expect(await answer).toEqual({ value: false });
});

test("a flood of calls is capped, and the wallet's own messages pass it", async ({ extension, dapp }) => {
  const [key] = await extension.setUp();
  const page = await extension.walletPage();
  await page.evaluate(() => {
    window.calls = 0;
    chrome.runtime.onMessage.addListener(({ type }) => {
      calls += type !== 'page.readEvent';
    });
  });
  const codes = await dapp.evaluate((key) => {
    const wallet = CasperWalletProvider();
    const encrypt = () =>
      wallet.encryptMessage('x', key).then(
        () => 'done',
        ({ code }) => code,
      );
    return Promise.all(Array.from({ length: 5000 }, encrypt));
  }, key);
  expect(codes).toEqual([...Array(200).fill('done'), ...Array(4800).fill('too-large')]);
  expect(await page.evaluate(() => calls)).toBe(200);
  await dapp.evaluate(() => {
    const send = (message) =>
      dispatchEvent(new CustomEvent('plainsign:to-bridge', { detail: JSON.stringify(message) }));
    for (let id = -5000; id < 0; id++)
      for (const message of [
        { id, method: 'state', params: {} },
        { id, withdraw: true },
      ])
        send(message);
  });
  expect(await provider(dapp, 'isConnected')).toEqual({ value: false });
  expect(await page.evaluate(() => calls)).toBeLessThan(210);
});

test('auto-lock is an alarm that the user restarts, and nothing that a site can cause does', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const page = await extension.walletPage();
  const lockTime = () => page.evaluate(async () => (await chrome.alarms.get('auto-lock')).scheduledTime);
  await page.evaluate(() => (location.hash = 'history'));
  await extension.send('wallet.updateSettings', { autoLockMinutes: 60 });
  const due = await lockTime();
  expect(Math.round((due - Date.now()) / 60_000)).toBe(60);
  provider(dapp, 'sign', transfer(key), key);
  const window = await extension.approval();
  await page.evaluate(() => ['focus', 'click', 'keydown'].map((type) => dispatchEvent(new Event(type))));
  await extension.send('wallet.history');
  expect(await lockTime()).toBe(due);
  await window.keyboard.press('ArrowDown');
  await expect.poll(lockTime).toBeGreaterThan(due);

  await page.evaluate(() => chrome.alarms.create('auto-lock', { when: Date.now() + 1000 }));
  await extension.stopWorker();
  await expect(window.getByLabel('Password')).toBeVisible();
});

test('the history says what the site got, when the answer cannot be stored', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const answer = provider(dapp, 'signMessage', 'hello', key);
  const window = await extension.approval();
  await window.evaluate(async () => {
    const { session } = chrome.storage;
    for (let size = session.QUOTA_BYTES >> 1, count = 0; size >= 8 && count < 100; )
      await session.set({ [`filler${count++}`]: 'x'.repeat(size) }).catch(() => (size >>= 1));
  });
  await press(window, 'Sign');
  await expect(window.getByRole('alert')).toContainText(/quota/i);
  expect((await extension.send('wallet.history')).entries).toEqual([]);
  await window.evaluate(async () => {
    const names = Object.keys(await chrome.storage.session.get(null));
    await chrome.storage.session.remove(names.filter((name) => name.startsWith('filler')));
  });
  await extension.finish('Cancel');
  expect(await answer).toEqual({ value: { cancelled: true } });
  await expect
    .poll(async () => (await extension.send('wallet.history')).entries)
    .toMatchObject([{ outcome: 'refused' }]);
});
