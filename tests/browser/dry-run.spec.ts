import { KNOWN_CHAINS } from '../../src/casper/chains.ts';
import { accountHashOf } from '../../src/casper/keys.ts';
import { GALLERY } from '../../src/demo/gallery/index.ts';
import { setBid, startSampleNode, cl as stored } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../src/demo/world.ts';
import { sessionCode } from '../chain/support/code.ts';
import { compileWat } from '../chain/support/wat.ts';
import { argumentsHex, cl, deploy, session } from '../support/requests.ts';
import { helper, paidBy, signButton, transfer } from './support/dapp.ts';
import { press } from './support/extension.ts';
import { test as base, expect } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const test = base.extend({
  /** Asks for a signature on the sample chain, and gives the window. */
  async show({ extension, dapp, accounts: [key], node }, use) {
    node.adopt(key);
    await use(async (request) => {
      if (extension.approvalWindows().length > 0) await extension.finish('Cancel');
      await dapp.mouse.click(1, 1);
      const json =
        typeof request === 'string' ? GALLERY.find(({ id }) => id === request).build(key).json : request;
      helper(dapp, 'sign', json, key);
      return extension.approval();
    });
  },
});

const card = (window) => window.getByRole('region', { name: 'If signed now' });
const withoutResult = (window) => window.getByRole('button', { name: 'Sign without the result' });

test('a swap shows what it gives, a failing call says why, and a drainer is caught', async ({
  extension,
  show,
  node,
  accounts: [key],
}) => {
  let window = await show('swap');
  await expect(card(window).getByRole('listitem')).toHaveText([/^− [\d,.]+ KELP/, /^\+ [\d,.]+ PEARL/]);
  await expect(window.locator('[data-risk] .notice')).toHaveCount(0);
  await expect(window.locator('iframe')).toHaveCount(0);
  const shown = await card(window).innerText();
  await extension.stopWorker();
  await window.reload();
  await expect(card(window)).toHaveText(shown, { useInnerText: true });

  window = await show('would-fail');
  await expect(window.locator('[data-risk="would-fail"]')).toBeVisible();
  await expect(card(window)).toHaveAttribute('data-status', 'fails');

  window = await show('airdrop');
  await expect(window.locator('[data-risk="unexpected-loss"] .danger')).toBeVisible();
  await expect(card(window).getByRole('listitem')).toHaveText([/^− [\d,.]+ KELP/]);

  // The user ticks it and goes away. By their return the account holds more, so the drainer takes more.
  await window.getByRole('checkbox').check();
  node.chain.setItem(
    SAMPLE_CONTRACTS.kelp,
    'balances',
    Buffer.from(`00${accountHashOf(key)}`, 'hex').toString('base64'),
    stored.u256(9_000_000_000n),
  );
  await window.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 180_000;
    dispatchEvent(new Event('pointermove'));
    Date.now = now;
  });
  await expect(window.locator('[data-risk="unexpected-loss"]')).toContainText('9,000 KELP');
  await expect(window.getByRole('checkbox')).not.toBeChecked();

  const id = await window.locator('.frame').getAttribute('data-request');
  await extension.send('wallet.updateSettings', { dryRun: false });
  await expect(card(window)).toHaveCount(0);
  await expect(extension.send('approval.sign', { id, acknowledged: [] })).rejects.toThrow('before you sign');
});

test('Sign does not wait for a run, a stopped worker does not end one, and unknown is not failure', async ({
  extension,
  show,
  node,
  accounts: [key],
}) => {
  node.misbehave('node', 'hang');
  let window = await show('swap');
  await expect(card(window)).toContainText('Working out');
  await expect(withoutResult(window)).toBeEnabled();
  await checkScreen(window, 'outcome-running');
  node.misbehave('node', undefined);
  await extension.stopWorker();
  await expect(card(window)).toHaveAttribute('data-status', 'succeeds');

  node.misbehave('node', 'error-500');
  window = await show(transfer(key, 5, { chain: SAMPLE_CHAIN }));
  await expect(card(window)).toHaveAttribute('data-status', 'unknown');
  await expect(card(window)).toContainText('500');
  await expect(window.locator('[data-risk="would-fail"]')).toHaveCount(0);
  await checkScreen(window, 'outcome-unknown');
  node.misbehave('node', undefined);
  await press(window, 'Look up again');
  await expect(card(window)).toContainText('− 5 CSPR');

  await extension.send('wallet.updateSettings', { dryRun: false });
  window = await show('swap');
  await expect(window.locator('h1')).toContainText('KELP');
  await expect(signButton(window)).toBeEnabled();
  await expect(card(window)).toHaveCount(0);
});

test('a validator that only the run names is looked up, and a replaced node’s word is forgotten', async ({
  extension,
  show,
  node,
  accounts: [key],
}) => {
  const validator = SAMPLE_ACCOUNTS.lighthouseNode;
  setBid(node.chain, validator, { commission: 100 });
  const amount = cl.u512(600n * 10n ** 9n);
  const args = argumentsHex({ delegator: cl.publicKey(key), validator: cl.publicKey(validator), amount });
  const { auctionContract } = KNOWN_CHAINS.get(SAMPLE_CHAIN);
  const delegates = sessionCode((code) => [
    code.host('call_contract', auctionContract, cl.string('delegate').bytes, args, code.room(4)),
  ]);
  const options = paidBy(key, { chain: SAMPLE_CHAIN, fee: 5_000_000_000 });
  const window = await show(deploy(session.wasm(delegates, { amount }), options));
  await expect(card(window)).toContainText('+ 600 CSPR staked');
  await expect(window.locator('[data-risk="validator-problem"]')).toBeVisible();

  const broken = await startSampleNode();
  broken.misbehave('node', 'error-500');
  await extension.send('wallet.updateSettings', sampleSettings(broken));
  await expect(card(window)).toHaveAttribute('data-status', 'unknown');
  await expect(window.locator('[data-risk="validator-problem"]')).toBeVisible();
  await broken.close();
});

test('foreign code has no extension API, storage or network, and an endless loop leaves the buttons alive', async ({
  extension,
  show,
  site,
  accounts: [key],
}) => {
  const endless = await compileWat('(module (memory 1) (func (export "call") (loop (br 0))))');
  const window = await show(deploy(session.wasm(endless), paidBy(key, { chain: SAMPLE_CHAIN })));
  await expect(card(window)).toHaveAttribute('data-status', /fails|unknown/, { timeout: 30_000 });

  // The same page and policy, with a script of the test's where the contract would be.
  await window.evaluate(
    () => void document.body.append(Object.assign(document.createElement('iframe'), { src: 'sandbox.html' })),
  );
  const sandbox = await (await window.locator('iframe').elementHandle()).contentFrame();
  await sandbox.waitForLoadState();
  const probe = async (url) => {
    const can = (action) => (async () => action())().then(Boolean, () => false);
    postMessage({
      origin,
      api: await can(() => chrome.runtime),
      storage: await can(() => indexedDB.databases()),
      network: await can(() => fetch(url, { mode: 'no-cors' })),
      scripts: await can(() => !importScripts(url)),
      wasm: await can(() => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))),
    });
    for (;;);
  };
  site.pages['/script.js'] = { body: '', headers: { 'content-type': 'text/javascript' } };
  const source = `(${probe})('${site.origin}/script.js')`;
  const reach = await sandbox.evaluate(
    (source) =>
      new Promise(
        (resolve) =>
          (new Worker(URL.createObjectURL(new Blob([source]))).onmessage = ({ data }) => resolve(data)),
      ),
    source,
  );
  expect(reach).toEqual({
    origin: 'null',
    api: false,
    storage: false,
    network: false,
    scripts: false,
    wasm: true,
  });
  await expect(
    window.evaluate(() => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))),
  ).rejects.toThrow();
  await extension.finish('Cancel');
});
