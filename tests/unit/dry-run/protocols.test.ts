// What no real node here can judge: 2.2.2, and protocols to come. tests/chain/dry-run judges 2.2.0 and 2.0.3.
import { describe, expect, test } from 'vitest';
import { call, motes, NO_ID, program, take, text } from '../../chain/dry-run/scenarios/programs.ts';
import { cspr } from '../../chain/support/accounts.ts';
import { urefValue } from '../../chain/support/contracts.ts';
import { newValidator, stakeArgs, transferArgs } from '../../chain/support/native.ts';
import { argumentsHex, cl } from '../../support/requests.ts';
import { reviewOf } from '../review/support.ts';
import { fakeNode } from './fake-node.ts';
import { MemoryChain } from './memory-chain.ts';

const chain = new MemoryChain();
const { mint, auction } = await chain.systemContracts();
const [payer, validator] = [await chain.fundedAccount(), await newValidator(chain)];
const mainPurse = urefValue((await chain.account(payer)).main_purse);
const amount = (whole) => ({ amount: cl.u512(cspr(whole)) });
const native = (entryPoint, args, from = payer) => chain.transactionV1(from, 'Native', entryPoint, args);

function on(protocol, request, signer = payer) {
  chain.protocol = protocol;
  return chain.dryRun(request, signer);
}

const calls = (contract, name, args) => (code) => [
  code.host('call_contract', contract, text(name), argumentsHex(args), code.room(4)),
  take(code),
];
const burn = (whole) => calls(mint, 'burn', { purse: mainPurse, ...amount(whole) });
const stake = (whole) => calls(auction, 'delegate', stakeArgs(payer, validator, cspr(whole)));
const pay = (whole) => (code) =>
  code.attempt('transfer_to_account', validator.accountHash, motes(whole), NO_ID, code.room(4));
const readBalance = (code) => code.attempt('get_balance', mainPurse.bytes, code.room(4));
const payStranger = (purse, whole) => (code) =>
  code.attempt('transfer_from_purse_to_account', purse, 'ab'.repeat(32), motes(whole), NO_ID, code.room(4));
const doing = (limit, ...steps) =>
  program(chain, payer, (code) => steps.map((step) => step(code)), amount(limit), 20);
const withdrawal = (whole) =>
  native('WithdrawBid', { public_key: cl.publicKey(validator.publicKey), ...amount(whole) }, validator);

describe('on 2.2.2', () => {
  test.each([
    ['a burn over the amount', doing(49, burn(50))],
    ['a payment and a burn that together pass it', doing(54, pay(5), burn(50))],
    ['a payment after a burn', doing(100, burn(50), pay(5))],
    ['reading the balance after a burn', doing(50, burn(50), readBalance)],
    ['two stakes that together pass the amount', doing(1000, stake(600), stake(600))],
    ['a stake and a payment that together pass it', doing(600, stake(600), pay(5))],
    ['paying too much from a purse that is not held', doing(0, payStranger(`${'fa'.repeat(32)}07`, 2e9))],
    ['paying too much with no right to', doing(0, payStranger(`${mainPurse.bytes.slice(0, 64)}01`, 2e9))],
    ['withdrawing 0', withdrawal(0), validator],
  ])('%s is unknown, though it succeeds on 2.2.0', async (_, request, signer = payer) => {
    expect((await on('2.2.0', request, signer)).status).toBe('succeeds');
    expect(await on('2.2.2', request, signer)).toMatchObject({
      status: 'unknown',
      reason: expect.stringContaining('cannot tell what protocol 2.2.2 does'),
    });
  });

  test('a burn over the amount is still listed as a loss', async () => {
    expect((await on('2.2.2', doing(0, burn(50)))).changes).toMatchObject([{ amount: '-70000000000' }]);
  });

  test.each([
    ['a native burn', native('Burn', amount(50))],
    [
      'a burn on the mint',
      call(chain, payer, { contractHash: mint }, 'burn', { purse: mainPurse, ...amount(5) }),
    ],
    ['a burn within the amount', doing(50, burn(50))],
    ['a payment and a burn within it', doing(55, pay(5), burn(50))],
    ['a native stake', native('Delegate', stakeArgs(payer, validator, cspr(600)))],
    ['a stake of the whole amount', doing(600, stake(600), readBalance)],
    ['stakes and payments within it', doing(1210, pay(5), stake(600), stake(600), pay(5))],
    ['a payment over it', doing(600, stake(600), pay(601))],
    ['paying too much from the main purse', doing(0, payStranger(mainPurse.bytes, 2e9))],
    ['a withdrawal', withdrawal(1), validator],
  ])('%s ends as on 2.2.0', async (_, request, signer = payer) => {
    const outcome = await on('2.2.2', request, signer);
    expect(outcome.status).toBe('succeeds');
    expect(outcome).toEqual(await on('2.2.0', request, signer));
  });
});

test('code that unstakes a validator’s delegators is unknown only if it then uses their stakes', async () => {
  const own = { public_key: cl.publicKey(validator.publicKey), ...amount(20_000) };
  const withdraw = calls(auction, 'withdraw_bid', own);
  const narrow = calls(auction, 'add_bid', {
    ...own,
    ...amount(1),
    delegation_rate: cl.u8(5),
    maximum_delegation_amount: cl.u64(cspr(900)),
  });
  const topUp = calls(auction, 'delegate', stakeArgs(validator, validator, cspr(500)));
  const run = (...steps) =>
    on(
      '2.2.0',
      program(chain, validator, (code) => steps.map((step) => step(code)), amount(501), 20),
      validator,
    );
  expect(await run(withdraw)).toMatchObject({ status: 'succeeds', changes: [{ amount: '-20000000000000' }] });
  expect((await run(narrow)).status).toBe('succeeds');
  expect((await run(topUp)).status).toBe('succeeds');
  expect(await run(narrow, topUp)).toMatchObject({
    status: 'unknown',
    reason: expect.stringContaining('delegators'),
  });
});

describe('on a protocol newer than those checked', () => {
  const newKey = `63${'00'.repeat(32)}`;
  test.each([
    ['a new kind of Key', doing(0, (code) => code.host('put_key', text('evm'), newKey))],
    ['a new fact of the block', doing(0, (code) => code.host('get_block_info', 9, code.room(32)))],
    [
      'a new kind of recipient',
      native('Transfer', { ...transferArgs(payer, cspr(5)), target: cl.string('0x') }),
    ],
    ['a new kind of amount', native('Burn', { amount: cl.u64(5) })],
  ])('%s is unknown, and not a failure', async (_, request) => {
    expect((await on('2.2.2', request)).status).toBe('fails');
    expect(await on('2.3.0', request)).toMatchObject({
      status: 'unknown',
      reason: expect.stringContaining('2.3.0'),
    });
  });

  test('the outcome names it', async () => {
    const request = native('Transfer', transferArgs(validator, cspr(5)));
    const notesOn = async (protocol) => {
      chain.protocol = protocol;
      return reviewOf(request, { outcome: await fakeNode(chain).dryRun(request) }).outcome.notes;
    };
    expect(await notesOn('2.2.2')).toEqual([]);
    expect(await notesOn('2.3.0')).toEqual([
      expect.stringMatching(/protocol 2\.3\.0, which is newer than any/),
    ]);
  });

  test.each([
    ['an honest payment', doing(5, pay(5)), 'succeeds'],
    ['code that reverts', doing(0, (code) => code.host('revert', 65_537)), 'fails'],
    ['a transfer of too much', native('Transfer', transferArgs(validator, cspr(2e6))), 'fails'],
    ['a stake that is too small', native('Delegate', stakeArgs(payer, validator, cspr(1))), 'fails'],
  ])('%s ends as before', async (_, request, status) => {
    expect((await on('2.3.0', request)).status).toBe(status);
  });
});
