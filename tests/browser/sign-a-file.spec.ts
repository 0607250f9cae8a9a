import { accountHashOf } from '../../src/casper/keys.ts';
import { SHARED_ACCOUNT } from '../../src/demo/node/index.ts';
import { SAMPLE_CHAIN } from '../../src/demo/world.ts';
import { signsHash } from '../support/keys.ts';
import { cl, deploy, session } from '../support/requests.ts';
import { paidBy, row, transfer } from './support/dapp.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';
import { WalletPages } from './support/wallet-pages.ts';

test('a file is read on the signing screen, signed by any account, merged, saved and sent', async ({
  extension,
  site,
  accounts: [key, second],
  node,
}) => {
  node.adopt(key);
  const weights = Object.fromEntries([key, second].map((each) => [accountHashOf(each), 1]));
  node.chain.setAccount(accountHashOf(SHARED_ACCOUNT), { weights });
  await extension.send('wallet.forgetSite', { origin: site.origin });
  const ui = await WalletPages.of(extension);
  await ui.page.bringToFront();
  await ui.follow('Sign a file');
  await ui.at('Sign a file', 'sign-file');
  const args = { amount: cl.u512(250e9), target: cl.publicKey(second), id: cl.none('U64') };
  const json = deploy(session.transfer(args), paidBy(SHARED_ACCOUNT, { chain: SAMPLE_CHAIN }));
  await ui.chooseFile('Transaction file', 'notes.txt', 'not JSON');
  await ui.alerts('JSON');
  await ui.chooseFile(
    'Transaction file',
    'deploy.json',
    Buffer.from(`\uFEFF${JSON.stringify({ deploy: json })}`, 'utf16le'),
  );
  await ui.at('Sign or merge');

  await ui.press('Review and sign');
  await extension.finish('Cancel');
  await expect(ui.page.getByText('It was not signed.')).toBeVisible();
  const byFirst = await ui.download(async () => {
    await ui.press('Review and sign');
    const window = await extension.approval();
    await expect(window.locator('.asker')).toContainText('A file that you opened');
    await expect(row(window, 'Key weight')).toContainText('1 of 2');
    await checkScreen(window, 'file');
    await extension.stopWorker();
    await extension.finish('Sign');
  });

  await ui.press('Back');
  await ui.type('Or paste its JSON', JSON.stringify(json));
  await ui.press('Open');
  await ui.page.getByRole('radio').last().check();
  await ui.download(async () => {
    await ui.press('Review and sign');
    await extension.finish('Sign');
  });
  const send = ui.page.getByRole('button', { name: 'Send' });
  await expect(ui.page.getByText('weigh 1, and the paying account needs 2')).toBeVisible();
  await expect(send).toHaveCount(0);
  const mergeLabel = 'Merge a copy that someone else signed';
  await ui.chooseFile(mergeLabel, 'other.json', JSON.stringify(transfer(SHARED_ACCOUNT, 251)));
  await ui.alerts('That is another transaction');
  await ui.chooseFile(mergeLabel, 'unsigned.json', `Your turn:\n${JSON.stringify(json)}\nThanks!`);
  await expect(ui.page.getByText('That copy adds no signature.')).toBeVisible();
  await ui.chooseFile(mergeLabel, 'signed.json', byFirst);
  await expect(ui.page.getByText('Verified')).toHaveCount(2);
  await expect(send).toBeVisible();
  await ui.check('sign-or-merge');

  const { approvals, ...rest } = JSON.parse(await ui.download(() => ui.press('Save the file')));
  expect({ ...rest, approvals: [] }).toEqual(json);
  expect(approvals.map(({ signer }) => signer)).toEqual([second, key]);
  for (const { signer, signature } of approvals)
    expect(signsHash(signer, json.hash, signature.slice(2))).toBe(true);
  expect((await extension.send('wallet.history')).entries.map(({ origin }) => origin)).toEqual([
    'file',
    'file',
    'file',
  ]);

  node.misbehave('node', 'error-500');
  await send.click();
  await ui.alerts('Sending it again cannot run it twice');
  node.misbehave('node', undefined);
  expect(node.chain.endings.size).toBe(0);
  await send.dblclick();
  await expect(ui.page.getByText('Succeeded')).toBeVisible();
  await ui.check('sent-file');
  expect(node.requests.filter((request) => request.includes('account_put'))).toHaveLength(1);

  await expect(ui.page.getByText('Expired', { exact: true })).toHaveCount(0);
  await ui.press('Back');
  await ui.type('Or paste its JSON', JSON.stringify(transfer(SHARED_ACCOUNT, 1, { timestamp: 1e12 })));
  await ui.press('Open');
  await expect(ui.page.getByText('Expired', { exact: true })).toBeVisible();
  await ui.check('expired-file');
});
