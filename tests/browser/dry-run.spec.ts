import { KNOWN_CHAINS } from '../../src/casper/chains.ts';
import { accountHashOf } from '../../src/casper/keys.ts';
import { secondsFromNow, typedAccount, typedData } from '../../src/demo/gallery/builders.ts';
import { GALLERY } from '../../src/demo/gallery/index.ts';
import { setBid, startSampleNode, cl as stored } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../src/demo/world.ts';
import { sessionCode } from '../chain/support/code.ts';
import { installSample } from '../chain/support/sample-contracts.ts';
import { argumentsHex, cl, deploy, session } from '../support/requests.ts';
import { MemoryChain } from '../unit/dry-run/memory-chain.ts';
import { COIN, coinHeldBy } from '../unit/dry-run/odd-tokens.ts';
import { paidBy, provider, requestShower, row, signButton, ticksDue } from './support/dapp.ts';
import { PASSWORD, press } from './support/extension.ts';
import { test as base, expect } from './support/fixtures.ts';
import { nodeCacheSize } from './support/node-cache.ts';
import { checkScreen } from './support/screens.ts';

const test = base.extend({
  /** Asks for a signature on the sample chain, and gives the window. */
  async show({ extension, dapp, accounts: [key], node }, use) {
    node.adopt(key);
    const show = requestShower(extension, dapp, key);
    await use((request) =>
      show(typeof request === 'string' ? GALLERY.find(({ id }) => id === request).build(key).json : request),
    );
  },
});

const card = (window) => window.getByRole('region', { name: /^(If signed now|In a trial)$/ });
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
  const dangerBox = window.getByRole('checkbox', { name: /I accept/ });
  for (const box of await window.getByRole('checkbox').all()) await box.check();
  const id = await window.locator('.frame').getAttribute('data-request');
  const earlier = await ticksDue(extension, window);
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
  await expect(dangerBox).not.toBeChecked();
  await expect(extension.send('approval.sign', { id, acknowledged: earlier })).rejects.toThrow(
    'Takes more than it says',
  );

  await extension.send('wallet.updateSettings', { dryRun: false });
  await expect(card(window)).toHaveCount(0);
  await expect(extension.send('approval.sign', { id, acknowledged: [] })).rejects.toThrow('before you sign');
});

test('a permit is worded in its token’s units, though only the token’s getters give them', async ({
  extension,
  dapp,
  node,
  accounts: [key],
}) => {
  const chain = new MemoryChain();
  const owner = await chain.fundedAccount();
  const before = new Set(chain.state.keys());
  const coin = await installSample(chain, owner, COIN, coinHeldBy(cl.accountKey(owner.accountHash), 1));
  for (const [name, value] of chain.state) if (!before.has(name)) node.chain.state.set(name, value);
  const { params } = typedData('Alpine', coin, 'Permit', [
    ['address', 'owner', typedAccount(key)],
    ['address', 'spender', `01${SAMPLE_CONTRACTS.exchange.packageHash}`],
    ['uint256', 'value', '1500000000'],
    ['uint256', 'nonce', '0'],
    ['uint256', 'deadline', String(secondsFromNow(3600))],
  ]);
  const answer = provider(dapp, 'signTypedData', params, key);
  const window = await extension.approval();
  await expect(window.locator('h1')).toContainText('spend up to 1.5 ALP');
  await expect(card(window)).toHaveCount(0);
  await expect(window.locator('iframe')).toHaveCount(0);
  await checkScreen(window, 'permit-units-from-getters');

  await extension.send('wallet.updateSettings', { dryRun: false });
  await expect(window.locator('h1')).toContainText(/Tide Exchange.*1,500,000,000 base units/);
  await expect(
    extension.send('approval.startDryRun', {
      id: await window.locator('.frame').getAttribute('data-request'),
      runId: crypto.randomUUID(),
    }),
  ).resolves.toBe('ended');
  await extension.send('wallet.updateSettings', { dryRun: true });
  await expect(window.locator('h1')).toContainText('1.5 ALP');
  await extension.finish('Sign');
  expect((await answer).value.cancelled).toBe(false);
});

test('code outlives the worker, but not a lock, another node or a reset', async ({
  extension,
  show,
  node,
}) => {
  const codeReads = () =>
    node.requests.filter(
      (request) => node.chain.state.get(/hash-[0-9a-f]{64}/.exec(request)?.[0] ?? '')?.ContractWasm,
    );
  const run = async () => {
    await expect(card(await show('token-transfer'))).toHaveAttribute('data-status', 'succeeds');
    await expect.poll(() => nodeCacheSize(extension)).not.toContain(0);
    await extension.finish('Cancel');
  };
  await run();
  await extension.stopWorker();
  await run();
  expect(codeReads()).toHaveLength(1);

  await extension.send('wallet.lock');
  await expect.poll(() => nodeCacheSize(extension)).toEqual([0, 0]);
  await extension.send('wallet.unlock', { password: PASSWORD });
  await run();
  expect(codeReads()).toHaveLength(2);

  await extension.send(
    'wallet.updateSettings',
    sampleSettings({ ...node, nodeUrl: `${node.nodeUrl}?other` }),
  );
  await expect.poll(() => nodeCacheSize(extension)).toEqual([0, 0]);
  await run();
  await extension.send('wallet.reset');
  await expect.poll(() => nodeCacheSize(extension)).toEqual([0, 0]);
});

test('trust is asked once and checked by the worker, and an ordinary call never shows the box', async ({
  extension,
  show,
  node,
}) => {
  const box = (window) => window.getByRole('checkbox', { name: 'I trust this contract’s owner' });
  const worst = (window) => window.getByRole('region', { name: 'At worst' });
  const signUnticked = async (window) =>
    extension.send('approval.sign', {
      id: await window.locator('.frame').getAttribute('data-request'),
      acknowledged: [],
    });

  node.misbehave('node', 'hang');
  let window = await show('token-transfer');
  await expect(worst(window)).toContainText('Checking');
  await expect(signUnticked(window)).rejects.toThrow('Wait until');
  await window.evaluate(() => {
    const look = () => (globalThis.sawBox ||= document.querySelector('[type=checkbox]') !== null);
    look();
    new MutationObserver(look).observe(document.body, { childList: true, subtree: true });
  });
  node.misbehave('node', undefined);
  await extension.stopWorker();
  await expect(worst(window)).toContainText('It cannot touch your keys');
  await expect(signButton(window)).toBeEnabled();
  expect(await window.evaluate(() => sawBox)).toBe(false);

  window = await show('swap');
  await expect(card(window)).toContainText(/In a trial.*PEARL/);
  const gainInk = (window) =>
    window.locator('.change.in > strong').evaluate((gain) => getComputedStyle(gain).color);
  const plainInk = await window.locator('h1').evaluate((h1) => getComputedStyle(h1).color);
  expect(await gainInk(window)).toBe(plainInk);
  await expect(signUnticked(window)).rejects.toThrow('I trust this contract’s owner');
  await checkScreen(window, 'trust-first-time');
  await expect(signButton(window)).toBeDisabled();
  await box(window).check();
  await extension.finish('Sign');

  await extension.stopWorker();
  window = await show('swap');
  await expect(card(window)).toContainText(/If signed now.*PEARL/);
  await expect(worst(window)).toContainText('everything in this account');
  await expect(signButton(window)).toBeEnabled();
  await expect(box(window)).toHaveCount(0);
  expect(await gainInk(window)).not.toBe(plainInk);
  await checkScreen(window, 'trust-second-time');

  const { packageHash, contractHash } = SAMPLE_CONTRACTS.exchange;
  node.chain.setPackage(packageHash, [contractHash, 'd4'.repeat(32)], { kind: 'exchange' });
  await press(window, 'Details');
  await press(window, 'Look up again');
  await expect(worst(window)).toContainText('upgraded since you last signed');
  await checkScreen(window, 'trust-upgraded');
});

test('Sign does not wait for a run, a stopped worker does not end one, and unknown is not failure', async ({
  extension,
  show,
  node,
}) => {
  node.misbehave('node', 'hang');
  let window = await show('transfer');
  await expect(card(window)).toContainText('Working out');
  await expect(withoutResult(window)).toBeEnabled();
  await checkScreen(window, 'outcome-running');
  node.misbehave('node', undefined);
  await extension.stopWorker();
  await expect(card(window)).toHaveAttribute('data-status', 'succeeds');

  node.misbehave('node', 'error-500');
  window = await show('transfer');
  await expect(card(window)).toHaveAttribute('data-status', 'unknown');
  await expect(card(window)).toContainText('500');
  await expect(window.locator('[data-risk="would-fail"]')).toHaveCount(0);
  await checkScreen(window, 'outcome-unknown');
  node.misbehave('node', undefined);
  await press(window, 'Look up again');
  await expect(card(window)).toContainText('− 250 CSPR');

  await extension.send('wallet.updateSettings', { dryRun: false });
  window = await show('token-transfer');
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
  // The fee pays for minutes of this, so only the time limit ends it.
  const endless = sessionCode((code) => [
    `(loop ${code.host('get_phase', code.room(1))} (br 0))`,
    code.host('remove_key', cl.string('a').bytes),
  ]);
  const window = await show(deploy(session.wasm(endless), paidBy(key, { chain: SAMPLE_CHAIN, fee: 800e9 })));
  await expect(window.locator('iframe')).toHaveCount(1);
  await press(window, 'Details');
  await expect(row(window, 'Hash')).toBeVisible();
  await expect(card(window)).toHaveAttribute('data-status', 'running');
  await expect(window.locator('[data-risk="defeats-dry-run"]')).toContainText('20 seconds', {
    timeout: 40_000,
  });
  await expect(window.locator('iframe')).toHaveCount(0);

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
