// What the wallet says when it hands a node a transaction, and that the node runs one only once.
import { expect, test } from 'vitest';
import { connect, sendTransaction } from '../../src/node/sending.ts';
import { cl, session } from '../support/requests.ts';
import { cspr, newAccount, signed } from './support/accounts.ts';
import { Chain } from './support/chain.ts';
import { requireCosigner } from './support/contracts.ts';
import { transferSession } from './support/native.ts';

const chain = await Chain.connect();
const node = () => connect({ chainName: chain.name, nodeUrl: chain.url }, { fetch }, 20);
const send = async (request) => sendTransaction(await node(), JSON.stringify(request));
const friend = newAccount();
const pay = (payer, options = {}, to = friend) => chain.deploy(payer, transferSession(to, cspr(5)), options);

test('a transaction that is sent twice at once, and again after it ran, pays once', async () => {
  const [payer, payee] = [await chain.fundedAccount(), newAccount()];
  const request = signed(pay(payer, {}, payee), payer);
  const accepted = { status: 'accepted' };
  expect(await Promise.all([send(request), send(request)])).toEqual([accepted, accepted]);
  await chain.resultOf(request);
  expect(await send(request)).toEqual(accepted);
  await chain.run(pay(payer), payer);
  expect(await chain.balance(payee)).toBe(cspr(5));
});

test('each refusal is put into words', async () => {
  const [payer, poor, shared] = [
    await chain.fundedAccount(),
    await chain.fundedAccount(cspr(2.5)),
    await chain.fundedAccount(),
  ];
  await chain.run(chain.deploy(poor, transferSession(friend, cspr(2.5))), poor).catch(() => undefined);
  await requireCosigner(chain, shared, friend);
  const stranger = newAccount();
  const forged = { ...pay(payer), approvals: signed(pay(payer), payer).approvals };
  const call = (options) =>
    chain.deploy(payer, session.byHash('ab'.repeat(32), 'approve', { amount: cl.u256(0) }), options);
  const cases = [
    [signed(pay(payer, { timestamp: Date.now() - 3_600_000 }), payer), 'it has expired'],
    [signed(pay(payer, { timestamp: Date.now() + 600_000 }), payer), 'dated ahead'],
    [signed(pay(payer, { chain: 'other' }), payer), 'another network'],
    [signed(pay(shared), shared), 'weigh too little'],
    [forged, 'does not verify'],
    [signed(pay(stranger), stranger), 'does not exist yet'],
    [signed(pay(poor), poor), 'too little CSPR'],
    [signed(call({}), payer), 'what it calls does not exist'],
    [signed(call({ fee: 1 }), payer), 'does not accept its fee'],
  ];
  for (const [request, words] of cases)
    expect.soft(await send(request)).toEqual({ status: 'refused', reason: expect.stringContaining(words) });
});
