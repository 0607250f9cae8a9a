import { KNOWN_CHAINS } from '../../src/casper/chains.ts';
import { accountHashOf } from '../../src/casper/keys.ts';
import { SHARED_ACCOUNT } from '../../src/demo/node/index.ts';
import { cip25, enhancedAssetInfo, extendedTokenInfo } from '../../src/demo/node/token-documents.ts';
import { cl as stored } from '../../src/demo/node/values.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../src/demo/world.ts';
import { cl, deploy, session } from '../support/requests.ts';
import { paidBy, requestShower, row, signButton, trustBox } from './support/dapp.ts';
import { PASSWORD, press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const { kelp, pearl, coral, drift, murk, fakeCspr, shells, boats, tackle, charts, exchange } =
  SAMPLE_CONTRACTS;
const { harbourStake, lighthouseNode, impostor, friend } = SAMPLE_ACCOUNTS;
const keyOf = (publicKey) => cl.accountKey(accountHashOf(publicKey));

const sendToken = ({ contractHash }, amount = 12_345_678, to = harbourStake) =>
  session.byHash(contractHash, 'transfer', { recipient: keyOf(to), amount: cl.u256(amount) });
const sendCspr = (to, cspr = 250n) =>
  session.transfer({ amount: cl.u512(cspr * 10n ** 9n), target: cl.publicKey(to), id: cl.none('U64') });

const lookups = test.extend({
  /** Asks for a signature on the sample chain, and gives the window. */
  async show({ extension, dapp, accounts: [key], node }, use) {
    node.adopt(key);
    const show = requestShower(extension, dapp, key);
    await use(async (call, options) => {
      return show(deploy(call, paidBy(key, { chain: SAMPLE_CHAIN, fee: 2_500_000_000, ...options })));
    });
  },
});

async function openSheet(window, name) {
  await window.getByRole('button', { name }).first().click();
  return window.getByRole('dialog');
}

const isDrawn = (image) =>
  expect
    .poll(() => image.evaluate(({ src, naturalWidth }) => src.startsWith('data:image/') && naturalWidth > 0))
    .toBe(true);

lookups(
  'a token transfer gains units, names and logos, and keeps its hashes and buttons',
  async ({ show, node }) => {
    node.misbehave('node', 'error-500');
    const window = await show(sendToken(kelp));
    await expect(window.getByText(/Names and balances unavailable: .*500/)).toBeVisible();
    await expect(window.locator('h1')).toContainText('12,345,678 base units');
    const buttonPlace = await signButton(window).boundingBox();

    node.misbehave('node', undefined);
    await press(window, 'Look up again');
    await expect(window.locator('h1')).toHaveText(/^Send 12\.345678 KELP to “Harbour Stake” \(127\.0\.0\.1/);
    await expect(row(window, 'Contract')).toHaveText(/Kelp Token.*c7c7…c7c7$/);
    await expect(window.getByText('Locked: it cannot be upgraded')).toBeVisible();
    await press(window, 'Details');
    await expect(window.getByRole('region', { name: 'Details' })).toContainText('10,000 CSPR');
    await isDrawn(
      window
        .getByRole('button', { name: /Harbour Stake/ })
        .first()
        .locator('img'),
    );
    await expect(window.locator('[data-risk]')).toHaveCount(0);
    expect(await signButton(window).boundingBox()).toEqual(buttonPlace);
    await checkScreen(window, 'facts');

    const profile = await openSheet(window, /Harbour Stake/);
    for (const text of [
      'independent validator',
      'Bergen',
      'hello@harbour.example',
      'Uptime reports',
      'standby',
    ])
      await expect(profile).toContainText(text);
    await checkScreen(window, 'profile-account');
  },
);

lookups('each document format reaches the screen', async ({ show, node }) => {
  for (const [token, name, text] of [
    [kelp, /Kelp Token/, 'kilogram of seaweed'],
    [pearl, /Pearl Points/, 'Loyalty points'],
    [coral, /Coral Reef Fund/, 'Annual report'],
  ]) {
    const window = await show(sendToken(token));
    await isDrawn(window.getByRole('button', { name }).locator('img'));
    await expect(await openSheet(window, name)).toContainText(text);
    await checkScreen(window, `profile-${token.alias}`);
    await press(window, 'Back');
  }

  const window = await show(sendToken(drift, 5));
  const sheet = await openSheet(window, /Driftwood/);
  await checkScreen(window, 'profile-offer');
  expect(node.requests.filter((request) => request.includes('/ipfs/'))).toEqual([]);
  await sheet.getByRole('button', { name: /Load/ }).click();
  await expect(sheet.getByRole('link', { name: /Read the log/ })).toHaveAttribute(
    'href',
    /^https:\/\/viewer\.drift\.example\/read\/baf/,
  );
  await expect(sheet).toContainText('viewer.drift.example');
});

lookups('names, packages, validators and shared accounts resolve', async ({ show, accounts: [key] }) => {
  let window = await show(session.byName('kelp_contract', 'anything'));
  await expect(
    window.locator('.fact p', { hasText: 'Now leads to' }).getByTitle(kelp.contractHash),
  ).toBeVisible();

  window = await show(session.packageByName('exchange_package', null, 'swap'));
  for (const text of ['Tide Exchange', 'Now leads to version 3', 'Its owner can upgrade it'])
    await expect(window.locator('.row', { hasText: 'Contract Package' })).toContainText(text);
  await checkScreen(window, 'facts-package');

  const delegation = {
    delegator: cl.publicKey(key),
    validator: cl.publicKey(lighthouseNode),
    amount: cl.u512(5e11),
  };
  window = await show(session.byHash(KNOWN_CHAINS.get(SAMPLE_CHAIN).auctionContract, 'delegate', delegation));
  await expect(window.locator('h1')).toContainText('Lighthouse Node');

  window = await show(sendCspr(friend), { account: SHARED_ACCOUNT });
  await expect(window.getByRole('region', { name: 'Who signs' })).toContainText(/1 of (the )?2/);
});

lookups('an item of each kind of collection is named', async ({ show, accounts: [key] }) => {
  const [from, to, id] = [keyOf(key), keyOf(friend), cl.u256(3)];
  for (const [{ contractHash }, entryPoint, args, name] of [
    [shells, 'transfer', { recipient: to, token_ids: cl.list('U256', [id]) }, /Scallop #3/],
    [boats, 'transfer', { source_key: from, target_key: to, token_id: cl.u64(3) }, /Sloop #3/],
    [tackle, 'transfer_from', { from, to, id, amount: cl.u256(2) }, /Anchor #3/],
    [charts, 'transfer_from', { from, to, token_id: id }, /Sea chart #3/],
  ]) {
    const window = await show(session.byHash(contractHash, entryPoint, args));
    await isDrawn(window.locator('.nameplate', { hasText: name }).first().locator('img'));
  }
});

lookups('facts raise their risks', async ({ show }) => {
  for (const [call, id] of [
    [sendCspr(friend, 20_000n), 'insufficient-balance'],
    [sendToken(fakeCspr), 'impersonation'],
    [sendToken(murk), 'metadata-tampered'],
    [
      session.byName('kelp_contract', 'transfer', {
        recipient: cl.hashKey(kelp.packageHash),
        amount: cl.u256(1),
      }),
      'token-to-contract',
    ],
  ]) {
    await expect((await show(call)).locator(`[data-risk="${id}"]`)).toBeVisible();
  }
});

lookups(
  'a new danger disarms Sign, and outlives the worker and the node',
  async ({ extension, show, node }) => {
    node.misbehave('node', 'error-500');
    const window = await show(
      session.byHash(kelp.contractHash, 'approve', {
        spender: cl.hashKey(exchange.packageHash),
        amount: cl.u256(10n ** 20n),
      }),
    );
    await expect(window.getByText(/Names and balances unavailable/)).toBeVisible();
    await trustBox(window).check();
    await expect(signButton(window)).toBeEnabled();

    node.misbehave('node', undefined);
    await press(window, 'Look up again');
    await expect(window.locator('[data-risk="unlimited-allowance"]')).toBeVisible();
    await expect(signButton(window)).toBeDisabled();

    await extension.stopWorker();
    node.misbehave('node', 'error-500');
    await press(window, 'Details');
    await press(window, 'Look up again');
    await expect(window.getByText(/Names and balances unavailable/)).toBeVisible();
    await expect(window.locator('[data-risk="unlimited-allowance"]')).toBeVisible();
    const id = await window.locator('.frame').getAttribute('data-request');
    await expect(extension.send('approval.sign', { id, acknowledged: [] })).rejects.toThrow(
      'before you sign',
    );
  },
);

lookups('a node or a site that hangs, redirects or sends 100 MB delays nothing', async ({ show, node }) => {
  node.misbehave('node', 'hang');
  const window = await show(sendCspr(harbourStake));
  // The first drawing is whole, and says nothing yet of a look-up that takes 5 s to fail.
  await expect(row(window, 'Amount')).toHaveText('250 CSPR');
  await expect(window.getByText('Name unavailable')).toHaveCount(0);
  await expect(window.getByRole('button', { name: 'Sign without the result' })).toBeEnabled();
  await expect(window.getByText(/Names and balances unavailable: .*in time/)).toBeVisible();
  await checkScreen(window, 'unavailable-node');

  await press(window, 'Details');
  for (const where of ['node', 'site']) {
    for (const [how, reason] of [
      ['redirect', 'redirect'],
      ['huge', 'more than the limit'],
    ]) {
      node.misbehave(where, how);
      await press(window, 'Look up again');
      const what = where === 'node' ? 'Names and balances' : 'Name';
      await expect(window.getByText(new RegExp(`^${what} unavailable: .*${reason}`)).first()).toBeVisible();
    }
    node.misbehave(where, undefined);
  }
  await expect(window.locator('h1')).not.toContainText('Harbour');
  await checkScreen(window, 'unavailable-site');
  expect(node.requests.filter((request) => request.includes('/redirected'))).toEqual([]);
});

lookups('an issuer’s page is inert, in a sandbox of its own', async ({ extension, node }) => {
  const url = `${node.siteUrl}/beacon`;
  const html = `<b onclick="f()">Welcome</b><script>fetch("${url}")</script><link rel="preconnect" href="${url}">
    <img src="${url}"><a href="${url}">Claim</a><form action="${url}"><input type="password"></form><style>b{}</style>`;
  const page = await extension.context.newPage();
  await page.goto(
    `${extension.url}profile/document.html#${new URLSearchParams({ source: 'coral.example', html })}`,
  );
  await expect(page.locator('iframe')).toHaveAttribute('sandbox', '');
  const frame = page.frameLocator('iframe');
  await expect(frame.locator('body')).toHaveText(`Welcome [Not loaded: ${url}] Claim (${url})`);
  await expect(frame.locator('script, link, style, form, input, [src], [href], [onclick]')).toHaveCount(0);
  expect(node.requests.filter((request) => request.includes('beacon'))).toEqual([]);
});

lookups(
  'untidy and oversized metadata is drawn within its bounds',
  async ({ show, node, accounts: [key] }) => {
    const text = `${'*a '.repeat(10_000)}${'a* '.repeat(10_000)}`;
    const document = {
      name: 'W'.repeat(200),
      symbol: 'KELP',
      description: { format: 'markdown', content: text },
    };
    node.chain.setValues(kelp, {
      contract_project_uri: stored.string(node.site.set('/long.json', document)),
    });
    const wellKnown = `/.well-known/casper/account-info.${SAMPLE_CHAIN}.json`;
    node.site.set(wellKnown, { owner: { name: '', type: 'validator' }, nodes: harbourStake });
    let window = await show(sendToken(kelp));
    const description = (await openSheet(window, /Kelp Token/)).getByRole('region', { name: 'Description' });
    await expect(description).toContainText('*a *a');
    expect((await description.boundingBox()).height).toBeLessThanOrEqual(320);
    await checkScreen(window, 'profile-long');
    await press(window, 'Back');
    await expect(await openSheet(window, 'About')).toContainText('No name given');
    await checkScreen(window, 'profile-unnamed');
    await press(window, 'Back');

    const item = {
      token_uri: `${node.siteUrl}/boats/3.png`,
      checksum: 'ab'.repeat(32),
      pictureIpfs: node.site.addToIpfs(node.site.get('/boats/4.png')),
      Timber: 'Larch',
    };
    node.chain.setItem(
      boats,
      'metadata_cep78',
      '3',
      stored.string(JSON.stringify({ name: 'Crate', ...item })),
    );
    const args = { source_key: keyOf(key), target_key: keyOf(friend), token_id: cl.u64(3) };
    window = await show(session.byHash(boats.contractHash, 'transfer', args));
    await expect(await openSheet(window, /Crate/)).toContainText(/Unverified.*Larch.*Load/s);
    await expect(window.locator('[data-risk="metadata-tampered"]')).toHaveCount(0);
    await checkScreen(window, 'profile-item');
  },
);

lookups('a file that omits the key gives no name', async ({ show, node }) => {
  const window = await show(sendCspr(impostor));
  await expect.poll(() => node.requests.some((request) => request.includes('.well-known'))).toBe(true);
  await expect(window.getByText(/Name unavailable: .*list/)).toBeVisible();
  await expect(window.locator('main')).not.toContainText('Harbour Stake');
});

lookups('script, markup and javascript: links in every text field stay text', async ({ show, node }) => {
  const markup = '<img src=x onerror=f()><script>f()</script>[x](javascript:f())';
  const KEPT = ['asset', 'symbol', 'version', 'format', 'language', 'type', 'public_key'];
  const hostile = (json) =>
    JSON.parse(JSON.stringify(json), (name, value) => {
      if (typeof value !== 'string' || KEPT.includes(name)) return value;
      return value.startsWith('http') ? 'javascript:alert(1)' : markup;
    });
  const wellKnown = `/.well-known/casper/account-info.${SAMPLE_CHAIN}.json`;
  node.site.set(wellKnown, hostile(JSON.parse(Buffer.from(node.site.get(wellKnown)))));

  for (const [token, document] of [
    [kelp, extendedTokenInfo],
    [pearl, enhancedAssetInfo],
    [coral, cip25],
  ]) {
    const pointer = node.site.set(`/hostile/${token.alias}.json`, hostile(document(node.site)));
    node.chain.setValues(token, {
      name: stored.string(markup),
      contract_project_uri: stored.string(pointer),
    });
    const window = await show(sendToken(token));
    const plates = window.getByRole('region', { name: 'Request' }).locator('button.nameplate');
    await expect(plates).toHaveCount(2);
    for (const plate of await plates.all()) {
      await plate.click();
      await expect(window.getByRole('dialog')).toContainText('<script>f()</script>');
      await expect(
        window.locator('body').locator('script, iframe, img[src="x"], [onerror], [href^="javascript" i]'),
      ).toHaveCount(0);
      await press(window, 'Back');
    }
  }
});

lookups(
  'the privacy setting is honoured, and a locked wallet looks nothing up',
  async ({ extension, show, node }) => {
    await extension.send('wallet.updateSettings', { lookups: 'nothing' });
    // The wallet's own page asks for balances until it has heard of the change.
    await (await extension.walletPage()).goto(`${extension.url}wallet.html#settings`);
    node.requests.length = 0;
    let window = await show(sendToken(kelp));
    const id = await window.locator('.frame').getAttribute('data-request');
    await extension.send('approval.lookUp', { id, refresh: true });
    await trustBox(window).check();
    await expect(signButton(window)).toBeEnabled();
    await extension.finish('Cancel');

    await extension.send('wallet.updateSettings', { lookups: 'node-only' });
    await extension.send('wallet.lock');
    window = await show(sendToken(kelp));
    await extension.send('approval.lookUp', {
      id: await window.locator('.frame').getAttribute('data-request'),
      refresh: true,
    });
    expect(node.requests).toEqual([]);

    await extension.send('wallet.unlock', { password: PASSWORD });
    await expect(window.locator('h1')).toContainText('12.345678 KELP');
    await extension.send('approval.lookUp', {
      id: await window.locator('.frame').getAttribute('data-request'),
      refresh: false,
    });
    expect(node.requests.filter((request) => request.startsWith('site'))).toEqual([]);
  },
);
