import { SAMPLE_CHAIN } from '../../src/demo/world.ts';
import { cl, deploy, session } from '../support/requests.ts';
import { PASSWORD, press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { WalletPages } from './support/wallet-pages.ts';

test('a site loses one account, then all; one that disconnects or is blocked while locked stays so', async ({
  extension,
  dapp,
  site,
  accounts,
}) => {
  const ui = await WalletPages.of(extension);
  await ui.page.bringToFront();
  await ui.follow('Sites');
  await ui.at('Connected sites', 'sites');
  await ui.press(`Disconnect Account 1 from ${site.origin}`);
  await expect
    .poll(async () => (await ui.state()).sites)
    .toEqual([{ origin: site.origin, accounts: [accounts[1]] }]);
  await ui.at('Connected sites');
  await ui.press(`Disconnect ${site.origin}`);
  await expect(ui.page.getByText('No sites yet')).toBeVisible();
  await ui.check('sites-empty');
  expect(await dapp.evaluate(() => CasperWalletProvider().isConnected())).toBe(false);

  await extension.connect(dapp);
  await extension.send('wallet.lock');
  await dapp.evaluate(() => casperlabsHelper.disconnectFromSite());
  await extension.send('wallet.blockSite', { origin: 'https://pest.example' });
  await extension.stopWorker();
  await ui.page.bringToFront();
  await ui.submit({ Password: PASSWORD });
  await expect(ui.page.getByRole('region', { name: site.origin })).toContainText('Not connected');
  await ui.check('sites-saved');
  await ui.press(`Forget ${site.origin}`);
  await ui.press('Unblock pest.example');
  await expect.poll(() => ui.state()).toMatchObject({ sites: [], blockedSites: [] });
});

test('the history tells how each transaction ended, asking only when it is opened, and names a recipient', async ({
  extension,
  dapp,
  site,
  accounts,
  node,
}) => {
  const recipient = `01${'b2'.repeat(32)}`;
  const [unseen, failed, succeeded, refused] = [3, 4, 5, 6].map((cspr) =>
    deploy(
      session.transfer({ target: cl.publicKey(recipient), amount: cl.u512(cspr * 1e9), id: cl.none('U64') }),
      {
        account: accounts[0],
        chain: SAMPLE_CHAIN,
        timestamp: Date.now(),
      },
    ),
  );
  await extension.send('wallet.updateSettings', { lookups: 'nothing' });
  const answers = dapp.evaluate(
    ([requests, key]) =>
      Promise.all(requests.map((json) => CasperWalletProvider().sign(JSON.stringify(json), key))),
    [[unseen, failed, succeeded, refused], accounts[0]],
  );
  const approval = await extension.approval();
  for (const left of [4, 3, 2]) {
    await expect(approval.getByText(`Request 1 of ${left}`)).toBeVisible();
    const id = await approval.locator('.frame').getAttribute('data-request');
    await extension.send('approval.sign', { id, acknowledged: [] });
  }
  await expect(approval.getByText('Request 1 of')).toBeHidden();
  await press(approval, 'Cancel');
  await answers;
  node.chain.endings.set(succeeded.hash, { format: 'Deploy' });
  node.chain.endings.set(failed.hash, { format: 'Deploy', error: 'Mint error: 0' });

  const ui = await WalletPages.of(extension);
  const entries = ui.page.getByRole('listitem');
  const askedAbout = () =>
    [unseen, failed, succeeded, refused].map(({ hash }) =>
      node.requests.some((request) => request.includes(hash)),
    );
  await ui.page.bringToFront();
  node.requests.length = 0;
  await ui.follow('History');
  await expect(entries).toContainText([/Refused.*Account 1/, /Signed.*Account 1/, /Signed/, /Signed/]);
  await expect(entries.first()).toContainText(site.origin);
  const { id } = (await extension.send('wallet.history')).entries[1];
  expect(await extension.send('wallet.endings', { ids: [id] })).toEqual({});
  expect(await extension.send('wallet.balances', { publicKeys: accounts })).toBeUndefined();
  expect(node.requests).toEqual([]);

  await ui.follow('Accounts');
  await extension.send('wallet.updateSettings', { lookups: 'node-only' });
  await expect(entries).toContainText(['10,000 CSPR', '10,000 CSPR']);
  await ui.check('accounts-balances');
  expect(askedAbout()).toEqual([false, false, false, false]);
  await ui.follow('History');
  await expect(entries).toContainText([
    /Refused/,
    /Succeeded/,
    /Failed.*Mint error: 0/,
    /Not seen on the network/,
  ]);
  expect(askedAbout()).toEqual([true, true, true, false]);
  await expect(ui.page.getByRole('link', { name: 'See on testnet.cspr.live' }).first()).toHaveAttribute(
    'href',
    `https://testnet.cspr.live/transaction/${succeeded.hash}`,
  );
  await ui.check('history');
  expect(JSON.stringify(await ui.stored())).not.toContain(site.origin);

  await entries.nth(1).getByRole('link', { name: 'Name it' }).click();
  await ui.at('Name an address', 'name-recipient');
  node.requests.length = 0;
  await ui.submit({ Name: 'Landlord' });
  await expect(entries.last()).toContainText(/Not seen.*ToLandlord/);
  expect(askedAbout()).toEqual([true, false, false, false]);

  await ui.page.evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 31 * 60_000;
  });
  await ui.press('Check with the network again');
  await expect(entries).toContainText([/Refused/, /Succeeded/, /Failed/, /Expired/]);
  await ui.page.reload();
  await expect(entries.last()).toContainText('Not seen');

  // A question under way is broken off, not left to run out of time, when look-ups are turned off.
  node.misbehave('node', 'hang');
  node.requests.length = 0;
  const underWay = extension.send('wallet.balances', { publicKeys: accounts });
  await expect.poll(() => node.requests.length).toBeGreaterThan(0);
  await extension.send('wallet.updateSettings', { lookups: 'nothing' });
  expect((await underWay).motes[accounts[0]].reason).toContain('could not be reached');
  await extension.send('wallet.updateSettings', { lookups: 'node-only' });

  await node.close();
  await ui.press('Check with the network again');
  await expect(entries).toContainText([/Refused/, /Succeeded/, /Failed/, /How it ended is not known/]);
  await ui.follow('Clear history');
  await ui.at('Clear the history?', 'history-clear');
  await ui.press('Clear history');
  await expect(ui.page.getByText('Nothing yet')).toBeVisible();
  await ui.check('history-empty');
  await ui.follow('Accounts');
  await expect(ui.page.getByText('Balances on Testnet could not be read')).toBeVisible();
  await expect(entries.first()).not.toContainText('CSPR');
  await extension.send('wallet.lock');
  expect(await extension.send('wallet.balances', { publicKeys: accounts })).toBeUndefined();
});
