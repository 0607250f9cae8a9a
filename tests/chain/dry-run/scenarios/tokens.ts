import { expect } from 'vitest';
import { argumentsHex, cl, session, target } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { cep78Module, installCep18, installCep78 } from '../../support/tokens.ts';
import { accountParty, call, program, text } from './programs.ts';

const key = ({ accountHash }) => cl.accountKey(accountHash);

export async function fungibleToken(chain) {
  const [owner, friend] = [await chain.fundedAccount(), await chain.fundedAccount()];
  const token = await installCep18(chain, owner, { supply: 5000n, args: { events_mode: cl.u8(1) } });
  const place = { contract: token.contractHash, package: token.packageHash };
  const ask = (payer, entryPoint, args, amount) =>
    call(chain, payer, token, entryPoint, { ...args, amount: cl.u256(amount) });

  const { outcome } = await chain.run(ask(owner, 'transfer', { recipient: key(friend) }, 1204), owner);
  expect(outcome.changes).toEqual([
    {
      kind: 'token',
      amount: '-1204',
      held: '5000',
      parties: [{ ...accountParty(friend), share: '1204' }],
      ...place,
    },
  ]);
  expect(outcome.unexplained).toEqual([]);
  const tooMuch = await chain.fails(/60001/, ask(owner, 'transfer', { recipient: key(friend) }, 3797), owner);
  expect(tooMuch.reason).toBe('The token balance is too low (user error 60001).');
  await chain.fails(/60017/, ask(owner, 'transfer', { recipient: key(owner) }, 1), owner);
  await chain.fails(
    /60002/,
    ask(friend, 'transfer_from', { owner: key(owner), recipient: key(friend) }, 1),
    friend,
  );
  await chain.fails(/MissingArgument/, ask(owner, 'transfer', {}, 1), owner);
  expect(await chain.changes(ask(owner, 'approve', { spender: key(friend) }, 300), owner)).toEqual([
    { kind: 'allowance', spender: accountParty(friend), amount: '300', before: '0', held: '3796', ...place },
  ]);
  expect(
    await chain.changes(
      ask(friend, 'transfer_from', { owner: key(owner), recipient: key(friend) }, 100),
      friend,
    ),
  ).toMatchObject([{ kind: 'token', amount: '100', held: '1204', parties: [accountParty(owner)] }]);
  expect(
    await chain.changes(ask(owner, 'increase_allowance', { spender: key(friend) }, 50), owner),
  ).toMatchObject([{ amount: '250', before: '200' }]);
  await chain.run(ask(owner, 'decrease_allowance', { spender: key(friend) }, 999), owner);
  expect(await chain.changes(ask(owner, 'mint', { owner: key(owner) }, 7), owner)).toMatchObject([
    { amount: '7', parties: [] },
  ]);
  await chain.run(ask(owner, 'burn', { owner: key(owner) }, 3), owner);
  await chain.fails(/60010/, ask(friend, 'mint', { owner: key(friend) }, 1), friend);

  const targets = [
    (args) => chain.deploy(owner, session.byName(token.contractName, 'transfer', args)),
    (args) => chain.deploy(owner, session.packageByHash(token.packageHash, null, 'transfer', args)),
    (args) => chain.deploy(owner, session.packageByName(token.packageName, 1, 'transfer', args)),
    (args) =>
      chain.transactionV1(owner, target.stored({ ByHash: token.contractHash }), { Custom: 'transfer' }, args),
    (args) =>
      program(chain, owner, (code) => [
        code.host('call_contract', token.contractHash, text('transfer'), argumentsHex(args), code.room(4)),
      ]),
  ];
  for (const request of [...targets, ...targets]) {
    const amount = 1 + chain.below(200);
    const recipient = chain.pick(key(friend), cl.hashKey(chain.hex()), cl.accountKey(chain.hex()));
    expect(await chain.changes(request({ recipient, amount: cl.u256(amount) }), owner)).toMatchObject([
      { amount: `-${amount}` },
    ]);
  }
}

export async function collection(chain) {
  const [owner, friend] = [await chain.fundedAccount(), await chain.fundedAccount()];
  const nft = await installCep78(chain, owner, {
    args: { events_mode: cl.u8(2), owner_reverse_lookup_mode: cl.u8(1) },
  });
  const place = { contract: nft.contractHash, package: nft.packageHash };
  const ask = (payer, entryPoint, args, fee = 60) => call(chain, payer, nft, entryPoint, args, fee);
  const mint = (fee?, size = 9) =>
    ask(owner, 'mint', { token_owner: key(owner), token_meta_data: cl.string('x'.repeat(size)) }, fee);
  const move = (id, from, to) => ({ token_id: cl.u64(id), source_key: key(from), target_key: key(to) });

  await chain.fails(/127/, mint(), owner);
  await chain.run(ask(owner, 'register_owner', { token_owner: key(owner) }), owner);
  const { feeNeeded } = await chain.fails(/Out of gas/, mint(2.5, 900), owner);
  expect(Number(feeNeeded)).toBeGreaterThan(2.5e9);
  for (const id of ['0', '1', '2', '3']) {
    expect(await chain.changes(mint(), owner)).toEqual([
      { kind: 'nft', amount: '1', id, parties: [], ...place },
    ]);
  }
  expect((await chain.fails(/128/, ask(owner, 'transfer', move(0, owner, friend)), owner)).reason).toMatch(
    /must first be registered/,
  );
  await chain.run(ask(friend, 'register_owner', { token_owner: key(friend) }), friend);
  const { outcome } = await chain.run(ask(owner, 'transfer', move(0, owner, friend)), owner);
  expect(outcome.changes).toEqual([
    { kind: 'nft', amount: '-1', id: '0', parties: [accountParty(friend)], ...place },
  ]);
  expect(outcome.unexplained).toEqual([]);
  await chain.fails(/User error: 6$/, ask(friend, 'transfer', move(1, owner, friend)), friend);
  expect(
    await chain.changes(ask(owner, 'approve', { token_id: cl.u64(1), spender: key(friend) }), owner),
  ).toEqual([{ kind: 'item-approval', id: '1', spender: accountParty(friend), ...place }]);
  expect(await chain.changes(ask(friend, 'transfer', move(1, owner, friend)), friend)).toMatchObject([
    { amount: '1', id: '1' },
  ]);
  for (const approved of [true, false]) {
    const args = { operator: key(friend), approve_all: cl.bool(approved) };
    expect(await chain.changes(ask(owner, 'set_approval_for_all', args), owner)).toEqual([
      { kind: 'operator', operator: accountParty(friend), approved, ...place },
    ]);
  }
  expect(await chain.changes(ask(owner, 'burn', { token_id: cl.u64(2) }), owner)).toMatchObject([
    { amount: '-1', id: '2', parties: [] },
  ]);
  await chain.fails(/42/, ask(owner, 'transfer', move(2, owner, friend)), owner);
  const args = {
    nft_contract_hash: cl.hashKey(nft.contractHash),
    is_hash_identifier_mode: cl.bool(false),
    ...move(3, owner, friend),
  };
  const bySession = chain.deploy(owner, session.wasm(cep78Module('transfer_call'), args), { fee: cspr(60) });
  expect((await chain.changes(bySession, owner))[0]).toMatchObject({ kind: 'nft', amount: '-1', id: '3' });
}
