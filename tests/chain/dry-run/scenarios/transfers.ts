import { expect } from 'vitest';
import { cl } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { urefValue } from '../../support/contracts.ts';
import { transferArgs, transferSession } from '../../support/native.ts';
import { accountParty, call } from './programs.ts';

export async function nativeTransfers(chain) {
  const [payer, payee] = [await chain.fundedAccount(cspr(1000)), chain.newAccount()];
  const send = (more) => chain.deploy(payer, transferSession(payee, cspr(3), more));
  expect(await chain.changes(send(), payer)).toEqual([
    {
      kind: 'cspr',
      amount: '-3000000000',
      held: '1000000000000',
      parties: [{ ...accountParty(payee), share: '3000000000' }],
    },
  ]);
  const purse = urefValue((await chain.account(payee)).main_purse);
  const own = urefValue((await chain.account(payer)).main_purse);
  for (const target of [
    cl.byteArray(payee.accountHash),
    cl.accountKey(chain.newAccount().accountHash),
    purse,
  ]) {
    await chain.run(send({ target, amount: cl.u512(cspr(3) + BigInt(chain.below(1e9))) }), payer);
  }
  for (const source of [own, cl.some(own), cl.none('URef')]) await chain.run(send({ source }), payer);
  const v1 = (entryPoint, args, fee = 0.1) =>
    chain.transactionV1(payer, 'Native', entryPoint, args, { fee: cspr(fee) });
  await chain.run(v1('Transfer', transferArgs(payee, cspr(4)), 3), payer);
  // Whether this can pay its fee depends on the protocol.
  const spender = await chain.fundedAccount(cspr(100));
  const most = chain.transactionV1(spender, 'Native', 'Transfer', transferArgs(payee, cspr(99)), {
    fee: cspr(3),
  });
  await chain.send(most, spender);
  await chain.fails(/Insufficient funds/, send({ amount: cl.u512(cspr(5000)) }), payer);
  await chain.fails(/Invalid purse/, send({ target: cl.publicKey(payer.publicKey) }), payer);
  await chain.fails(/Invalid purse/, send({ target: cl.uref(chain.hex()) }), payer);
  await chain.fails(/Forged/, send({ source: purse }), payer);
  await chain.fails(/AccessRights/, send({ target: cl.raw('URef', `${purse.bytes.slice(0, 64)}01`) }), payer);
  await chain.fails(/Invalid argument/, send({ target: cl.string('nobody') }), payer);
  await chain.refuses(send({ amount: cl.u512(cspr(1)) }), payer);
  await chain.refuses(v1('Transfer', transferArgs(payee, cspr(4)), 812.501), payer);
  const stranger = chain.newAccount();
  await chain.refuses(chain.deploy(stranger, transferSession(payee, cspr(3))), stranger);

  // The payment that is held goes too.
  expect(await chain.changes(v1('Burn', { amount: cl.u512(cspr(50)) }), payer)).toMatchObject([
    { amount: '-50100000000' },
  ]);
  const { mint } = await chain.systemContracts();
  const burn = (amount) =>
    call(chain, payer, { contractHash: mint }, 'burn', { purse: own, amount: cl.u512(cspr(amount)) });
  await chain.run(burn(7), payer);
  const costly = { purse: own, amount: cl.u512(1) };
  await chain.refuses(call(chain, payer, { contractHash: mint }, 'burn', costly, 812.501), payer);
  const { changes } = await chain.unknown(/burns the CSPR for its own fee/, burn(5000), payer);
  expect(changes[0].amount).toBe(`-${changes[0].held}`);
}
