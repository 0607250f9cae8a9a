// A page asks, the window shows, the user signs, and the node does what the window said.
import { provider, row } from '../../browser/support/dapp.ts';
import { cl, session, target } from '../../support/requests.ts';
import { PROTOCOL } from '../network/tools.ts';
import { accountHashOf, cspr, newAccount } from '../support/accounts.ts';
import { feeOf } from '../support/chain.ts';
import { sessionCode } from '../support/code.ts';
import { does, requireCosigner } from '../support/contracts.ts';
import { newValidator, stakeArgs, transferArgs, transferSession } from '../support/native.ts';
import { amountIn } from '../support/screen.ts';
import { installCep18, tokenBalance } from '../support/tokens.ts';
import { expect, identifierIn, setUpWallet, signFromPage, test } from './fixtures.ts';

async function amountShown(locator, unit) {
  await expect(locator).toContainText(unit);
  return amountIn(await locator.innerText(), unit);
}

async function partyShown(window, label) {
  const identifier = await identifierIn(window, label);
  return {
    accountHash:
      /^0[12]/.test(identifier) && identifier.length > 64 ? accountHashOf(identifier) : identifier.slice(-64),
  };
}

/** Signs through the window and sends. The fee on screen is the cost, and the payer loses that and `spent` alone. */
async function wholeWay(world, request, look) {
  const { chain, user } = world;
  const { signed, shown } = await signFromPage(world, request, user, async (window) => ({
    ...(await look(window)),
    fee: await amountShown(window.locator('footer .fee'), 'CSPR'),
  }));
  const result = await chain.run(signed);
  expect(BigInt(result.cost)).toBe(shown.fee);
  expect(await chain.gain(user, result)).toBe(-feeOf(result) - (shown.spent ?? 0n));
  return { ...shown, result };
}

async function sendsCspr(world, request, fee = 0.1) {
  const { spent, recipient, result } = await wholeWay(world, request, async (window) => {
    // On a network of one's own, a transfer's fee is known only once the node has answered.
    await expect(window.locator('footer .fee')).toContainText(String(fee));
    return {
      spent: await amountShown(row(window, 'Amount'), 'CSPR'),
      recipient: await partyShown(window, 'Recipient'),
    };
  });
  expect(await world.chain.gain(recipient, result)).toBe(spent);
}

async function sendsTokens(world, token, build) {
  const args = { recipient: cl.accountKey(newAccount().accountHash), amount: cl.u256(1_204_500_000_000) };
  const before = await tokenBalance(world.chain, token, world.user);
  const { amount, recipient } = await wholeWay(world, build(args), async (window) => ({
    amount: await amountShown(row(window, 'Amount'), 'KELP'),
    recipient: await partyShown(window, 'Recipient'),
  }));
  expect(await tokenBalance(world.chain, token, recipient)).toBe(amount);
  expect(await tokenBalance(world.chain, token, world.user)).toBe(before - amount);
}

async function changesStake(world, request, sign) {
  const { chain, user } = world;
  const { amount, validator, result } = await wholeWay(world, request, async (window) => {
    const amount = await amountShown(row(window, 'Amount'), 'CSPR');
    return { amount, spent: sign > 0n ? amount : 0n, validator: await partyShown(window, 'Validator') };
  });
  const before = await chain.stake(validator, user, result.height - 1);
  expect(await chain.stake(validator, user, result.height)).toBe(before + sign * amount);
}

for (const curve of ['ed25519', 'secp256k1']) {
  test(`every kind of request, signed with ${curve}`, async ({ extension, dapp, chain }) => {
    const user = await chain.fundedAccount(cspr(100_000), curve);
    const [token, validator] = await Promise.all([installCep18(chain, user), newValidator(chain)]);
    await setUpWallet(extension, chain, user);
    await extension.connect(dapp);
    const world = { extension, dapp, chain, user };
    const deploy = (call, fee = 3) => chain.deploy(user, call, { fee: cspr(fee) });
    const native = (entryPoint, args, fee) =>
      chain.transactionV1(user, 'Native', entryPoint, args, { fee: cspr(fee) });

    await sendsCspr(world, deploy(transferSession(newAccount(), cspr(250.75)), 0.1));
    const transfer = native('Transfer', transferArgs(newAccount('secp256k1'), cspr(2.5)), 0.3);
    await sendsCspr(world, transfer, PROTOCOL === '2.0.3' ? 0.3 : 0.1);

    const byPackage = target.stored({ ByPackageHash: { addr: token.packageHash } });
    for (const build of [
      (args) => deploy(session.byHash(token.contractHash, 'transfer', args)),
      (args) => deploy(session.byName(token.contractName, 'transfer', args)),
      (args) => deploy(session.packageByHash(token.packageHash, 1, 'transfer', args)),
      (args) => deploy(session.packageByName(token.packageName, null, 'transfer', args)),
      (args) => chain.transactionV1(user, byPackage, { Custom: 'transfer' }, args),
    ]) {
      await sendsTokens(world, token, build);
    }

    const code = sessionCode((module) => [does.pay(module, validator, cspr(40))]);
    await wholeWay(world, deploy(session.wasm(code, { amount: cl.u512(cspr(40)) }), 5), async (window) => {
      await expect(row(window, 'Type')).toHaveText('WASM');
      await expect(window.locator('main')).toContainText('40 CSPR');
      return { spent: cspr(40) };
    });

    await changesStake(world, native('Delegate', stakeArgs(user, validator, cspr(1500)), 2.5), 1n);
    const { auction } = await chain.systemContracts();
    await changesStake(
      world,
      deploy(session.byHash(auction, 'undelegate', stakeArgs(user, validator, cspr(600)))),
      -1n,
    );
  });
}

test('an account that needs two keys, one through each API', async ({ extension, dapp, chain }) => {
  const [owner, cosigner, recipient] = [await chain.fundedAccount(), newAccount('secp256k1'), newAccount()];
  await requireCosigner(chain, owner, cosigner);
  await setUpWallet(extension, chain, owner, cosigner);
  await extension.connect(dapp);
  const request = chain.deploy(owner, transferSession(recipient, cspr(77)), { fee: cspr(0.1) });

  const { signed: byOwner } = await signFromPage({ extension, dapp }, request, owner, (window) =>
    expect(row(window, 'Key weight')).toContainText('1 of 2'),
  );
  expect(await chain.refusalOf(byOwner)).toMatch('InsufficientSignatureWeight');

  const answer = provider(dapp, 'sign', JSON.stringify({ deploy: byOwner }), cosigner.publicKey);
  await expect(row(await extension.approval(), 'Key weight')).toContainText('2 of 2');
  await extension.finish('Sign');
  const approval = { signer: cosigner.publicKey, signature: `02${(await answer).value.signatureHex}` };
  const result = await chain.run({ ...byOwner, approvals: [...byOwner.approvals, approval] });
  expect(await chain.gain(recipient, result)).toBe(cspr(77));
});
