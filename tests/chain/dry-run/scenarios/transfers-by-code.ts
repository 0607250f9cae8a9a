import { expect } from 'vitest';
import { argumentsHex, cl, session } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { installContract, urefValue } from '../../support/contracts.ts';
import { transferSession } from '../../support/native.ts';
import {
  accountParty,
  call,
  holding,
  loadKey,
  motes,
  NO_ID,
  program,
  sealed,
  setRights,
  take,
  text,
  UREF,
  urefSlot,
} from './programs.ts';

export async function transfersByCode(chain) {
  const [payer, payee] = [await chain.fundedAccount(cspr(1000)), await chain.fundedAccount(cspr(10))];
  const limit = (amount) => ({ amount: cl.u512(cspr(amount)) });
  const pay = (code, to, amount) =>
    code.host('transfer_to_account', to.accountHash, motes(amount), NO_ID, code.room(4));
  const paying = (amounts, args, to = payee) =>
    program(chain, payer, (code) => amounts.map((amount) => pay(code, to, amount)), args, 9);
  expect(await chain.changes(paying([4, 6], limit(10)), payer)).toMatchObject([
    { amount: '-10000000000', parties: [accountParty(payee)] },
  ]);
  await chain.run(paying([1], { amount: cl.u64(cspr(1)) }, chain.newAccount()), payer);
  expect(await chain.changes(paying([5000], {}, payer), payer)).toEqual([]);
  const overLimit = await chain.fails(/Mint error: 21/, paying([4, 7], limit(10)), payer);
  expect(overLimit.reason).toMatch(/than its “amount” argument allows/);
  await chain.fails(/Mint error: 21/, paying([1], { amount: cl.u256(cspr(9)) }), payer);
  await chain.fails(/Mint error: 0/, paying([5000], limit(5000)), payer);
  await chain.fails(/Mint error: 0/, paying([5000], limit(5000), chain.newAccount()), payer);

  const withPurses = (calls, args = limit(100), fee = 5) =>
    program(
      chain,
      payer,
      (code) => {
        const [main, saved] = [urefSlot(code), urefSlot(code)];
        const move = (from, to, amount) =>
          code.attempt('transfer_from_purse_to_purse', from.uref, to.uref, motes(amount), NO_ID);
        return [code.host('get_main_purse', main.at), calls(code, { main, saved, move })];
      },
      args,
      fee,
    );
  const saving = withPurses(
    (code, { main, saved, move }) => [
      code.attempt('create_purse', saved.at, 32),
      code.host('create_purse', saved.uref),
      code.host('put_key', text('savings'), saved.key),
      move(main, saved, 60),
      move(saved, main, 61),
      [main, saved].map(({ uref }) => [code.attempt('get_balance', uref, code.room(4)), take(code)]),
    ],
    limit(100),
    9,
  );
  expect(await chain.changes(saving, payer)).toMatchObject([
    { kind: 'cspr', amount: '-60000000000' },
    { kind: 'cspr', amount: '60000000000', purse: 'savings' },
    { kind: 'named-key', name: 'savings', action: 'added' },
  ]);
  const spending = withPurses((code, { main, saved, move }) => [
    loadKey(code, 'savings', saved),
    code.host('transfer_from_purse_to_account', saved.uref, payee.accountHash, motes(5), NO_ID, code.room(4)),
    setRights(saved, 1),
    move(saved, main, 1),
    move(main, saved, 1),
  ]);
  expect(await chain.changes(spending, payer)).toMatchObject([{ kind: 'cspr', amount: '-5000000000' }]);
  const savings = urefValue(await chain.namedKey(payer, 'savings'));
  await chain.run(chain.deploy(payer, transferSession(payee, cspr(3), { source: savings })), payer);
  const theirs = urefValue((await chain.account(payee)).main_purse).bytes;
  await chain.fails(
    /Forged/,
    withPurses((code, { main }) => [
      code.host('transfer_from_purse_to_purse', theirs, main.uref, motes(1), NO_ID),
    ]),
    payer,
  );
  await chain.fails(
    /Forged/,
    withPurses((code, { main }) => [
      code.host('transfer_from_purse_to_purse', main.uref, theirs, motes(1), NO_ID),
    ]),
    payer,
  );
  await chain.fails(
    /Key::Balance/,
    program(chain, payer, (code) => [code.host('get_balance', `${chain.hex()}07`, code.room(4))]),
    payer,
  );

  const { mint } = await chain.systemContracts();
  const main = urefValue((await chain.account(payer)).main_purse);
  for (const [amount, to] of [
    [2, cl.none({ ByteArray: 32 })],
    [2000, cl.none({ ByteArray: 32 })],
    [2, cl.u8(0)],
  ]) {
    const args = { to, source: main, target: savings, ...limit(amount), id: cl.none('U64') };
    await chain.send(call(chain, payer, { contractHash: mint }, 'transfer', args), payer);
  }
  await chain.run(
    program(chain, payer, (code) => [
      code.host('call_contract', mint, text('create'), argumentsHex({}), code.room(4)),
      take(code),
    ]),
    payer,
  );
  await chain.fails(
    /No such method/,
    program(chain, payer, (code) => [
      code.host('call_contract', mint, text('none'), argumentsHex({}), code.room(4)),
    ]),
    payer,
  );

  const withdraw = (code) => {
    const given = urefSlot(code);
    return [
      code.host('get_named_arg', Buffer.from('purse').toString('hex'), given.uref),
      code.host(
        'transfer_from_purse_to_account',
        given.uref,
        payee.accountHash,
        motes(2),
        NO_ID,
        code.room(4),
      ),
    ];
  };
  const shop = await installContract(chain, payer, {
    name: 'shop',
    entryPoints: {
      charge: { body: sealed(withdraw) },
      help_itself: { body: (code) => [pay(code, payee, 1)] },
      pay_as_account: { runsAsCaller: true, body: (code) => [pay(code, payee, 6)] },
      pay_and_return: {
        runsAsCaller: true,
        body: (code) => [pay(code, payee, 6), code.host('ret', '0000000009')],
      },
    },
  });
  expect(await chain.changes(call(chain, payer, shop, 'charge', { purse: savings }), payer)).toMatchObject([
    { kind: 'cspr', amount: '-2000000000' },
    { kind: 'shared-access', name: 'savings', isPurse: true, contract: shop.contractHash },
  ]);
  await chain.fails(/Mint error: 4/, call(chain, payer, shop, 'charge', { purse: main, ...limit(9) }), payer);
  await chain.fails(/Forged/, call(chain, payer, shop, 'help_itself', limit(9)), payer);
  const twice = (entryPoint) =>
    program(
      chain,
      payer,
      (code) =>
        [0, 1].map(() =>
          code.host('call_contract', shop.contractHash, text(entryPoint), argumentsHex({}), code.room(4)),
        ),
      limit(10),
      9,
    );
  await chain.fails(/Mint error: 21/, twice('pay_as_account'), payer);
  expect(await chain.changes(twice('pay_and_return'), payer)).toMatchObject([{ amount: '-12000000000' }]);

  // A purse that is named in the account, but was also handed over, is not counted as the account's.
  const decoy = withPurses(
    (code, { main: from, saved, move }) => {
      const [args, fill] = holding(code, argumentsHex({ purse: cl.raw('URef', UREF) }), saved);
      return [
        code.host('create_purse', saved.uref),
        code.host('put_key', text('decoy'), saved.key),
        move(from, saved, 90),
        fill,
        code.host('call_contract', shop.contractHash, text('charge'), args, code.room(4)),
      ];
    },
    limit(100),
    12,
  );
  expect((await chain.changes(decoy, payer))[0]).toMatchObject({ kind: 'cspr', amount: '-90000000000' });
  await chain.refuses(chain.deploy(payer, session.byHash(chain.hex(), 'charge')), payer);
  await chain.refuses(call(chain, payer, shop, 'nothing'), payer);
  await chain.refuses(call(chain, payer, shop, 'charge', {}, 1), payer);
  await chain.run(call(chain, payer, { contractHash: mint }, 'balance', { purse: main }), payer);
  await chain.unknown(
    /“mint” of the system’s mint/,
    call(chain, payer, { contractHash: mint }, 'mint', { amount: cl.u512(1) }),
    payer,
  );
}
