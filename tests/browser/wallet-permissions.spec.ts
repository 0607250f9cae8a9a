import { accountHashOf } from '../../src/casper/keys.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../src/demo/world.ts';
import { Wallet } from '../../src/wallet/index.ts';
import { cl, deploy, session } from '../support/requests.ts';
import { entry, memoryStore } from '../unit/wallet/support.ts';
import { helper, paidBy, row } from './support/dapp.ts';
import { press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';
import { WalletPages } from './support/wallet-pages.ts';

const { kelp, pearl, boats, exchange, market } = SAMPLE_CONTRACTS;
const sendings = (node) => node.requests.filter((request) => request.includes('account_put'));
const rowsOf = ({ page }) => page.getByRole('list', { name: 'Grants' }).getByRole('listitem');

/** Changes what the extension has stored, as its own worker would. */
async function withStoredWallet(extension, change) {
  const [local, session] = await extension.tab.evaluate(() =>
    Promise.all(['local', 'session'].map((area) => chrome.storage[area].get(null))),
  );
  const stores = { local: memoryStore(local), session: memoryStore(session) };
  await change(new Wallet({ ...stores, now: Date.now, onChange() {} }));
  await extension.tab.evaluate((items) => chrome.storage.local.set(items), stores.local.dump());
  await extension.stopWorker();
}

test('a signed allowance is listed with what is left, and is revoked once whatever goes wrong', async ({
  extension,
  dapp,
  site,
  accounts: [key],
  node,
}) => {
  node.adopt(key);
  const spenders = [cl.hashKey(exchange.packageHash), cl.hashKey(market.packageHash)];
  for (const spender of spenders) {
    const call = session.byHash(kelp.contractHash, 'approve', { spender, amount: cl.u256(2e9) });
    const answer = helper(
      dapp,
      'sign',
      { deploy: deploy(call, paidBy(key, { chain: SAMPLE_CHAIN, fee: 2.5e9 })) },
      key,
    );
    await extension.finish('Sign');
    await answer;
  }
  await extension.send('wallet.clearHistory');
  const ui = await WalletPages.of(extension);
  await ui.page.bringToFront();
  await ui.follow('Permissions');
  // Neither was sent. The exchange has an older allowance, and the market has none.
  const rows = rowsOf(ui);
  await expect(rows).toHaveText([
    /“Tide Exchange”.* may spend up to 1,000 KELPAt stake: 20% of your 5,000 KELP/,
  ]);
  await expect(rows).toContainText(site.origin);
  await expect(ui.page.getByText('No other key can sign')).toBeVisible();

  await ui.press('Check another');
  await ui.submit({ Token: SAMPLE_ACCOUNTS.friend, Spender: market.contractHash });
  await ui.alerts('That is an account');
  await ui.submit({ Token: pearl.contractHash, Spender: SAMPLE_ACCOUNTS.friend });
  await expect(ui.page.getByText('records no such permission')).toBeVisible();
  await ui.submit({ Token: `contract-${boats.contractHash}`, Spender: market.contractHash });
  await expect(rows).toHaveText([/may take every item you own in “Harbour Boats”/, /KELP/]);
  await ui.check('permissions');

  const revoke = rows.last().getByRole('button', { name: 'Revoke' });
  await revoke.click();
  const window = await extension.approval();
  await expect(window.locator('h1')).toContainText(/spending limit .* to 0 KELP/);
  await revoke.click();
  await expect(revoke).toHaveText('Revoke');
  await expect(window.getByText('Request 1 of')).toHaveCount(0);
  await expect(row(window, 'Contract')).toContainText('c7c7');
  await expect(window.locator('footer')).toContainText('2.5 CSPR');
  await checkScreen(window, 'revocation');
  expect(sendings(node)).toEqual([]);

  node.misbehave('node', 'error-500');
  await extension.stopWorker();
  await extension.finish('Sign and send');
  const stuck = rows.filter({ hasText: 'may not have been sent' });
  await expect(stuck).toContainText('could not be read');
  await expect(stuck).not.toContainText(/\b0 KELP|no longer/);
  await ui.check('permissions-unsent');
  node.misbehave('node', undefined);
  await extension.stopWorker();
  await ui.page.reload();
  await expect(stuck).toContainText('The node does not have it');
  await expect(stuck.getByRole('button', { name: 'Revoke' })).toHaveCount(0);
  const { keys } = await extension.send('permissions.list', { publicKey: key, chainName: SAMPLE_CHAIN });
  const grant = keys.find((each) => each.includes(kelp.contractHash) && each.includes(exchange.packageHash));
  await expect(extension.send('permissions.revoke', { key: grant })).rejects.toThrow('pay the fee twice');
  expect(sendings(node)).toEqual([]);

  await stuck.getByRole('button', { name: 'Send again' }).click();
  await expect(rows.last()).toContainText(/can no longer spend KELP.*Revoked/);
  expect(await extension.send('permissions.sendAgain', { key: grant })).toEqual({ status: 'accepted' });
  expect(sendings(node)).toHaveLength(1);

  node.chain.setAccount(accountHashOf(key), { motes: 1n });
  await rows.first().getByRole('button', { name: 'Revoke' }).click();
  await press(await extension.approval(), 'Sign and send');
  await expect(rows.first()).toContainText(/Not revoked.*too little CSPR/);
  await expect(rows.first().getByRole('button', { name: 'Send again' })).toBeVisible();
  await expect(rows.first().getByRole('button', { name: 'Revoke' })).toHaveCount(0);
  await ui.check('permissions-revoked');
});

test('of 1,000 grants only those in view are read, beside trusted code and other keys', async ({
  extension,
  accounts: [key, second],
  node,
}) => {
  const owner = accountHashOf(key);
  const hashOf = (number) => number.toString(16).padStart(64, 'e');
  const common = {
    chainName: SAMPLE_CHAIN,
    owner,
    signer: key,
    kind: 'allowance',
    origin: 'https://dapp.example',
  };
  const grants = Array.from({ length: 999 }, (_, number) => ({
    ...common,
    token: hashOf(number + 4096),
    spender: `hash-${exchange.packageHash}`,
    amount: '5',
    time: Date.now() - number,
  }));
  grants[0].revocation = { hash: 'cd'.repeat(32), text: '', time: Date.now(), expiresAt: Date.now() };
  node.chain.endings.set('cd'.repeat(32), { format: 'TransactionV1', cost: '2000000000' });
  const permit = { hash: 'ab'.repeat(32), nonce: '0', until: Date.now() + 86_400_000 };
  grants.push({
    ...common,
    token: kelp.packageHash,
    spender: `account-hash-${hashOf(1)}`,
    amount: String(2n ** 200n),
    time: 1.7e12,
    permit,
  });
  await withStoredWallet(extension, async (wallet) => {
    await wallet.record(entry(1), {
      recipients: [],
      tokens: [],
      grants,
      droppedFrom: ['https://flood.example'],
    });
    await wallet.trust([
      { chainName: SAMPLE_CHAIN, kind: 'package', hash: exchange.packageHash, time: Date.now() },
    ]);
  });
  node.chain.setAccount(owner, { weights: { [owner]: 1, [accountHashOf(second)]: 1 } });
  const ui = await WalletPages.of(extension);
  await ui.page.reload();
  await ui.follow('Permissions');
  const rows = rowsOf(ui);
  const tokensAsked = () =>
    new Set(node.requests.flatMap((request) => request.match(/e{60}1[0-3]\w\w/) ?? [])).size;
  await expect(rows.filter({ hasText: 'could not be read' })).toHaveCount(9);
  await expect(rows.first()).toContainText(/A permit lets .* unlimited.*cannot be revoked/);
  await expect(ui.page.getByRole('button', { name: 'Revoke' })).toHaveCount(0);
  await expect(rows.filter({ hasText: 'has run, but its effect could not be read' })).toContainText('2 CSPR');
  await expect(ui.page.getByText('There was no room for all of them from flood.example')).toBeVisible();
  expect(tokensAsked()).toBe(9);
  await ui.check('permissions-many');
  await ui.page.getByRole('button', { name: 'Show more (990)' }).click();
  await expect(rows.filter({ hasText: 'could not be read' })).toHaveCount(19);
  expect(tokensAsked()).toBe(19);
  await rows.last().getByRole('button', { name: 'Remove from the list' }).click();
  await ui.page.getByRole('button', { name: 'Remove anyway' }).click();
  await expect(ui.page.getByRole('button', { name: 'Show more (970)' })).toBeVisible();

  await expect(ui.page.getByRole('region', { name: 'Other keys' })).toContainText(
    /Imported 2|Account 2.*can sign alone/,
  );
  await ui.page.getByRole('region', { name: 'Other keys' }).scrollIntoViewIfNeeded();
  await ui.check('permissions-trust');
  await ui.page.getByRole('button', { name: 'Forget d2d2' }).click();
  await expect.poll(async () => (await ui.state()).trusted).toEqual([]);
});
