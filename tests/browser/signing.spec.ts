import { readFileSync } from 'node:fs';
import { signsHash } from '../support/keys.ts';
import { cl, deploy, hashHex, session, target, transactionV1 } from '../support/requests.ts';
import {
  hashShown,
  helper,
  paidBy,
  provider,
  RECIPIENT,
  row,
  signButton,
  transfer,
  trustBox,
} from './support/dapp.ts';
import { press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const HASH = `dead${'0'.repeat(56)}beef`;
const OTHER_HASH = `dead${'1'.repeat(56)}beef`;
const WASM = '0061736d01000000';
const args = { note: cl.string('hello') };
const call = { Type: 'Contract call', 'Entry point': 'go' };

const KINDS = [
  [(options) => deploy(session.wasm(WASM, args), options), { Type: 'WASM', note: 'hello' }],
  [(options) => deploy(session.byHash(HASH, 'go', args), options), { ...call, Contract: 'dead…beef' }],
  [(options) => deploy(session.byName('faucet', 'go', args), options), { ...call, Contract: 'faucet' }],
  [
    (options) => deploy(session.packageByHash(HASH, 3, 'go', args), options),
    { ...call, 'Contract Package': 'dead…beef', 'Contract Version': '3' },
  ],
  [
    (options) => deploy(session.packageByName('faucet', null, 'go', args), options),
    { ...call, 'Contract Package': 'faucet', 'Contract Version': 'latest' },
  ],
  [
    (options) =>
      deploy(
        session.transfer({
          amount: cl.u512(2_500_000_000),
          target: cl.publicKey(RECIPIENT),
          id: cl.some(cl.u64(7)),
        }),
        options,
      ),
    { Type: 'Transfer', Recipient: '015e…5e5e', Amount: '2.5 CSPR', 'Transfer ID': '7' },
  ],
  [
    (options) =>
      transactionV1(target.stored({ ByPackageHash: { addr: OTHER_HASH } }), { Custom: 'go' }, args, options),
    { ...call, 'Contract Package': 'dead…beef', 'Contract Version': 'latest' },
  ],
];

test('each kind shows its fields, and its signature verifies, on each curve in turn', async ({
  extension,
  dapp,
  site,
  accounts,
}) => {
  for (const [index, [build, fields]] of KINDS.entries()) {
    const key = accounts[index % 2];
    const json = build(paidBy(key));
    const answer = helper(dapp, 'sign', json.header ? { deploy: json } : json, key);
    const window = await extension.approval();
    await expect(window.locator('.asker')).toContainText(site.origin);
    await expect(window.locator('.asker')).toContainText('Mainnet');
    for (const [label, value] of Object.entries(fields)) await expect(row(window, label)).toHaveText(value);
    if (Object.values(fields).includes('faucet'))
      await expect(window.locator('main')).toContainText(/alias/i);
    if (fields.Type === 'WASM') await expect(window.getByTitle(hashHex(WASM))).toBeVisible();
    expect(await hashShown(window)).toBe(json.hash);
    // No node says what these contracts can do. The program is empty.
    if (fields.Type === call.Type) await trustBox(window).check();
    await extension.finish('Sign');

    const { value } = await answer;
    const signed = json.header ? value.deploy : value;
    expect(signed).toEqual({
      ...json,
      approvals: [{ signer: key, signature: expect.stringMatching(`^${key.slice(0, 2)}`) }],
    });
    expect(signsHash(key, json.hash, signed.approvals[0].signature.slice(2))).toBe(true);
  }
});

test('Cancel and closing the window both reject', async ({ extension, dapp, accounts: [key] }) => {
  const cancelled = helper(dapp, 'sign', transfer(key), key);
  await extension.finish('Cancel');
  expect((await cancelled).error.message).toBe('User Cancelled Signing');

  const closed = helper(dapp, 'sign', transfer(key), key);
  await (await extension.approval()).close();
  expect((await closed).error.message).toBe('User Cancelled Signing');
});

test('Sign is not focused, arms late, and disarms when the window regains focus', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  helper(dapp, 'sign', transfer(key, 1), key);
  helper(dapp, 'sign', transfer(key, 2), key);
  const window = await extension.approval();
  await expect(signButton(window)).toBeEnabled();
  await expect(signButton(window)).not.toBeFocused();
  // In the window: the ms from a cause until Sign can be pressed again. A busy machine can only make it longer.
  const timeToArm = (cause) =>
    new Promise((resolve) => {
      const causedAt = performance.now();
      const isReady = () =>
        (cause === 'focus' || document.querySelector('h1').textContent.includes('2 CSPR')) &&
        !document.querySelector('footer .primary').disabled;
      if (cause === 'focus') dispatchEvent(new Event('focus'));
      else
        [...document.querySelectorAll('footer button')]
          .find((button) => button.textContent === 'Cancel')
          .click();
      const check = () => (isReady() ? resolve(performance.now() - causedAt) : setTimeout(check, 5));
      check();
    });
  for (const cause of ['focus', 'the next request'])
    expect(await window.evaluate(timeToArm, cause), cause).toBeGreaterThan(900);
});

test('a refused request opens no window, and the next one works', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const good = transfer(key);
  const text = JSON.stringify(good);
  const deep = text.replace('"U512"', `${'{"Option":'.repeat(5000)}"U8"${'}'.repeat(5000)}`);
  for (const [method, input, code, message] of [
    [
      'sign',
      { deploy: { ...good, session: transfer(key, 999).session } },
      'hash-mismatch',
      /^Invalid deploy: bodyHash missmatch\./,
    ],
    ['sign', text.replace('"casper"', '"other"'), 'hash-mismatch', /^Invalid deploy: hash missmatch\./],
    ['sign', { nothing: 1 }, 'malformed', /^The Deploy JSON doesn't have 'deploy' field\./],
    [
      'sign',
      text.replace('"session":{', '"session":{"ModuleBytes":{},'),
      'malformed',
      /^The JSON can't be parsed as a Deploy\..*two variants/,
    ],
    ['sign', deep, 'too-large', /type depth of 50/],
    ['signMessage', 'x'.repeat(10_000_000), 'too-large', /1 MiB/],
  ]) {
    expect((await helper(dapp, method, input, key)).error).toEqual({
      code,
      message: expect.stringMatching(message),
    });
    expect(extension.approvalWindows()).toHaveLength(0);
  }
  const answer = helper(dapp, 'sign', good, key);
  await extension.finish('Sign');
  expect((await answer).value.deploy.approvals).toHaveLength(1);
});

test('an account that is not active signs, and a third pays', async ({
  extension,
  dapp,
  accounts: [, second],
}) => {
  const json = transfer(`01${'cc'.repeat(32)}`);
  const answer = provider(dapp, 'sign', JSON.stringify(json), second.toUpperCase());
  const window = await extension.approval();
  await expect(window.locator('footer').getByTitle(second, { exact: true })).toBeVisible();
  await expect(row(window, 'Paying account')).toHaveText('01cc…cccc');
  await extension.finish('Sign');
  expect(signsHash(second, json.hash, (await answer).value.signatureHex)).toBe(true);
});

test('40 arguments at 360 x 600: buttons in view, every value reachable and copyable', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const many = Object.fromEntries(
    Array.from({ length: 40 }, (_, index) => [
      `argument_${index}`,
      cl.string(`${index}:`.padEnd(index * 20, 'x')),
    ]),
  );
  helper(dapp, 'sign', deploy(session.byHash(HASH, 'go', many), paidBy(key)), key);
  const window = await extension.approval();
  await checkScreen(window, 'many-arguments');
  await window.setViewportSize({ width: 360, height: 600 });
  await window.evaluate(() => {
    navigator.clipboard.writeText = async (text) => {
      window.copied = text;
    };
  });
  for (const index of [0, 20, 39]) {
    await window.getByRole('button', { name: `Copy argument_${index}`, exact: true }).click();
    expect(await window.evaluate(() => copied)).toBe(`${index}:`.padEnd(index * 20, 'x'));
    await expect(signButton(window)).toBeInViewport({ ratio: 1 });
  }
  await expect(window.getByRole('button', { name: /^Copy argument_/ })).toHaveCount(40);
  await window.getByRole('button', { name: 'Show all 780 characters' }).click();
  await expect(window.getByRole('dialog')).toContainText('39:'.padEnd(780, 'x'));
  await checkScreen(window, 'long-value');
});

test('a long list of arguments comes a part at a time', async ({ extension, dapp, accounts: [key] }) => {
  const many = Array.from({ length: 5000 }, (_, index) => [`a${index}`, cl.u32(index)]);
  helper(dapp, 'sign', deploy(session.byHash(HASH, 'go', many), paidBy(key)), key);
  const window = await extension.approval();
  await expect(window.locator('.argument-name')).toHaveCount(100);
  await window.getByRole('button', { name: 'Show more (4,900 not shown yet)' }).click();
  await expect(row(window, 'a199')).toHaveText('199');
});

test('hidden characters are drawn as escapes, markup as text, and the bytes are signed as they came', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const json = deploy(
    session.byName('pay\u200Bme', 'go\u202Eexe', { '<b>x</b>': cl.string('<img src=x>\u200F') }),
    paidBy(key),
  );
  const answer = helper(dapp, 'sign', json, key);
  const window = await extension.approval();
  await expect(row(window, 'Contract')).toHaveText('pay⟨U+200B⟩me');
  await expect(row(window, 'Entry point')).toHaveText('go⟨U+202E⟩exe');
  await expect(row(window, '<b>x</b>')).toHaveText('<img src=x>⟨U+200F⟩');
  await checkScreen(window, 'hidden-characters');
  await press(window, 'Raw JSON');
  await expect(window.getByRole('dialog')).toContainText('go⟨U+202E⟩exe');
  expect(await window.locator('body').textContent()).not.toMatch(/[\u200B\u200F\u202E]/);
  await press(window, 'Back');
  await trustBox(window).check();
  await extension.finish('Sign');
  expect(signsHash(key, json.hash, (await answer).value.deploy.approvals[0].signature.slice(2))).toBe(true);
});

test('outside text cannot hide its end, fill the header or reorder its neighbours', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const tuple = { cl_type: { Tuple3: ['String', 'U8', 'U32'] }, bytes: '02000000d790013f420f00' };
  helper(dapp, 'signMessage', `Welcome!${'\n'.repeat(60)}I sell NFT #7`, key);
  const window = await extension.approval();
  helper(dapp, 'signMessage', `${'Welcome!\n'.repeat(60)}I sell NFT #7`, key);
  helper(
    dapp,
    'sign',
    deploy(session.byHash(HASH, 'go', { tuple }), paidBy(key, { chain: 'Verified '.repeat(300) })),
    key,
  );
  const goesOn = window.getByRole('button', { name: 'The message goes on below' });
  await expect(row(window, 'Message')).toHaveText('Welcome! ⟨60 line breaks⟩ I sell NFT #7');
  await expect(row(window, 'Message')).toBeInViewport({ ratio: 1 });
  await expect(goesOn).toBeHidden();

  await expect(window.getByText('Request 1 of 3')).toBeVisible();
  await press(window, 'Cancel');
  await expect(goesOn).toBeVisible();
  await checkScreen(window, 'long-message');
  await window.getByRole('button', { name: 'Raw text' }).focus();
  await expect(goesOn).toBeHidden();

  await press(window, 'Cancel');
  const lefts = await row(window, 'tuple')
    .locator('bdi')
    .evaluate(({ firstChild: text }) =>
      ['א', '1', '999'].map((part) => {
        const range = new Range();
        range.setStart(text, text.data.indexOf(part));
        range.setEnd(text, text.data.indexOf(part) + 1);
        return range.getBoundingClientRect().left;
      }),
    );
  expect(lefts).toEqual(lefts.toSorted((a, b) => a - b));
  expect((await window.locator('.asker').boundingBox()).height).toBeLessThan(80);
});

test('an address is named from the screen, and then leads wherever it appears', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  helper(dapp, 'sign', transfer(key), key);
  const window = await extension.approval();
  await expect(window.locator('main')).toContainText(/first payment/i);
  await press(window, 'Name it');
  await window.getByLabel('Name', { exact: true }).fill('Landlord');
  await checkScreen(window, 'name-address');
  await press(window, 'Save the name');
  await expect(window.locator('h1')).toContainText('250 CSPR to Landlord');
  await expect(row(window, 'Recipient')).toHaveText('Landlord015e…5e5e');
  await extension.finish('Sign');

  helper(dapp, 'sign', transfer(key, 3), key);
  await expect((await extension.approval()).locator('main')).not.toContainText(/first payment/i);
});

test('addresses in a list are short and named, and a deadline says how far off it is', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  await extension.send('wallet.nameAddress', { address: RECIPIENT, name: 'Ann' });
  const args = {
    payees: cl.list('PublicKey', [key, RECIPIENT].map(cl.publicKey)),
    pools: cl.list('Key', Array(12).fill(cl.hashKey(HASH))),
    deadline: cl.u64(Date.now() + 620_000),
    memo: cl.string('Rent.\nFee: none'),
  };
  provider(dapp, 'sign', JSON.stringify(deploy(session.byHash(HASH, 'split', args), paidBy(key))), key);
  const window = await extension.approval();
  await expect(row(window, 'payees')).toContainText(/^\[Your account “.+” \w{4}…\w{4}, Ann 015e…5e5e\]/);
  await expect(window.getByText('As a time')).toContainText('UTC, in 10 minutes');
  await expect(row(window, 'memo')).toHaveText('Rent. ↵ Fee: none');
  await expect(window.getByText('Hidden characters')).toHaveCount(0);
  await checkScreen(window, 'addresses-in-a-list');
  await row(window, 'payees').getByText('015e…5e5e').click();
  await expect(row(window, 'payees')).toContainText(RECIPIENT);
  await row(window, 'pools').getByText('Show all').click();
  await expect(window.getByRole('dialog')).toContainText(Array(12).fill(`hash-${HASH}`).join(', '));
});

test('a woken worker knows a sign-in from the site’s own subdomain', async ({
  extension,
  dapp,
  site,
  accounts: [key],
}) => {
  await dapp.goto(site.originAt('beta.reef.test'));
  await extension.connect(dapp);
  await extension.stopWorker();
  provider(dapp, 'signMessage', `reef.test wants you to sign in with your Casper account:\n${key}`, key);
  const window = await extension.approval();
  await expect(window.locator('h1')).toHaveText('Sign in to reef.test');
  await expect(window.getByText('Sign-in for another site')).toHaveCount(0);
});

test('a whole hash is a key press away, and the raw request can be saved', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const text = JSON.stringify(deploy(session.byHash(HASH, 'go'), paidBy(key)));
  helper(dapp, 'sign', text, key);
  const window = await extension.approval();
  await row(window, 'Contract').getByRole('button').first().press('Enter');
  await expect(row(window, 'Contract')).toHaveText(HASH);
  await press(window, 'Raw JSON');
  await checkScreen(window, 'raw-json');
  const [download] = await Promise.all([window.waitForEvent('download'), press(window, 'Save as a file')]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(text);
  await window.keyboard.press('Escape');
  await expect(window.getByRole('button', { name: 'Raw JSON' })).toBeFocused();
});

test('if drawing fails, Sign is off and Cancel works', async ({ extension, dapp, accounts: [key] }) => {
  helper(dapp, 'sign', transfer(key, 1), key);
  const window = await extension.approval();
  const answer = helper(dapp, 'sign', transfer(key, 2), key);
  await expect(window.getByText('Request 1 of 2')).toBeVisible();
  await press(window, 'Details');
  await window.evaluate(() => {
    Math.round = () => {
      throw new Error('the countdown broke');
    };
  });
  await expect(window.locator('h1')).toHaveText('This request cannot be shown');
  await checkScreen(window, 'failed');
  await expect(signButton(window)).toBeDisabled();
  await press(window, 'Cancel');
  await expect(window.getByText('Request 1 of 2')).toBeHidden();
  await extension.finish('Cancel');
  expect((await answer).error.message).toBe('User Cancelled Signing');
});

test('each danger takes its own tick, and the worker insists on it too', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  const json = deploy(session.wasm('00ff'), paidBy(key, { payment: session.wasm(WASM) }));
  const answer = helper(dapp, 'sign', json, key);
  const window = await extension.approval();
  const id = await window.locator('.frame').getAttribute('data-request');
  await expect(window.getByRole('checkbox')).toHaveCount(2);
  await checkScreen(window, 'dangers');
  await window.getByRole('checkbox').first().check();
  await expect(window.getByRole('button', { name: 'Accept the danger above to sign' })).toBeVisible();
  await expect(signButton(window)).toBeDisabled();
  await expect(extension.send('approval.sign', { id, acknowledged: ['custom-payment'] })).rejects.toThrow(
    'before you sign',
  );
  await window.getByRole('checkbox').last().check();
  await extension.finish('Sign');
  expect((await answer).value.deploy.approvals).toHaveLength(1);
});

test('a request that expires while it is shown gains the warning', async ({
  extension,
  dapp,
  accounts: [key],
}) => {
  helper(dapp, 'sign', transfer(key, 1, { ttl: 5000 }), key);
  const window = await extension.approval();
  await expect(window.locator('[data-risk]')).toHaveCount(0);
  const isDisarmed = await window.waitForFunction(
    () =>
      document.querySelector('[data-risk="expired"]') && [document.querySelector('footer .primary').disabled],
  );
  expect(await isDisarmed.jsonValue()).toEqual([true]);
  await press(window, 'Details');
  await expect(row(window, 'Expires')).toContainText('ago');
});

test('connecting and signing work by keyboard alone', async ({ extension, dapp }) => {
  const [key] = await extension.setUp();
  async function tabToAndPress(name) {
    const window = await extension.approval();
    const button = window.getByRole('button', { name, exact: true });
    await expect(button).toBeEnabled();
    for (
      let presses = 0;
      !(await button.evaluate((element) => element === document.activeElement));
      presses++
    ) {
      expect(presses).toBeLessThan(40);
      await window.keyboard.press('Tab');
    }
    await expect(button).toHaveCSS('outline-style', 'solid');
    await Promise.all([window.waitForEvent('close'), window.keyboard.down('Enter').catch(() => undefined)]);
  }
  provider(dapp, 'requestConnection');
  await tabToAndPress('Connect');
  const answer = helper(dapp, 'sign', transfer(key), key);
  await tabToAndPress('Sign');
  expect((await answer).value.deploy.approvals).toHaveLength(1);
});
