// Keys and transactions that pass between Plainsign and casper-client as files.
import { row } from '../../browser/support/dapp.ts';
import { PASSWORD } from '../../browser/support/extension.ts';
import { WalletPages } from '../../browser/support/wallet-pages.ts';
import { cspr, newAccount } from '../support/accounts.ts';
import { requireCosigner } from '../support/contracts.ts';
import { transferSession } from '../support/native.ts';
import { expect, setUpWallet, signFromPage, test } from './fixtures.ts';

const transferFlags = (chain, recipient) => ({
  chain_name: chain.name,
  payment_amount: cspr(0.1),
  deploy: { amount: cspr(31), target_account: recipient.publicKey, transfer_id: 7 },
  v1: {
    transfer_amount: cspr(31),
    target: recipient.publicKey,
    standard_payment: true,
    gas_price_tolerance: 1,
  },
});

test('keygen’s files sign in the wallet, and the wallet’s files sign in casper-client', async ({
  extension,
  dapp,
  chain,
  terminal,
}) => {
  const made = [];
  for (const algorithm of ['Ed25519', 'secp256k1']) {
    await terminal.client(`keygen ${algorithm}`, { algorithm });
    const publicKey = terminal.read(`${algorithm}/public_key_hex`).toLowerCase();
    made.push({ publicKey, pem: terminal.read(`${algorithm}/secret_key.pem`) });
  }
  await setUpWallet(extension, chain, ...made);
  await extension.connect(dapp);
  for (const account of made) {
    await chain.fund(account, cspr(100));
    const request = chain.deploy(account, transferSession(newAccount(), cspr(5)));
    await chain.run((await signFromPage({ extension, dapp }, request, account, () => {})).signed);

    const pem = await extension.send('wallet.exportKey', {
      publicKey: account.publicKey,
      password: PASSWORD,
    });
    const recipient = newAccount();
    const { deploy, v1: _, ...common } = transferFlags(chain, recipient);
    const options = {
      ...common,
      ...deploy,
      node_address: chain.url,
      secret_key: terminal.write('exported.pem', pem),
    };
    const { deploy_hash: hash } = JSON.parse(await terminal.client('transfer', options)).result;
    const result = await chain.resultOf({ header: {}, hash });
    expect(result.initiator).toEqual({ PublicKey: account.publicKey });
    expect(await chain.gain(recipient, result)).toBe(cspr(31));
  }
});

/** Opens the file in the wallet's tab, signs it with that account, and gives what is saved. */
async function signFile(extension, ui, text, { publicKey }, weight) {
  await ui.chooseFile('Transaction file', 'transaction.json', text);
  await ui.page.getByRole('radio', { name: publicKey.slice(-4) }).check();
  return ui.download(async () => {
    await ui.press('Review and sign');
    const window = await extension.approval();
    await expect(row(window, 'Amount')).toContainText('31 CSPR');
    await expect(row(window, 'Key weight')).toContainText(weight);
    await extension.finish('Sign');
  });
}

test('a two-key account signs casper-client’s files, in turn or apart, and casper-client sends them', async ({
  extension,
  chain,
  terminal,
}) => {
  const [owner, cosigner, recipient] = [await chain.fundedAccount(), newAccount('secp256k1'), newAccount()];
  await requireCosigner(chain, owner, cosigner);
  await setUpWallet(extension, chain, owner, cosigner);
  const ui = await WalletPages.of(extension);
  await ui.page.reload();
  await ui.page.bringToFront();
  await ui.follow('Sign a file');
  const { deploy, v1, ...common } = transferFlags(chain, recipient);
  const node_address = chain.url;

  await terminal.client('make-transfer', {
    ...common,
    ...deploy,
    session_account: owner.publicKey,
    output: 'deploy.json',
  });
  const byOwner = await signFile(extension, ui, terminal.read('deploy.json'), owner, '1 of 2');
  const send = (text) =>
    terminal.client('send-deploy', { node_address, input: terminal.write('signed.json', text) });
  await expect(send(byOwner)).rejects.toThrow('InsufficientSignatureWeight');
  await ui.press('Back');
  const byBoth = await signFile(extension, ui, byOwner, cosigner, '2 of 2');
  await send(byBoth);
  expect(await chain.gain(recipient, await chain.resultOf(JSON.parse(byBoth)))).toBe(cspr(31));

  await terminal.client('make-transaction transfer', {
    ...common,
    ...v1,
    initiator_address: owner.publicKey,
    output: 'v1.json',
  });
  await ui.press('Back');
  const copy = await signFile(extension, ui, terminal.read('v1.json'), cosigner, '1 of 2');
  await ui.press('Back');
  await signFile(extension, ui, terminal.read('v1.json'), owner, '1 of 2');
  await ui.chooseFile('Merge a copy that someone else signed', 'copy.json', copy);
  await expect(ui.page.getByText('Verified')).toHaveCount(2);
  const merged = await ui.download(() => ui.press('Save the file'));
  await terminal.client('send-transaction', {
    node_address,
    wasm_path: terminal.write('merged.json', merged),
  });
  expect(await chain.gain(recipient, await chain.resultOf(JSON.parse(merged).Version1))).toBe(cspr(31));
});
