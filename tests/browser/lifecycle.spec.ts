import { randomBytes } from 'node:crypto';
import { signsHash } from '../support/keys.ts';
import { deploy, session } from '../support/requests.ts';
import { hashShown, helper, paidBy, provider, signButton, transfer } from './support/dapp.ts';
import { PASSWORD, press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const CANCELLED = { value: { cancelled: true } };
const sign = (page, json, key) => provider(page, 'sign', JSON.stringify(json), key);

async function expectSigned(answer, json, key) {
  expect(signsHash(key, json.hash, (await answer).value.signatureHex)).toBe(true);
}

async function unlock(window) {
  await window.getByLabel('Password').fill(PASSWORD);
  await window.keyboard.press('Enter');
}

/** A promise hides a second answer, so this counts them where they leave the bridge. */
async function countAnswers(page) {
  await page.evaluate(() => {
    window.answers = 0;
    addEventListener('plainsign:to-page', ({ detail }) => (answers += 'answer' in JSON.parse(detail)));
  });
  return () => page.evaluate(() => answers);
}

async function connectedTab(extension, url) {
  const page = await extension.context.newPage();
  await page.goto(url);
  await extension.connect(page);
  return page;
}

test('the worker is stopped while a request is shown; then Sign, Cancel or close', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const answers = await countAnswers(dapp);
  for (const [index, ending] of ['Sign', 'Cancel', 'close'].entries()) {
    const json = transfer(key, index + 1);
    const answer = sign(dapp, json, key);
    const window = await extension.approval();
    await extension.stopWorker();
    await (ending === 'close' ? window.close() : extension.finish(ending));
    if (ending === 'Sign') await expectSigned(answer, json, key);
    else expect(await answer).toEqual(CANCELLED);
  }
  await extension.stopWorker();
  await extension.send('wallet.state');
  expect(await answers()).toBe(3);
});

test('sign works with no reload after the worker has slept', async ({ extension, dapp, accounts: [key] }) => {
  await extension.stopWorker();
  const json = transfer(key);
  const answer = sign(dapp, json, key);
  await extension.finish('Sign');
  await expectSigned(answer, json, key);
});

test('a page that returns from the back/forward cache finds its request cancelled, and can sign', async ({
  extension,
  dapp,
  site,
  accounts: [key],
}) => {
  await dapp.evaluate(
    ([json, key]) => {
      addEventListener('pageshow', (event) => (window.restored = event.persisted));
      window.earlier = CasperWalletProvider().sign(json, key);
    },
    [JSON.stringify(transfer(key, 1)), key],
  );
  const window = await extension.approval();
  // Playwright loses track of a restored page, so the debugger drives it.
  const devtools = await extension.context.newCDPSession(dapp);
  const run = async (expression) =>
    (await devtools.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true })).result
      .value;
  await dapp.goto(`${site.originAt('localhost')}/elsewhere`);
  await expect(window.locator('h1')).toHaveText('The request was withdrawn');
  await run('history.back()');
  await expect.poll(() => run('window.restored').catch(() => undefined)).toBe(true);
  expect(await run('earlier')).toEqual({ cancelled: true });

  const json = transfer(key, 2);
  const answer = run(`CasperWalletProvider().sign(${JSON.stringify(json)}, '${key}')`).then((value) => ({
    value,
  }));
  await press(await extension.approval(), 'Open the next request');
  await extension.finish('Sign');
  await expectSigned(answer, json, key);
});

for (const worker of ['awake', 'stopped']) {
  test(`a tab that navigates or closes has its requests withdrawn, worker ${worker}`, async ({
    extension,
    dapp,
    site,
    accounts: [key],
  }) => {
    for (const leave of [() => dapp.reload(), () => dapp.goto('about:blank'), () => dapp.close()]) {
      await dapp.goto(site.origin);
      await dapp.mouse.click(1, 1);
      sign(dapp, transfer(key), key);
      const window = await extension.approval();
      if (worker === 'stopped') await extension.stopWorker();
      await leave();
      await expect(window.locator('h1')).toHaveText('The request was withdrawn');
      await extension.finish('Close');
    }
    expect(extension.approvalWindows()).toHaveLength(0);
  });
}

test('locked before, or during, a request: unlocking leads to that request', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  await extension.send('wallet.lock');
  const json = transfer(key, 42);
  const answer = sign(dapp, json, key);
  const window = await extension.approval();
  await expect(window.getByLabel('Password')).toBeFocused();
  await checkScreen(window, 'approval-locked');
  await unlock(window);
  await expect(window.locator('h1')).toContainText('42 CSPR');

  const id = await window.locator('.frame').getAttribute('data-request');
  await extension.send('wallet.lock');
  await expect(extension.send('approval.sign', { id, acknowledged: [] })).rejects.toThrow('locked');
  await unlock(window);
  await expect(window.locator('h1')).toContainText('42 CSPR');
  await extension.finish('Sign');
  await expectSigned(answer, json, key);
});

test('an account that turns out not to be connected is refused at unlock', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  await extension.send('wallet.lock');
  const answer = sign(dapp, transfer(key), `01${'77'.repeat(32)}`);
  await unlock(await extension.approval());
  expect((await answer).error).toEqual({ code: 2, message: 'That account is not connected to this site' });
});

test('two tabs ask at once: the shown request stays, and each answer reaches its caller', async ({
  extension,
  dapp,
  site,
  accounts: [key],
}) => {
  const other = await connectedTab(extension, site.originAt('localhost'));
  const [first, second] = [transfer(key, 1), transfer(key, 2)];
  const firstAnswer = sign(dapp, first, key);
  const window = await extension.approval();
  const secondAnswer = sign(other, second, key);
  await expect(window.getByText('Request 1 of 2')).toBeVisible();
  // Another tab has focus, and the origin still follows the sender.
  await other.bringToFront();
  await expect(window.locator('h1')).toContainText('1 CSPR');
  await expect(window.locator('.asker')).toContainText(site.origin);
  await checkScreen(window, 'queue');
  expect(extension.approvalWindows()).toHaveLength(1);

  const id = await window.evaluate(
    async () => (await chrome.storage.session.get('queue')).queue.entries[1].id,
  );
  await expect(extension.send('approval.sign', { id, acknowledged: [] })).rejects.toThrow(
    'not the one on screen',
  );
  await signButton(window).dblclick();
  await expectSigned(firstAnswer, first, key);
  await expect(window.locator('.asker')).toContainText(site.originAt('localhost'));
  await extension.finish('Cancel');
  expect(await secondAnswer).toEqual(CANCELLED);
});

test('one site asks 50 times: ten wait, the rest are told the limit, and Reject all answers them', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const answers = Array.from({ length: 50 }, (_, index) => sign(dapp, transfer(key, index + 1), key));
  for (const answer of answers.slice(10))
    expect((await answer).error).toEqual({
      code: 'too-large',
      message: expect.stringContaining('limit of 10'),
    });
  await expect((await extension.approval()).getByText('Request 1 of 10')).toBeVisible();
  await extension.finish('Reject all');
  expect(await Promise.all(answers.slice(0, 10))).toEqual(Array(10).fill(CANCELLED));
});

test('fifty requests wait at most, and closing the window answers them all', async ({ extension, site }) => {
  await extension.setUp();
  const pages = [];
  for (const name of 'abcdef') {
    pages.push(await extension.context.newPage());
    await pages.at(-1).goto(site.originAt(`${name}.test`));
  }
  const answers = pages
    .slice(0, 5)
    .flatMap((page) => Array.from({ length: 10 }, () => provider(page, 'requestConnection')));
  const window = await extension.approval();
  await expect(window.getByText('Request 1 of 50')).toBeVisible();
  expect((await provider(pages[5], 'requestConnection')).error.message).toContain('limit of 50');
  await window.close();
  expect(await Promise.all(answers)).toEqual(Array(50).fill({ value: false }));
});

test("closing one request's window does not cancel the next", async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const requests = [1, 2, 3].map((cspr) => transfer(key, cspr));
  const answers = dapp.evaluate(
    async ([requests, key]) => {
      const cancelled = [];
      for (const json of requests) cancelled.push((await CasperWalletProvider().sign(json, key)).cancelled);
      return cancelled;
    },
    [requests, key],
  );
  await extension.finish('Sign');
  await (await extension.approval()).close();
  await extension.finish('Sign');
  expect(await answers).toEqual([false, true, false]);
});

test('ten 1 MiB modules wait through a stopped worker, and leave nothing behind', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  // A custom section of 2^20 bytes, with an empty name.
  const module = () => `0061736d010000000080804000${randomBytes(2 ** 20 - 1).toString('hex')}`;
  const requests = Array.from({ length: 10 }, () => deploy(session.wasm(module()), paidBy(key)));
  const ask = ([texts, key]) => {
    window.answers = texts.map((text) =>
      CasperWalletProvider()
        .sign(text, key)
        .then((value) => ({ value })),
    );
  };
  await dapp.evaluate(ask, [requests.map((json) => JSON.stringify(json)), key]);
  const answers = requests.map((_, index) => dapp.evaluate((index) => window.answers[index], index));
  const window = await extension.approval();
  await expect(window.getByText('Request 1 of 10')).toBeVisible({ timeout: 60_000 });
  await extension.stopWorker();
  for (const [index, json] of requests.entries()) {
    await expect(window.getByText(`Request 1 of ${11 - index}`)).toBeHidden();
    expect(await hashShown(window)).toBe(json.hash);
    await press(window, 'Sign');
    await expectSigned(answers[index], json, key);
  }
  const bodies = async () =>
    Object.keys(await chrome.storage.session.get(null)).filter((name) => name.startsWith('body:'));
  await expect.poll(() => extension.tab.evaluate(bodies)).toEqual([]);
});

test('a site that disconnects loses its waiting requests', async ({ extension, dapp, accounts: [key] }) => {
  const answer = helper(dapp, 'sign', transfer(key), key);
  await extension.approval();
  await helper(dapp, 'disconnectFromSite');
  expect((await answer).error.message).toBe('This site is not connected');
});

test('a waiting call settles when the extension is reloaded under it', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const answer = sign(dapp, transfer(key), key);
  await extension.approval();
  extension.isSpent = true;
  await extension.tab.evaluate(() => void setTimeout(() => chrome.runtime.reload()));
  const { value, error } = await answer;
  expect(value?.cancelled ?? error.message.includes('reload the page')).toBe(true);
  expect((await provider(dapp, 'isConnected')).error.message).toContain('reload the page');
});

test('with no wallet yet, a request waits through set-up', async ({ extension, dapp }) => {
  const answer = provider(dapp, 'requestConnection');
  const window = await extension.approval();
  await expect(window.getByRole('button', { name: 'Set up Plainsign' })).toBeVisible();
  await checkScreen(window, 'approval-no-wallet');
  await extension.setUpAfresh('ed25519', 'secp256k1');
  await expect(window.getByRole('checkbox')).toHaveCount(2);
  await checkScreen(window, 'connect');
  await extension.finish('Connect');
  expect(await answer).toEqual({ value: true });
});
