import { pageAt } from '../../src/demo/browser/launch.ts';
import { SAMPLE_PHRASE, SampleLedger } from '../../src/demo/ledger/device.ts';
import { SampleCable } from '../../src/demo/ledger/hid.ts';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../src/demo/world.ts';
import { signsHash, signsMessage } from '../support/keys.ts';
import { cl, deploy, session, target, transactionV1 } from '../support/requests.ts';
import { ticksDue, transfer } from './support/dapp.ts';
import { press } from './support/extension.ts';
import { test as base, expect } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';
import { PHRASE, WalletPages } from './support/wallet-pages.ts';

// The accounts that the Casper app's own tests expect of the stand-in's phrase.
const KEY = '02028b2ddbe59976ad2f4138ca46553866de5124d13db4e13611ca751eedde9e0297';
const SECOND_KEY = '0203ef276730e0a8c6fdf0301f4c8c45028f1f566242b6f861162dd140ac455aef74';
const PAYMENT = {
  target: cl.publicKey(`01${'b2'.repeat(32)}`),
  amount: cl.u512(2_500_000_000),
  id: cl.none('U64'),
};
const options = () => ({ account: KEY, timestamp: Date.now() });

const test = base.extend({
  /** A device whose reviews wait for `answer`. */
  async ledger({ extension }, use) {
    const device = new SampleLedger();
    const cable = new SampleCable(device);
    const reviews = [];
    device.review = (rows) => new Promise((resolve) => reviews.push({ rows, resolve }));
    const shown = async () => {
      await expect.poll(() => reviews.length).toBe(1);
      return reviews.pop();
    };
    extension.isSpent = true;
    await cable.attach(extension.context);
    await (await extension.walletPage()).reload();
    await use({ device, cable, shown, answer: async (approved) => (await shown()).resolve(approved) });
  },

  /** The Ledger's first account, active and connected to `dapp`. */
  async ledgerAccount({ extension, dapp, ledger }, use) {
    await extension.setUp();
    await extension.send('wallet.addLedger', { keys: [{ index: 0, publicKey: KEY }] });
    await extension.send('wallet.setActive', { publicKey: KEY });
    await extension.connect(dapp);
    ledger.cable.isPaired = true;
    await use(KEY);
  },
});

test('a wallet starts from a Ledger alone, adds more of its accounts, and checks one on the device', async ({
  extension,
  ledger,
}) => {
  const ui = await WalletPages.of(extension);
  await ui.follow('Connect a Ledger');
  await ui.at('Connect a Ledger', 'ledger-connect');
  ledger.device.app = 'BOLOS';
  await ui.press('Find my Ledger');
  await ui.alerts('Open the Casper app');
  ledger.device.app = 'Casper';
  await ui.press('Find my Ledger');
  await ui.at('Choose accounts', 'ledger-accounts');
  await ui.press('Add 1 account');
  await ui.choosePassword();
  await ui.at('Accounts');
  await extension.send('wallet.updateSettings', { lookups: 'nothing' });

  await ui.follow('Add account');
  await ui.follow('Connect a Ledger');
  await ui.press('Find my Ledger');
  await expect(ui.page.getByRole('checkbox', { name: 'Added already' })).toBeDisabled();
  await ui.press('Show more accounts');
  await ui.press(/^Ledger 7/, 'checkbox', 'Space');
  await ui.press('Add 2 accounts');
  await ui.at('Accounts');
  expect((await ui.state()).accounts).toMatchObject([
    { name: 'Ledger 1', publicKey: KEY, source: 'ledger', ledgerIndex: 0 },
    { name: 'Ledger 2', publicKey: SECOND_KEY, ledgerIndex: 1 },
    { name: 'Ledger 7', ledgerIndex: 6 },
  ]);

  await ui.follow('Details of Ledger 2');
  await expect(ui.page.getByRole('main').getByRole('listitem')).toHaveText(['Remove account']);
  await ui.press('Check the address on the Ledger');
  const review = await ledger.shown();
  expect(review.rows).toEqual([{ label: 'Address', value: SECOND_KEY }]);
  await expect(ui.page.getByText(SECOND_KEY)).toBeVisible();
  await ui.check('ledger-account');
  review.resolve(true);
  await expect(ui.page.getByText('The Ledger holds this address')).toBeVisible();

  // As in Firefox.
  await ui.page.evaluate(() => Object.defineProperty(navigator, 'hid', { value: undefined }));
  await ui.press('Check the address on the Ledger');
  await ui.alerts('Use Plainsign in Chrome or Edge');
  await ui.page.evaluate(() => location.assign('#connect-ledger'));
  await expect(ui.page.getByText('it has no WebHID')).toBeVisible();
});

test('a Ledger signs through both APIs, showing what the window says it must', async ({
  extension,
  dapp,
  ledger,
  ledgerAccount,
}) => {
  async function approve(screenName?) {
    const window = await extension.approval();
    const button = window.getByRole('button', { name: 'Sign on Ledger' });
    for (const tick of await window.getByRole('checkbox').all()) {
      await expect(button).toBeDisabled();
      await tick.check();
    }
    await button.click();
    const { rows, resolve } = await ledger.shown();
    await expect(window.locator('.ledger-rows > div')).toHaveText(
      rows.map(({ label, value }) => label + value),
    );
    if (screenName) await checkScreen(window, screenName);
    // The window does the talking, so the worker may stop while the user reads the device.
    if (screenName === 'ledger-transfer') await extension.stopWorker();
    const closed = window.waitForEvent('close');
    resolve(true);
    await closed;
    return rows;
  }
  const viaWallet = (json) =>
    dapp.evaluate(
      ([text, key]) => CasperWalletProvider().sign(text, key),
      [JSON.stringify(json), ledgerAccount],
    );

  const transfer = deploy(session.transfer(PAYMENT), options());
  const signedDeploy = dapp.evaluate(
    ([json, key]) => casperlabsHelper.sign({ deploy: json }, key),
    [transfer, KEY],
  );
  expect(await approve('ledger-transfer')).toContainEqual({ label: 'Amount', value: '2 500 000 000 motes' });
  const [{ signer, signature }] = (await signedDeploy).deploy.approvals;
  expect([signer, signsHash(KEY, transfer.hash, signature.slice(2))]).toEqual([KEY, true]);

  ledger.device.blindSigning = true;
  for (const [json, screenName] of [
    [transactionV1('Native', 'Transfer', PAYMENT, options())],
    [deploy(session.wasm('00'.repeat(2000)), options())],
    [transactionV1(target.wasm('00'.repeat(25_000)), 'Call', {}, options()), 'ledger-large-program'],
  ]) {
    const signed = viaWallet(json);
    expect((await approve(screenName))[0].value).toBe(json.hash);
    expect(signsHash(KEY, json.hash, (await signed).signatureHex)).toBe(true);
  }

  const text = 'Please sign this CSPR token donation';
  const message = dapp.evaluate(
    ([words, key]) => CasperWalletProvider().signMessage(words, key),
    [text, KEY],
  );
  expect(await approve()).toEqual([
    { label: 'Msg hash', value: '14454e19804a72966fe92ae0ebc9846e0c8bb5b4d706e7e809a82b3cc99488b6' },
  ]);
  expect(signsMessage(KEY, text, (await message).signatureHex)).toBe(true);

  // A review that changes while the device waits has to be read again.
  const changing = viaWallet(transfer);
  const window = await extension.approval();
  await press(window, 'Sign on Ledger');
  const outdated = await ledger.shown();
  await extension.send('wallet.nameAddress', { address: PAYMENT.target.bytes, name: 'Ann' });
  await expect(window.getByRole('dialog')).toContainText('has learnt more');
  outdated.resolve(true);
  await press(window, 'Back');
  await press(window, 'Cancel');
  expect(await changing).toEqual({ cancelled: true });

  const refusals = await dapp.evaluate(async (key) => {
    const provider = CasperWalletProvider();
    return [
      await provider.getActivePublicKeySupports(),
      (await provider.signTypedData({}, key)).errorCode,
      await provider.decryptMessage('00', key).catch((error) => error.message),
    ];
  }, KEY);
  expect(refusals).toEqual([
    ['sign-deploy', 'sign-message', 'sign-transactionv1'],
    'SIGNATURE_SCHEME_NOT_SUPPORTED',
    'A Ledger account cannot decrypt messages.',
  ]);
});

test('each failure says what to do, a false signature is dropped, and the request stays', async ({
  extension,
  dapp,
  ledger,
  ledgerAccount,
}) => {
  const { device, cable } = ledger;
  const json = deploy(session.wasm('00'.repeat(100)), options());
  const signed = dapp.evaluate(
    ([text, key]) => CasperWalletProvider().sign(text, key),
    [JSON.stringify(json), ledgerAccount],
  );
  const window = await extension.approval();
  const says = (advice) => expect(window.getByRole('dialog').getByRole('alert')).toContainText(advice);
  for (const tick of await window.getByRole('checkbox').all()) await tick.check();

  cable.isPaired = false;
  await press(window, 'Sign on Ledger');
  await says('No Ledger was found');
  await checkScreen(window, 'ledger-not-found');
  await window.getByRole('button', { name: 'find my Ledger in a tab' }).click();
  const tab = await pageAt(extension.context, `${extension.url}wallet.html#pair-ledger`);
  await tab.getByRole('button', { name: 'Find my Ledger' }).click();
  await expect(tab.getByText('Your Ledger was found')).toBeVisible();

  const sound = {
    isLocked: false,
    app: 'Casper',
    version: [3, 0, 7],
    phrase: SAMPLE_PHRASE,
    blindSigning: true,
    signsOtherBytes: false,
  };
  for (const [fault, advice, onReview] of [
    [{ isLocked: true }, 'Enter its PIN'],
    [{ app: 'Bitcoin' }, 'Open the Casper app'],
    [{ version: [2, 6, 8] }, 'Update the Casper app'],
    [{ phrase: PHRASE }, 'does not hold that account'],
    [{ blindSigning: false }, 'turn on blind signing'],
    [{}, 'rejected on the Ledger', () => ledger.answer(false)],
    [{ signsOtherBytes: true }, 'thrown away', () => ledger.answer(true)],
    [{}, 'was unplugged', () => ledger.shown().then(() => Object.assign(cable, { isPlugged: false }))],
  ]) {
    Object.assign(device, sound, fault);
    await press(window, 'Try again');
    await onReview?.();
    await says(advice);
  }
  const id = await window.locator('.frame').getAttribute('data-request');
  const acknowledged = await ticksDue(extension, window);
  await expect(extension.send('approval.sign', { id, acknowledged })).rejects.toThrow('thrown away');
  expect((await extension.send('wallet.history')).entries).toEqual([]);

  // Going back lets the device go, so what it signs afterwards is not used.
  cable.isPlugged = true;
  await press(window, 'Try again');
  const abandoned = await ledger.shown();
  await press(window, 'Back');
  await expect(window.getByRole('dialog')).toHaveCount(0);
  await expect(window.getByText('If your Ledger still shows a request')).toBeVisible();
  abandoned.resolve(true);
  await press(window, 'Sign on Ledger');
  await ledger.answer(true);
  expect(signsHash(KEY, json.hash, (await signed).signatureHex)).toBe(true);
});

test('a loss that arrives while the Ledger is asking must be read before anything is signed', async ({
  extension,
  dapp,
  ledger,
  ledgerAccount: key,
}) => {
  const node = await startSampleNode();
  await extension.send('wallet.updateSettings', sampleSettings(node));
  node.adopt(key);
  node.misbehave('node', 'hang');
  const json = transfer(key, 250, { chain: SAMPLE_CHAIN });
  const signed = dapp.evaluate(
    ([text, key]) => CasperWalletProvider().sign(text, key),
    [JSON.stringify(json), key],
  );
  const window = await extension.approval();
  await press(window, 'Sign without the result');
  const overtaken = await ledger.shown();

  node.misbehave('node', undefined);
  await extension.stopWorker();
  await expect(window.getByRole('dialog')).toContainText('Plainsign has learnt more about this request');
  overtaken.resolve(true);
  await press(window, 'Back');
  await expect(window.getByText('− 250 CSPR')).toBeVisible();
  await press(window, 'Sign on Ledger');
  const second = await ledger.shown();
  expect((await extension.send('wallet.history')).entries).toEqual([]);
  second.resolve(true);
  expect(signsHash(key, json.hash, (await signed).signatureHex)).toBe(true);
  await node.close();
});

test('a Ledger’s account revokes an allowance', async ({ extension, ledger, ledgerAccount: publicKey }) => {
  const node = await startSampleNode();
  await extension.send('wallet.updateSettings', sampleSettings(node));
  node.adopt(publicKey);
  const [token, spender] = [SAMPLE_CONTRACTS.kelp.contractHash, SAMPLE_CONTRACTS.exchange.packageHash];
  await extension.send('permissions.check', { publicKey, chainName: SAMPLE_CHAIN, token, spender, id: '' });
  const ui = await WalletPages.of(extension);
  await ui.follow('Permissions');
  await ui.page.getByRole('button', { name: 'Revoke' }).click();
  const window = await extension.approval();
  await window.getByText('In a trial').or(window.getByText('If signed now')).first().waitFor();
  await press(window, 'Sign and send');
  await ledger.answer(true);
  await expect(ui.page.getByText('Revoked', { exact: true })).toBeVisible();
  await node.close();
});
