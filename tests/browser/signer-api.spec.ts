import { readFileSync } from 'node:fs';
import { signsHash, signsMessage } from '../support/keys.ts';
import { cl, transactionV1 } from '../support/requests.ts';
import { helper, paidBy, RECIPIENT, recordEvents, row, transfer } from './support/dapp.ts';
import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const messageOf = async (answer) => (await answer).error?.message;

for (const curve of ['ed25519', 'secp256k1']) {
  test(`a dApp on casper-js-sdk 2.15's Signer connects, signs and validates, on ${curve}`, async ({
    extension,
    dapp,
  }) => {
    const [key] = await extension.setUp(curve);
    await dapp.addScriptTag({
      content: readFileSync(
        new URL('../../node_modules/casper-js-sdk-v2/dist/lib.web.js', import.meta.url),
        'utf8',
      ),
    });
    const result = dapp.evaluate(async () => {
      await Signer.sendConnectionRequest();
      await new Promise((resolve) => addEventListener('signer:connected', resolve));
      const publicKey = CLPublicKey.fromHex(await Signer.getActivePublicKey());
      const params = new DeployUtil.DeployParams(publicKey, 'casper');
      const deploy = DeployUtil.makeDeploy(
        params,
        DeployUtil.ExecutableDeployItem.newTransfer(25e8, publicKey, null, 1),
        DeployUtil.standardPayment(1e8),
      );
      const json = await Signer.sign(DeployUtil.deployToJson(deploy), publicKey.toHex(), publicKey.toHex());
      const signed = DeployUtil.validateDeploy(DeployUtil.deployFromJson(json).unwrap()).unwrap();
      const signature = await Signer.signMessage('hello', publicKey.toHex());
      return {
        connected: await Signer.isConnected(),
        version: await Signer.getVersion(),
        hash: json.deploy.hash,
        approvals: signed.approvals.map(({ signer, signature }) => ({ signer, signature })),
        messageVerifies: verifyMessageSignature(publicKey, 'hello', decodeBase16(signature)),
      };
    });
    for (const button of ['Connect', 'Sign', 'Sign']) await extension.finish(button);
    const { hash, approvals, ...rest } = await result;
    expect(rest).toEqual({ connected: true, version: '1.4.28', messageVerifies: true });
    expect(approvals.map(({ signer }) => signer)).toEqual([key]);
    expect(signsHash(key, hash, approvals[0].signature.slice(2))).toBe(true);
  });
}

test('each method, unconnected, connected and locked', async ({ extension, dapp }) => {
  const [key] = await extension.setUp();
  expect(await helper(dapp, 'isConnected')).toEqual({ value: false });
  expect(await helper(dapp, 'removeSite')).toEqual({ value: undefined });
  expect(await messageOf(helper(dapp, 'eventBus'))).toBe('Unregistered method call: eventBus');
  expect(await messageOf(helper(dapp, 'sign', transfer(key), key))).toBe('This site is not connected');
  expect(await messageOf(helper(dapp, 'signMessage', 'hello', key))).toBe('This site is not connected');

  expect(await helper(dapp, 'requestConnection')).toEqual({ value: undefined });
  await extension.finish('Cancel');
  expect(await helper(dapp, 'isConnected')).toEqual({ value: false });
  await extension.connect(dapp);
  expect(await helper(dapp, 'getActivePublicKey')).toEqual({ value: key });

  await extension.send('wallet.lock');
  expect(await helper(dapp, 'isConnected')).toEqual({ value: true });
  expect(await messageOf(helper(dapp, 'getActivePublicKey'))).toBe('Please unlock the Signer to read key');
  expect(await helper(dapp, 'disconnectFromSite')).toEqual({ value: undefined });
  expect(await helper(dapp, 'isConnected')).toEqual({ value: false });
  await extension.send('wallet.unlock', { password: PASSWORD });
  expect(await helper(dapp, 'isConnected')).toEqual({ value: false });
});

test("sign returns the caller's own JSON, and adds a key once", async ({
  extension,
  dapp,
  accounts: [key, second],
}) => {
  const json = { ...transfer(key), note: 'kept' };
  json.hash = json.hash.toUpperCase();
  let current = json;
  for (const signer of ['', second, key]) {
    const answer = helper(dapp, 'sign', current, signer);
    await extension.finish('Sign');
    current = (await answer).value;
  }
  expect({ ...current.deploy, approvals: [] }).toEqual(json);
  expect(current.deploy.approvals.map(({ signer }) => signer)).toEqual([key, second]);
});

test('sign takes untidy forms, and gives each copy the approval', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const deploy = transfer(key);
  const payment = { target: cl.publicKey(RECIPIENT), amount: cl.u512(2_500_000_000) };
  const v1 = transactionV1('Native', 'Transfer', payment, paidBy(key));
  const approvals = [expect.objectContaining({ signer: key })];
  for (const [given, expected] of [
    [JSON.stringify(JSON.stringify({ deploy })), { deploy: { ...deploy, approvals } }],
    [
      { ...v1, Deploy: null, Version1: v1 },
      { ...v1, approvals, Deploy: null, Version1: { ...v1, approvals } },
    ],
  ]) {
    const answer = helper(dapp, 'sign', given, key);
    await extension.finish('Sign');
    expect(await answer).toEqual({ value: expected });
  }
});

test('a target that differs is refused before any window opens', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  expect(await messageOf(helper(dapp, 'sign', transfer(key), key, key))).toBe(
    "Provided target public key doesn't match the one in the deploy",
  );
  expect(extension.approvalWindows()).toHaveLength(0);
  const answer = helper(dapp, 'sign', transfer(key), key, RECIPIENT.toUpperCase());
  await extension.finish('Sign');
  expect((await answer).value.deploy.approvals).toHaveLength(1);
});

test('signMessage', async ({ extension, dapp, accounts: [key, second] }) => {
  expect(await messageOf(helper(dapp, 'signMessage', '', key))).toBe(
    'Message or public key was null/undefined',
  );
  expect(await messageOf(helper(dapp, 'signMessage', 'hello', second))).toBe(
    'Provided key is not set as Active Key - please set it and try again.',
  );
  expect(await messageOf(helper(dapp, 'signMessage', 5, key))).toBe('The message must be a string.');

  const text = 'Two lines,\nand one \u202Etrick';
  const answer = helper(dapp, 'signMessage', text, key);
  const window = await extension.approval();
  await expect(row(window, 'Message')).toHaveText('Two lines,\nand one ⟨U+202E⟩trick');
  await checkScreen(window, 'message');
  await extension.finish('Sign');
  expect(signsMessage(key, text, (await answer).value)).toBe(true);
});

test('events', async ({ extension, dapp }) => {
  const [key, second] = await extension.setUp('ed25519', 'secp256k1');
  const heard = await recordEvents(dapp);
  const connectedAs = (activeKey) => ({ isUnlocked: true, isConnected: true, activeKey });

  // A site that was never connected hears only the other API's events.
  await extension.send('wallet.lock');
  await extension.send('wallet.unlock', { password: PASSWORD });
  await expect.poll(() => heard('casper-wallet:unlocked')).toHaveLength(1);
  expect(await heard('signer:locked')).toEqual([]);

  await extension.connect(dapp);
  await helper(dapp, 'requestConnection');
  await extension.finish('Connect');
  await expect.poll(() => heard('signer:connected')).toEqual([connectedAs(key), connectedAs(key)]);
  await extension.send('wallet.setActive', { publicKey: second });
  await expect.poll(() => heard('signer:activeKeyChanged')).toEqual([connectedAs(second)]);
  await extension.send('wallet.lock');
  await expect
    .poll(() => heard('signer:locked'))
    .toEqual([{ isUnlocked: false, isConnected: null, activeKey: null }]);
  await extension.send('wallet.unlock', { password: PASSWORD });
  await expect.poll(() => heard('signer:unlocked')).toEqual([connectedAs(second)]);

  await dapp.reload();
  await expect.poll(() => heard('signer:initialState')).toEqual([connectedAs(second)]);
  await extension.tab.bringToFront();
  await dapp.bringToFront();
  await expect.poll(() => heard('signer:tabUpdated')).toEqual([connectedAs(second)]);
});
