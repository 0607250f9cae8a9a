import { uiMessages } from '../../src/messages/ui.ts';
import { firstPaintBytes, pageScriptBytes } from '../support/built-sizes.ts';
import { contentScriptWorld } from './support/content-script.ts';
import { helper, provider, recordEvents, transfer } from './support/dapp.ts';
import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

test('both globals exist, writable, before the first script of a page with a strict CSP', async ({
  dapp,
  site,
}) => {
  site.pages['/strict'] = {
    headers: {
      'content-security-policy':
        "default-src 'none'; script-src 'nonce-n'; require-trusted-types-for 'script'",
    },
    body: `<script nonce=n>
      window.seen = [typeof casperlabsHelper, typeof CasperWalletProvider, CasperWalletEventTypes.Connected];
      window.early = casperlabsHelper.isConnected();
      window.CasperWalletProvider = 'another wallet';
    </script>`,
  };
  await dapp.goto(`${site.origin}/strict`);
  expect(await dapp.evaluate(async () => [...seen, await early, CasperWalletProvider])).toEqual([
    'object',
    'function',
    'casper-wallet:connected',
    false,
    'another wallet',
  ]);
});

test('a page loads under 12 KB of script, which sends one message and sets no timer', async ({
  extension,
  dapp,
  site,
}) => {
  expect(pageScriptBytes()).toBeLessThan(12_000);
  expect(firstPaintBytes()).toBeLessThan(300_000);

  const listener = await extension.walletPage();
  await listener.evaluate(() => {
    window.sent = [];
    chrome.runtime.onMessage.addListener(
      ({ type }, { url }) => void (url?.endsWith('/counted') && sent.push(type)),
    );
  });
  const devtools = await extension.context.newCDPSession(dapp);
  const timers = [];
  devtools.on('Debugger.paused', ({ callFrames }) => {
    timers.push(callFrames[0].functionName);
    devtools.send('Debugger.resume');
  });
  await devtools.send('Debugger.enable');
  for (const eventName of ['setTimeout', 'setInterval'])
    await devtools.send('EventBreakpoints.setInstrumentationBreakpoint', { eventName });
  site.pages['/counted'] = { body: '<script>(function own() { setTimeout(() => {}); })()</script>' };
  await dapp.goto(`${site.origin}/counted`);
  await expect.poll(() => listener.evaluate(() => sent)).toEqual(['page.loaded']);
  expect(timers).toEqual(['own']);
});

test('a frame of another origin has its own permission, and both origins are named', async ({
  extension,
  dapp,
  site,
  accounts: [key],
}) => {
  const inner = site.originAt('xn--bcher-kva.test');
  site.pages['/outer'] = { body: `<iframe src="${inner}"></iframe>` };
  await dapp.goto(`${site.origin}/outer`);
  const frame = dapp.frames()[1];
  expect((await helper(frame, 'sign', transfer(key), key)).error.message).toBe('This site is not connected');
  await extension.connect(frame);

  await dapp.evaluate(() => {
    window.overheard = [];
    addEventListener('plainsign:to-page', ({ detail }) => overheard.push(detail));
    addEventListener('message', ({ data }) => overheard.push(data));
  });
  const asOuterBridge = await contentScriptWorld(extension, dapp);
  await asOuterBridge(
    '(self.told = []) && chrome.runtime.onMessage.addListener(({ type }) => void told.push(type))',
  );
  const answer = helper(frame, 'sign', transfer(key), key);
  const window = await extension.approval();
  await expect(window.locator('.asker')).toContainText(`${inner} in a frame on ${site.origin}`);
  await expect(window.locator('[data-risk="embedded-frame"]')).toBeVisible();
  await expect(window.locator('[data-risk="insecure-origin"]')).toBeVisible();
  await checkScreen(window, 'embedded-frame');
  await extension.finish('Sign');
  const { signature } = (await answer).value.deploy.approvals[0];
  expect(JSON.stringify(await dapp.evaluate(() => overheard))).not.toContain(signature.slice(2));
  expect(await asOuterBridge('told')).toEqual([]);

  await extension.send('wallet.blockSite', { origin: site.origin });
  expect((await helper(frame, 'sign', transfer(key), key)).error.message).toBe('User Cancelled Signing');
  await dapp.evaluate(() => (overheard.length = 0));

  // An event about the frame's permission is not the outer page's business.
  await helper(frame, 'disconnectFromSite');
  await helper(dapp, 'isConnected');
  expect(JSON.stringify(await dapp.evaluate(() => overheard))).not.toContain('disconnected');
});

test('a sandboxed frame is refused, even one of a connected site', async ({
  extension,
  dapp,
  site,
  accounts: [key],
}) => {
  site.pages['/outer'] = {
    body: '<iframe sandbox="allow-scripts" src="/inner"></iframe><iframe sandbox="allow-scripts" srcdoc="hello"></iframe>',
  };
  await dapp.goto(`${site.origin}/outer`);
  expect(dapp.frames()).toHaveLength(3);
  for (const frame of dapp.frames().slice(1)) {
    for (const answer of [
      helper(frame, 'sign', transfer(key), key),
      provider(frame, 'getActivePublicKey'),
      helper(frame, 'requestConnection'),
    ]) {
      expect((await answer).error.code).toBe('opaque-origin');
    }
  }
  expect(extension.approvalWindows()).toHaveLength(0);
});

test('no wallet-UI message can be reached from a page or from its content script', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const answer = helper(dapp, 'sign', transfer(key), key);
  const id = await (await extension.approval()).locator('.frame').getAttribute('data-request');
  const request = { id, acknowledged: [], password: PASSWORD, publicKey: key, accounts: [key] };
  const asContentScript = await contentScriptWorld(extension, dapp);

  const post = (message) =>
    new Promise((resolve) => {
      addEventListener(
        'plainsign:to-page',
        ({ detail }) => JSON.parse(detail).id === message.id && resolve(JSON.parse(detail).answer),
      );
      dispatchEvent(new CustomEvent('plainsign:to-bridge', { detail: JSON.stringify(message) }));
    });
  for (const [index, type] of [...Object.keys(uiMessages), 'constructor', '__proto__'].entries()) {
    const refused = { ok: false, failure: { reason: 'unsupported' } };
    expect(
      await dapp.evaluate(post, { id: 1000 + index, type, method: type, request, params: request }),
    ).toMatchObject(refused);
    expect(
      await asContentScript(`chrome.runtime.sendMessage(${JSON.stringify({ type, request })})`),
    ).toMatchObject(refused);
  }
  await extension.finish('Cancel');
  expect((await answer).error.message).toBe('User Cancelled Signing');
});

test("a content script cannot read or write the wallet's storage, and a page cannot load its files", async ({
  extension,
  dapp,
}) => {
  await extension.setUp();
  const asContentScript = await contentScriptWorld(extension, dapp);
  for (const use of ['local.get(null)', 'local.set({ vault: 1 })', 'session.get(null)']) {
    expect(await asContentScript(`chrome.storage.${use}`)).toEqual({
      thrown: expect.stringMatching(/not allowed|undefined/),
    });
  }
  expect(
    await dapp.evaluate(
      (url) =>
        fetch(`${url}wallet.html`).then(
          () => 'loaded',
          () => 'blocked',
        ),
      extension.url,
    ),
  ).toBe('blocked');

  // Not even the extension's own page may frame one.
  const framed = await (await extension.walletPage()).evaluate(
    () =>
      new Promise((resolve) => {
        const frame = Object.assign(document.createElement('iframe'), { src: 'approval.html' });
        frame.onload = () => resolve(frame.contentDocument?.title);
        document.body.append(frame);
      }),
  );
  expect(framed).toBeUndefined();
});

test('there is no key before connecting or after disconnecting, in events either', async ({
  extension,
  dapp,
}) => {
  const [key, second] = await extension.setUp('ed25519', 'secp256k1');
  const heard = await recordEvents(dapp);
  async function expectNoKey() {
    await dapp.evaluate(() => (heard.length = 0));
    await extension.send('wallet.setActive', { publicKey: second });
    await extension.send('wallet.setActive', { publicKey: key });
    await expect.poll(() => heard('casper-wallet:activeKeyChanged')).toHaveLength(2);
    expect(JSON.stringify(await heard())).not.toMatch(new RegExp(`${key}|${second}`));
    expect((await helper(dapp, 'getActivePublicKey')).error.message).toBe(
      'Please connect to the Signer to read key',
    );
    expect((await provider(dapp, 'getActivePublicKey')).error.code).toBe(2);
  }
  await expectNoKey();
  await extension.connect(dapp);
  await provider(dapp, 'disconnectFromSite');
  await expect
    .poll(() => heard('casper-wallet:disconnected'))
    .toEqual(['{"isLocked":false,"isConnected":false}']);
  expect(await heard('signer:disconnected')).toEqual([
    { isUnlocked: true, isConnected: false, activeKey: null },
  ]);
  await expectNoKey();
});
