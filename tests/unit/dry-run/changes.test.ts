// Shapes of contract that the reference tokens do not have. Their writes are made by hand.
import { expect, test } from 'vitest';
import { isWorse } from '../../../src/dry-run/changes/compare.ts';
import { Addresses } from '../../../src/dry-run/engine/addresses.ts';
import {
  accountParty,
  call,
  loadKey,
  motes,
  NO_ID,
  program,
  text,
  typed,
  urefSlot,
  utf8,
} from '../../chain/dry-run/scenarios/programs.ts';
import { cspr } from '../../chain/support/accounts.ts';
import { installContract, requireCosigner } from '../../chain/support/contracts.ts';
import { transferSession } from '../../chain/support/native.ts';
import { cl, hashHex, le, NOW, session } from '../../support/requests.ts';
import { MemoryChain } from './memory-chain.ts';

const chain = new MemoryChain();
const [payer, other] = [await chain.fundedAccount(), await chain.fundedAccount()];
const [mine, theirs] = [payer, other].map(({ accountHash }) => cl.accountKey(accountHash));
const base64 = (hex) => Buffer.from(hex, 'hex').toString('base64');
let contracts = 0;

/** A write is a dictionary, the item's key or `{ hashOf }` it, and a value. */
const writing = (writes) => (code) =>
  writes.map(([name, item, value]) => {
    const seed = urefSlot(code);
    const hashing = item.hashOf ? code.host('blake2b', item.hashOf, code.room(32), 32) : [];
    const key = utf8(item.hashOf ? hashHex(item.hashOf) : item);
    return [loadKey(code, name, seed), hashing, code.host('dictionary_put', seed.uref, key, typed(value))];
  });

async function outcomeOf(entryPoints, before, writes, args = {}) {
  const values = Object.fromEntries([...before, ...writes].map(([name]) => [name, cl.raw('Unit', '')]));
  const all = { ...entryPoints, prepare: { body: writing(before) }, act: { body: writing(writes) } };
  const contract = await installContract(chain, payer, { name: `c${contracts++}`, values, entryPoints: all });
  await chain.run(call(chain, other, contract, 'prepare', {}, 50), other);
  return chain.dryRun(call(chain, payer, contract, 'act', args, 800), payer);
}

test('new addresses are those of a recorded install', () => {
  const addresses = new Addresses('61ea6370da50d146b8057e048ad3c48089d847241fb8a6ef5f70b69a445090b6');
  expect(addresses.address()).toBe('18cbaeb902bec486233e4b6071e1a66b124c4faad7d0928b5ad344028753de92');
});

test('a token cannot hide a loss by lying in balance_of, by failing there, or by naming a dictionary “owners”', async () => {
  for (const body of [
    (code) => [code.host('ret', typed(cl.u256(900)))],
    () => ['unreachable'],
    () => ['(loop (br 0))'],
  ]) {
    const balance = (amount) => [
      ['balances', base64(mine.bytes), cl.u256(amount)],
      ['owners', 'admin', theirs],
    ];
    const { changes } = await outcomeOf(
      { balance_of: { takes: { address: 'Key' }, body } },
      balance(900),
      balance(1),
    );
    expect(changes).toMatchObject([{ kind: 'token', amount: '-899', held: '900' }]);
  }
});

/** A `balance_of` that gives one item of a dictionary. */
function answering(name, item) {
  return (code) => {
    const [seed, value] = [urefSlot(code), code.place(typed(cl.u64(0)))];
    const read = code.host('dictionary_get', seed.uref, utf8(item), code.room(4));
    return [
      loadKey(code, name, seed),
      read,
      code.host('read_host_buffer', value[0] + 4, 8, code.room(4)),
      code.host('ret', value),
    ];
  };
}

test('records that are filed under opaque keys name nobody', async () => {
  const [own, another] = ['1'.repeat(64), '2'.repeat(64)];
  const { changes } = await outcomeOf(
    { balance_of: { takes: { owner: 'Key' }, body: answering('balances', own) } },
    [['balances', own, cl.u64(70)]],
    [
      ['balances', own, cl.u64(5)],
      ['balances', another, cl.u256(65)],
    ],
  );
  expect(changes).toMatchObject([{ kind: 'token', amount: '-65', parties: [] }]);
});

test('a loss lists those who gain most, however many get dust first', async () => {
  const balance = (holder, amount) => ['balances', base64(holder.bytes), cl.u256(amount)];
  const dust = Array.from({ length: 9 }, (_, index) => balance(cl.accountKey(`${index}`.repeat(64)), 1));
  const { changes } = await outcomeOf(
    { balance_of: { takes: { address: 'Key' } } },
    [balance(mine, 100)],
    [balance(mine, 0), ...dust, balance(theirs, 91)],
  );
  expect(changes[0].parties[0]).toEqual({ ...accountParty(other), share: '91' });
  expect(changes[0].parties.slice(1).map(({ share }) => share)).toEqual(Array(7).fill('1'));
});

test('a balance that is kept elsewhere is found by asking the token', async () => {
  const outcome = await outcomeOf(
    { balance_of: { takes: { owner: 'Key' }, body: answering('ledger', 'x') } },
    [['ledger', 'x', cl.u64(70)]],
    [['ledger', 'x', cl.u64(5)]],
  );
  expect(outcome).toMatchObject({
    changes: [{ kind: 'token', amount: '-65', parties: [] }],
    unexplained: [],
  });
});

test('a token’s answer that the node spoils is unknown, and not “no change”', async () => {
  const read = (code) => [code.host('read_value', `09${'77'.repeat(32)}`, code.room(4))];
  chain.state.set(`dictionary-${'77'.repeat(32)}`, { CLValue: 'spoilt' });
  const outcome = await outcomeOf({ balance_of: { body: read } }, [], [['ledger', 'x', cl.u64(5)]]);
  expect(outcome).toMatchObject({
    status: 'unknown',
    reason: 'The node gave a value that could not be read.',
  });
});

test('an allowance is found in the records where the contract hashes by itself', async () => {
  const pair = mine.bytes + theirs.bytes;
  const granted = [{ kind: 'allowance', spender: accountParty(other), amount: '44', before: '0' }];
  const unhashed = [['allowances', hashHex(pair), cl.u256(44)]];
  expect((await outcomeOf({}, [], unhashed, { to: theirs })).changes).toMatchObject(granted);
  expect(await outcomeOf({}, [], unhashed)).toMatchObject({ changes: [], unexplained: [{ writes: 1 }] });
});

test('a token with no balance_of has its losses listed, and a vault’s books are no token', async () => {
  const plain = (amount) => [['balances', base64(mine.bytes), cl.u256(amount)]];
  const byId = (amount) => [['balances', { hashOf: cl.u256(7).bytes + mine.bytes }, cl.u256(amount)]];
  expect((await outcomeOf({ transfer: {} }, plain(60), plain(10))).changes).toMatchObject([
    { amount: '-50' },
  ]);
  expect((await outcomeOf({ transfer: {} }, byId(60), byId(10))).changes).toMatchObject([
    { id: '7', amount: '-50' },
  ]);
  expect((await outcomeOf({ withdraw: {} }, plain(60), plain(10))).changes).toEqual([]);
});

test('a loss in the records stands where the getter calls it a gain', async () => {
  const records = (amount, claimed) => [
    ['balances', base64(mine.bytes), cl.u256(amount)],
    ['ledger', 'x', cl.u64(claimed)],
  ];
  const lying = { balance_of: { takes: { owner: 'Key' }, body: answering('ledger', 'x') } };
  expect((await outcomeOf(lying, records(60, 1), records(10, 2))).changes).toMatchObject([{ amount: '-50' }]);
});

test('CEP-85 balances have ids', async () => {
  const balance = (holder, amount) => [
    'balances',
    { hashOf: holder.bytes + cl.u256(7).bytes },
    cl.u256(amount),
  ];
  const entryPoints = { balance_of: { takes: { account: 'Key', id: 'U256' } } };
  const { changes } = await outcomeOf(
    entryPoints,
    [balance(mine, 10)],
    [balance(mine, 6), balance(theirs, 4)],
  );
  expect(changes).toMatchObject([{ kind: 'token', id: '7', amount: '-4', parties: [accountParty(other)] }]);
});

test('CEP-47 and CEP-95 items and approvals', async () => {
  const held = (ids) => ids.map((id) => ['owners', id, cl.some(mine)]);
  const cep47 = await outcomeOf({ owner_of: {} }, held(['1', '2']), [
    ['owners', '1', cl.none('Key')],
    ['allowances', { hashOf: mine.bytes + text('2') }, cl.some(theirs)],
  ]);
  expect(cep47.changes).toMatchObject([
    { kind: 'nft', id: '1', amount: '-1', parties: [] },
    { kind: 'item-approval', id: '2', spender: accountParty(other) },
  ]);
  const [five, six] = [5, 6].map((id) => base64(cl.u256(id).bytes));
  const cep95 = await outcomeOf({ owner_of: {}, revoke_approval: {} }, held([five, six]), [
    ['owners', five, cl.some(theirs)],
    ['approvals', six, cl.some(theirs)],
  ]);
  expect(cep95.changes).toMatchObject([
    { kind: 'nft', id: '5', amount: '-1', parties: [accountParty(other)] },
    { kind: 'item-approval', id: '6' },
  ]);
});

test('a flood of changes does not push a new key or a loss out of the list', async () => {
  const flood = (code) => [
    Array.from({ length: 2030 }, (_, index) => code.host('put_key', text(`n${index}`), theirs.bytes)),
    code.host('add_associated_key', other.accountHash, 1),
    code.host('transfer_to_account', other.accountHash, motes(9), NO_ID, code.room(4)),
  ];
  const outcome = await chain.dryRun(program(chain, payer, flood, { amount: cl.u512(cspr(9)) }, 500), payer);
  expect([outcome.changes.length, outcome.omittedChanges]).toEqual([2000, 32]);
  expect(outcome.defeatedBy).toMatch(/more changes/);
  expect(outcome.changes.slice(0, 2)).toMatchObject([{ kind: 'cspr' }, { kind: 'associated-key' }]);
});

test.each([
  ['time', 0, NOW + 120_000],
  ['height', 1, 20],
])('code that takes more at a later %s is caught by the repeat at expiry', async (_, field, threshold) => {
  const paying = (early, late) =>
    program(
      chain,
      payer,
      (code) => {
        const now = code.room(8);
        const pay = (amount) =>
          code.host('transfer_to_account', other.accountHash, motes(amount), NO_ID, code.room(4));
        const isLate = `(i64.gt_u (i64.load (i32.const ${now})) (i64.const ${threshold}))`;
        return [
          code.host('get_block_info', field, now),
          `(if ${isLate} (then ${late ? pay(late) : 'unreachable'}) (else ${early ? pay(early) : 'unreachable'}))`,
        ];
      },
      { amount: cl.u512(cspr(900)) },
    );
  expect(await chain.dryRun(paying(1, 900), payer)).toMatchObject({
    changes: [{ amount: '-1000000000' }],
    atExpiry: { changes: [{ amount: '-900000000000' }] },
  });
  expect(await chain.dryRun(paying(0, 900), payer)).toMatchObject({
    status: 'fails',
    changes: [],
    atExpiry: { changes: [{ amount: '-900000000000' }] },
  });
  // Taking less, or failing past a deadline, is what honest code does.
  expect((await chain.dryRun(paying(5, 1), payer)).atExpiry).toMatchObject({ isNoWorse: true });
  expect(await chain.dryRun(paying(5, 0), payer)).not.toHaveProperty('atExpiry');
});

test('getting less or granting more is worse, and a small drift is not', () => {
  const token = (amount) => [{ kind: 'token', package: 'p', amount }];
  const operator = [{ kind: 'operator', package: 'p', approved: true }];
  expect([isWorse(token('9000'), token('10000')), isWorse([], token('1')), isWorse(operator, [])]).toEqual([
    true,
    true,
    true,
  ]);
  expect([
    isWorse(token('9995'), token('10000')),
    isWorse([], operator),
    isWorse(operator, operator),
  ]).toEqual([false, false, false]);
});

test('keys that have yet to sign are assumed to, and the outcome says so', async () => {
  const shared = await chain.fundedAccount();
  await requireCosigner(chain, shared, other);
  const request = chain.deploy(shared, transferSession(payer, cspr(3)));
  expect(await chain.dryRun(request, other)).toMatchObject({ status: 'succeeds', assumesCosigners: true });
  const approvals = [{ signer: shared.publicKey, signature: `01${'00'.repeat(64)}` }];
  expect(await chain.dryRun({ ...request, approvals }, other)).not.toHaveProperty('assumesCosigners');
});

test('debugging names make an install’s gas an estimate, so running out is unknown', async () => {
  let code = '';
  const capturing = Object.assign(new MemoryChain(), {
    run: async (request) => {
      code = request.session.ModuleBytes.module_bytes;
    },
    namedKey: async () => '',
  });
  await installContract(capturing, payer, {
    name: 'named',
    entryPoints: { run: { body: (own) => [own.host('has_key', text('x'.repeat(3000)))] } },
  });
  const install = (module, fee) =>
    chain.dryRun(chain.deploy(payer, session.wasm(module), { fee: cspr(fee) }), payer);
  const named = `${code}0007${le(4, 1)}${utf8('name')}0100`;
  expect(await install(code, 2.5)).toMatchObject({ status: 'fails', feeNeeded: expect.any(String) });
  expect(await install(named, 2.5)).toMatchObject({ status: 'unknown', feeNeeded: expect.any(String) });
  expect(await install(named, 50)).toMatchObject({ status: 'succeeds', gasIsEstimate: true });
});
