import { readFileSync } from 'node:fs';
import { signsHash, signsMessage } from '../support/keys.ts';
import { provider, recordEvents, row, transfer } from './support/dapp.ts';
import { PASSWORD, press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const LOCKED = { error: { code: 1, message: 'Wallet is locked.' } };
const NOT_APPROVED = { error: { code: 2, message: 'Active account not approved to connect with the site.' } };
const SUPPORTS = [
  'sign-deploy',
  'sign-message',
  'sign-transactionv1',
  'message-encryption',
  'message-decryption',
  'sign-typed-data-eip712',
];

const members = (text) =>
  text.split(',').map((member) => ({ type: member.split(' ')[0], name: member.split(' ')[1] }));
const PERMIT = {
  domain: {
    name: 'CasperToken',
    version: '1',
    chain_name: 'casper:casper-test',
    contract_package_hash: '77'.repeat(32),
  },
  types: { Permit: members('address owner,address spender,uint256 value,uint256 nonce,uint256 deadline') },
  primaryType: 'Permit',
  message: {
    owner: `00${'ab'.repeat(32)}`,
    spender: `01${'cd'.repeat(32)}`,
    value: '42',
    nonce: 1,
    deadline: 1718026239,
  },
};
const PERMIT_DIGEST = '455d22eedf146e59cac6b8b4fa5de7f4b03747e9f4acdc85cf09f54a0c922d84';

for (const curve of ['ed25519', 'secp256k1']) {
  test(`a dApp on casper-js-sdk 5 connects, signs both formats and validates, on ${curve}`, async ({
    extension,
    dapp,
  }) => {
    await extension.setUp(curve);
    await dapp.addScriptTag({
      content: readFileSync(
        new URL('../../node_modules/casper-js-sdk/dist/lib.web.js', import.meta.url),
        'utf8',
      ),
    });
    const result = dapp.evaluate(async () => {
      const wallet = CasperWalletProvider();
      await wallet.requestConnection();
      const publicKey = PublicKey.fromHex(await wallet.getActivePublicKey());
      const outcomes = [];
      for (const build of ['build', 'buildFor1_5']) {
        const transaction = new NativeTransferBuilder()
          .from(publicKey)
          .target(publicKey)
          .amount('2500000000')
          .chainName('casper')
          .payment(1e8)
          [build]();
        const { signature } = await wallet.sign(JSON.stringify(transaction.toJSON()), publicKey.toHex());
        transaction.setSignature(Uint8Array.of(publicKey.bytes()[0], ...signature), publicKey);
        outcomes.push([
          signature instanceof Uint8Array,
          transaction.validate(),
          Transaction.fromJSON(transaction.toJSON()).approvals.length,
        ]);
      }
      return outcomes;
    });
    for (const button of ['Connect', 'Sign', 'Sign']) await extension.finish(button);
    expect(await result).toEqual(Array(2).fill([true, true, 1]));
  });
}

test('each method, unconnected, connected and locked', async ({ extension, dapp }) => {
  const [key, second] = await extension.setUp('ed25519', 'secp256k1');
  expect(await provider(dapp, 'isConnected')).toEqual({ value: false });
  expect(await provider(dapp, 'getActivePublicKeySupports')).toEqual(NOT_APPROVED);
  expect(await provider(dapp, 'sign', transfer(key), key)).toEqual({
    error: { code: 2, message: 'This site is not connected' },
  });
  for (const [button, value] of [
    ['Cancel', false],
    ['Connect', true],
  ]) {
    const answer = provider(dapp, 'requestConnection');
    await extension.finish(button);
    expect(await answer).toEqual({ value });
  }
  expect(await provider(dapp, 'requestConnection')).toEqual({ value: true });
  expect(await provider(dapp, 'getActivePublicKeySupports')).toEqual({ value: SUPPORTS });

  // Permission is per account, and an own account answers as a stranger's does.
  expect(await provider(dapp, 'sign', transfer(key), second)).toEqual(
    await provider(dapp, 'sign', transfer(key), `01${'77'.repeat(32)}`),
  );
  await extension.send('wallet.setActive', { publicKey: second });
  expect(await provider(dapp, 'isConnected')).toEqual({ value: true });
  expect(await provider(dapp, 'getActivePublicKey')).toEqual(NOT_APPROVED);

  await extension.send('wallet.lock');
  for (const method of [
    'isConnected',
    'getActivePublicKey',
    'getActivePublicKeySupports',
    'disconnectFromSite',
  ]) {
    expect(await provider(dapp, method)).toEqual(LOCKED);
  }
  expect(await provider(dapp, 'getVersion')).toEqual({ value: '2.5.0' });
});

test('requestSwitchAccount', async ({ extension, dapp }) => {
  const [key, second] = await extension.setUp('ed25519', 'secp256k1');
  provider(dapp, 'requestConnection');
  await extension.finish('Connect');
  for (const [pick, button, value, active] of [
    [1, 'Cancel', false, key],
    [1, 'Connect and switch', false, second],
    [0, 'Switch', true, key],
  ]) {
    const answer = provider(dapp, 'requestSwitchAccount');
    const window = await extension.approval();
    await window.getByRole('radio').nth(pick).check();
    if (button === 'Cancel') await checkScreen(window, 'switch-account');
    await extension.finish(button);
    expect(await answer).toEqual({ value });
    expect(await provider(dapp, 'getActivePublicKey')).toEqual({ value: active });
  }
});

test('sign and signMessage: results, cancelling, and a key that has signed', async ({
  extension,
  dapp,
  accounts: [key, second],
}) => {
  const json = transfer(key);
  const signed = provider(dapp, 'sign', JSON.stringify({ transaction: { Deploy: json } }), key);
  await extension.finish('Sign');
  const { cancelled, signatureHex, signature } = (await signed).value;
  expect([cancelled, Buffer.from(signature).toString('hex')]).toEqual([false, signatureHex]);

  json.approvals = [{ signer: key, signature: `01${signatureHex}` }];
  expect(await provider(dapp, 'sign', JSON.stringify({ deploy: json }), key)).toEqual({
    value: { cancelled: true, message: 'This deploy already sign by this account' },
  });
  expect((await provider(dapp, 'sign', JSON.stringify(json), key)).error.code).toBe('already-signed');
  expect((await provider(dapp, 'sign', 'not JSON', key)).error.code).toBe('malformed');

  const refused = provider(dapp, 'signMessage', 'hello', second);
  await extension.finish('Cancel');
  expect(await refused).toEqual({ value: { cancelled: true } });
  const message = provider(dapp, 'signMessage', 'hello', second);
  await extension.finish('Sign');
  expect(signsMessage(second, 'hello', (await message).value.signatureHex)).toBe(true);
});

test('a call that times out rejects, and leaves the queue', async ({ extension, dapp }) => {
  await extension.setUp();
  const answer = dapp.evaluate(() =>
    CasperWalletProvider({ timeout: 6000 })
      .requestConnection()
      .catch((error) => error.message),
  );
  await (await extension.approval()).waitForEvent('close');
  expect(await answer).toMatch(/^SDK RESPONSE TIMEOUT:/);
});

test('encryption needs no permission, and decryption takes two clicks', async ({
  extension,
  dapp,
  site,
  accounts,
}) => {
  const stranger = await extension.context.newPage();
  await stranger.goto(site.originAt('localhost'));
  expect((await provider(stranger, 'encryptMessage', 'x'.repeat(4097), accounts[0])).error.message).toMatch(
    /4,?096/,
  );
  for (const key of accounts) {
    const { encryptedMessage } = (await provider(stranger, 'getEncryptedMessage', 'high tide ☾', key)).value;
    expect((await provider(stranger, 'decryptMessage', encryptedMessage, key)).error.code).toBe(2);
    const answer = provider(dapp, 'decryptMessage', encryptedMessage, key);
    const window = await extension.approval();
    const id = await window.locator('.frame').getAttribute('data-request');
    await expect(extension.send('approval.sendDecrypted', { id })).rejects.toThrow('Read the message');
    await press(window, 'Reveal');
    await expect(row(window, 'Message')).toHaveText('high tide ☾');
    await checkScreen(window, 'decrypt');
    await extension.finish('Send to site');
    expect(await answer).toEqual({ value: { cancelled: false, decryptedMessage: 'high tide ☾' } });
  }

  const garbled = provider(dapp, 'decryptMessage', 'ab'.repeat(80), accounts[0]);
  const window = await extension.approval();
  await press(window, 'Reveal');
  await expect(window.getByRole('alert')).toBeVisible();
  await extension.finish('Cancel');
  expect(await garbled).toEqual({ value: { cancelled: true } });
});

test('signTypedData shows the domain and every field, and signs the digest', async ({
  extension,
  dapp,
  accounts,
}) => {
  for (const key of accounts) {
    const answer = provider(
      dapp,
      'signTypedData',
      { typedData: PERMIT, options: { returnHashArtifacts: true } },
      key,
    );
    const window = await extension.approval();
    await expect(window.getByRole('region', { name: 'Domain' })).toContainText('CasperToken');
    await window.getByRole('button', { name: /^Arguments/ }).click();
    expect((await window.locator('.argument-name').allTextContents()).sort()).toEqual(
      Object.keys(PERMIT.message).sort(),
    );
    await checkScreen(window, 'typed-data');
    await extension.finish('Sign');
    const { signature, hashArtifacts, ...rest } = (await answer).value;
    expect(rest).toEqual({ cancelled: false, digest: `0x${PERMIT_DIGEST}`, publicKey: key, error: null });
    expect(hashArtifacts.canonicalTypeString).toMatch(/^Permit\(address owner,/);
    expect(signature.slice(0, 2)).toBe(key.slice(0, 2));
    expect(signsHash(key, PERMIT_DIGEST, signature.slice(2))).toBe(true);
  }
});

test('signTypedData resolves its failures with a code', async ({ extension, dapp, accounts: [key] }) => {
  const nulls = { signature: null, digest: null, publicKey: null };
  const cancelled = provider(dapp, 'signTypedData', { typedData: PERMIT }, key);
  await extension.finish('Cancel');
  expect(await cancelled).toEqual({ value: { cancelled: true, ...nulls, error: null } });

  async function expectCode(errorCode, change, options, signer = key) {
    const { value } = await provider(
      dapp,
      'signTypedData',
      { typedData: { ...PERMIT, ...change }, options },
      signer,
    );
    expect(value).toEqual({ cancelled: false, ...nulls, error: expect.any(String), errorCode });
  }
  await expectCode('INVALID_PARAMS', { primaryType: 'Missing' });
  await expectCode(
    'INVALID_PARAMS',
    { message: { ...PERMIT.message, extra: 1 } },
    { rejectUnknownFields: true },
  );
  await expectCode('UNSUPPORTED_TYPE', { types: { Permit: members('bytes4 owner') } });
  await expectCode('DOMAIN_TYPES_REQUIRED', { domain: { ...PERMIT.domain, chainId: 1 } });
  await expectCode('ACCOUNT_NOT_FOUND', {}, {}, `01${'77'.repeat(32)}`);
  await provider(dapp, 'disconnectFromSite');
  await expectCode('NOT_AUTHORIZED', {});
});

test('events are JSON text, and a tab in the background catches up when it is shown', async ({
  extension,
  dapp,
}) => {
  const [key, second] = await extension.setUp('ed25519', 'secp256k1');
  const heard = await recordEvents(dapp);
  const connectedAs = (activeKey) =>
    JSON.stringify({ isLocked: false, isConnected: true, activeKey, activeKeySupports: SUPPORTS });
  await extension.connect(dapp);
  await expect.poll(() => heard('casper-wallet:connected')).toEqual([connectedAs(key)]);
  await extension.send('wallet.lock');
  await expect.poll(() => heard('casper-wallet:locked')).toEqual(['{"isLocked":true}']);
  await extension.send('wallet.unlock', { password: PASSWORD });
  await expect.poll(() => heard('casper-wallet:unlocked')).toEqual([connectedAs(key)]);

  await extension.tab.bringToFront();
  await extension.send('wallet.setActive', { publicKey: second });
  await dapp.bringToFront();
  await expect.poll(async () => (await heard('casper-wallet:tabChanged')).at(-1)).toBe(connectedAs(second));
  expect(await heard('casper-wallet:activeKeyChanged')).toEqual([]);
});
