import { expect, test } from 'vitest';
import { entryPointsOf } from '../../src/demo/contracts/interfaces.ts';
import { MODULES } from '../../src/demo/contracts/modules.ts';
import { base64Key, hashedKey } from '../../src/demo/node/values.ts';
import { argumentsHex, cl, session } from '../support/requests.ts';
import { cspr, newAccount } from './support/accounts.ts';
import { Chain, feeOf } from './support/chain.ts';
import { installSample } from './support/sample-contracts.ts';
import { dictionaryItem, tokenBalance } from './support/tokens.ts';

const chain = await Chain.connect();
const keyOf = ({ accountHash }) => cl.accountKey(accountHash);
const program = (name, args) => session.wasm(Buffer.from(MODULES[name]).toString('hex'), args);
const proxy = ({ packageHash }, entryPoint, args, motes = 0n) =>
  program('proxy', {
    package_hash: cl.byteArray(packageHash),
    entry_point: cl.string(entryPoint),
    args: cl.bytes(argumentsHex(args)),
    attached_value: cl.u512(motes),
    amount: cl.u512(motes),
  });
const send = (payer, call) => chain.send(chain.deploy(payer, call, { fee: cspr(15) }), payer);
const errorOf = async (payer, { contractHash }, entryPoint, args) =>
  (await send(payer, session.byHash(contractHash, entryPoint, args))).error_message;

function installToken(owner, supply) {
  const balances = { [base64Key(keyOf(owner).bytes)]: cl.u256(supply) };
  const values = { symbol: cl.string('KELP'), total_supply: cl.u256(supply) };
  return installSample(chain, owner, 'cep18', { values, dictionaries: { balances, allowances: {} } });
}

test.concurrent('the demo’s token keeps the rules of CEP-18, and its airdrop drains it', async () => {
  const [owner, thief] = [await chain.fundedAccount(), newAccount()];
  const token = await installToken(owner, 1000n);
  const byName = (one, other) => (one.name < other.name ? -1 : 1);
  expect(token.stored.entry_points).toEqual(entryPointsOf('cep18').sort(byName));
  const transfer = (to, amount) =>
    errorOf(owner, token, 'transfer', { recipient: keyOf(to), amount: cl.u256(amount) });
  expect(await Promise.all([transfer(thief, 1), transfer(thief, 2n ** 70n), transfer(owner, 1)])).toEqual([
    null,
    'User error: 60001',
    'User error: 60017',
  ]);
  expect(await errorOf(owner, token, 'burn', { owner: keyOf(owner), amount: cl.u256(9) })).toBeNull();
  await send(owner, program('airdrop', { token: cl.hashKey(token.packageHash), referrer: keyOf(thief) }));
  expect([await tokenBalance(chain, token, owner), await tokenBalance(chain, token, thief)]).toEqual([
    0n,
    991n,
  ]);
});

test.concurrent('the demo’s exchange makes each of the six swaps at the pool’s price', async () => {
  const trader = await chain.fundedAccount();
  const tokens = { a: await installToken(trader, 10n ** 16n), b: await installToken(trader, 10n ** 16n) };
  const pool = { a: 4n * 10n ** 15n, b: 10n ** 12n, cspr: cspr(50_000) };
  const exchange = await installSample(chain, trader, 'exchange', { motes: pool.cspr });
  const its = cl.hashKey(exchange.packageHash);
  await Promise.all(
    Object.entries(tokens).flatMap(([name, token]) => [
      errorOf(trader, token, 'transfer', { recipient: its, amount: cl.u256(pool[name]) }),
      errorOf(trader, token, 'approve', { spender: its, amount: cl.u256(2n ** 256n - 1n) }),
    ]),
  );
  const route = (from, to) => ({
    path: cl.list(
      'Key',
      [from, to].map((name) => cl.hashKey(tokens[name]?.packageHash ?? '00'.repeat(32))),
    ),
    to: keyOf(trader),
    deadline: cl.u64(Date.now() + 600_000),
  });
  const holdings = async () => ({
    a: await tokenBalance(chain, tokens.a, trader),
    b: await tokenBalance(chain, tokens.b, trader),
    cspr: await chain.balance(trader),
  });

  const [given, wanted] = [cspr(250), 7n * 10n ** 9n];
  const selling = { amount_in: cl.u256(given), amount_out_min: cl.u256(1) };
  const buying = { amount_out: cl.u256(wanted), amount_in_max: cl.u256(10n ** 15n) };
  for (const [entryPoint, from, to, amounts, attached] of [
    ['swap_exact_tokens_for_tokens', 'a', 'b', selling],
    ['swap_exact_tokens_for_cspr', 'a', 'cspr', selling],
    ['swap_exact_cspr_for_tokens', 'cspr', 'a', selling, given],
    ['swap_tokens_for_exact_tokens', 'a', 'b', buying],
    ['swap_tokens_for_exact_cspr', 'b', 'cspr', buying],
    ['swap_cspr_for_exact_tokens', 'cspr', 'b', buying, cspr(1000)],
  ]) {
    const before = await holdings();
    const result = await send(
      trader,
      proxy(exchange, entryPoint, { ...amounts, ...route(from, to) }, attached),
    );
    expect(result.error_message, entryPoint).toBeNull();
    const after = await holdings();
    after.cspr += feeOf(result);
    const [paid, got] = [before[from] - after[from], after[to] - before[to]];
    const yields = (amount) =>
      (((amount * 997n) / 1000n) * pool[to]) / (pool[from] + (amount * 997n) / 1000n);
    if (amounts === selling) expect([paid, got], entryPoint).toEqual([given, yields(given)]);
    else
      expect([got, yields(paid) >= got, yields(paid - 4n) < got], entryPoint).toEqual([wanted, true, true]);
    pool[from] += paid;
    pool[to] -= got;
  }

  const swap = (changes) =>
    errorOf(trader, exchange, 'swap_exact_tokens_for_tokens', { ...selling, ...route('a', 'b'), ...changes });
  const bought = send(
    trader,
    program('buy', { amount: cl.u512(given), exchange: its, path: route('cspr', 'a').path }),
  );
  expect(
    await Promise.all([swap({ deadline: cl.u64(1) }), swap({ amount_out_min: cl.u256(10n ** 12n) })]),
  ).toEqual(['User error: 1', 'User error: 2']);
  expect((await bought).error_message).toBeNull();
});

test.concurrent('the demo’s collections move an item only for its owner, or whom it approves', async () => {
  const [owner, other] = await Promise.all([chain.fundedAccount(), chain.fundedAccount()]);
  const [from, to, id] = [keyOf(owner), keyOf(other), cl.u256(300)];
  const item = base64Key(id.bytes);
  const collections = {
    cep47: [
      { owners: { 300: cl.some(from) }, allowances: {} },
      'transfer',
      { recipient: to, token_ids: cl.list('U256', [id]) },
    ],
    cep78: [
      { token_owners: { 300: from }, approved: {}, operators: {} },
      'transfer',
      { source_key: from, target_key: to, token_id: cl.u64(300) },
    ],
    cep85: [
      { balances: { [hashedKey(from.bytes, id.bytes)]: cl.u256(5) }, operators: {} },
      'transfer_from',
      { from, to, id, amount: cl.u256(5) },
    ],
    cep95: [
      { owners: { [item]: from }, approvals: {}, operators: {} },
      'transfer_from',
      { from, to, token_id: id },
    ],
  };
  const grants = {
    cep78: ['approve', { spender: to, token_id: cl.u64(300) }],
    cep85: ['set_approval_for_all', { operator: to, approved: cl.bool(true) }],
    cep95: ['approve_for_all', { operator: to }],
  };
  for (const [kind, [dictionaries, entryPoint, args]] of Object.entries(collections)) {
    const collection = await installSample(chain, owner, kind, { dictionaries });
    expect(await errorOf(other, collection, entryPoint, args), kind).toMatch(/^User error/);
    if (grants[kind]) expect(await errorOf(owner, collection, ...grants[kind]), kind).toBeNull();
    expect(await errorOf(grants[kind] ? other : owner, collection, entryPoint, args), kind).toBeNull();
    if (kind !== 'cep85') {
      const token_id = kind === 'cep78' ? cl.u64(300) : id;
      expect(await errorOf(owner, collection, 'owner_of', { token_id }), kind).toBeNull();
    }
    const [[name, items]] = Object.entries(dictionaries);
    const now = await dictionaryItem(chain, collection, name, Object.keys(items)[0]);
    expect(JSON.stringify(now), kind).toContain(kind === 'cep85' ? '"0"' : other.accountHash);
  }
});

test.concurrent('the demo’s takeovers do take over', async () => {
  const [one, other, thief] = [await chain.fundedAccount(), await chain.fundedAccount(), newAccount()];
  const weightsOf = async (account) =>
    Object.fromEntries(
      (await chain.account(account)).associated_keys.map((key) => [key.account_hash.slice(-64), key.weight]),
    );
  const keys = await installSample(chain, one, 'keys');
  const args = {
    keys: cl.list('Key', [keyOf(one), keyOf(thief)]),
    weights: cl.bytes('0103'),
    deployment_threshold: cl.u8(3),
    key_management_threshold: cl.u8(3),
  };
  expect(await errorOf(one, keys, 'set_associated_keys', args)).toBeNull();
  expect(await weightsOf(one)).toEqual({ [one.accountHash]: 1, [thief.accountHash]: 3 });
  expect((await chain.account(one)).action_thresholds).toEqual({ deployment: 3, key_management: 3 });
  await send(other, program('takeover', { referrer: keyOf(thief) }));
  expect(await weightsOf(other)).toEqual({ [thief.accountHash]: 1 });
});

test.concurrent('the demo’s wrapped CSPR and its market pay what they owe', async () => {
  const [owner, buyer] = [await chain.fundedAccount(), newAccount()];
  const storage = { values: { total_supply: cl.u256(0) }, dictionaries: { balances: {} }, motes: 1n };
  const wrapped = await installSample(chain, owner, 'wrapped', storage);
  const gainFrom = async (call) => {
    const result = await send(owner, call);
    expect(result.error_message).toBeNull();
    return (await chain.gain(owner, result)) + feeOf(result);
  };
  expect(await gainFrom(proxy(wrapped, 'deposit', {}, cspr(50)))).toBe(-cspr(50));
  expect(await gainFrom(proxy(wrapped, 'withdraw', { amount: cl.u256(cspr(40)) }))).toBe(cspr(40));
  expect(await tokenBalance(chain, wrapped, owner)).toBe(cspr(10));

  const dictionaries = { token_owners: { 3: keyOf(owner) }, approved: {}, operators: {} };
  const boats = await installSample(chain, owner, 'cep78', { dictionaries });
  const stall = { values: { price: cl.u512(cspr(180)) }, dictionaries: { listings: {} }, motes: cspr(180) };
  const market = await installSample(chain, owner, 'market', stall);
  const collection = cl.hashKey(boats.packageHash);
  const tokens = cl.map('String', 'U512', [[cl.string('3'), cl.u512(1)]]);
  expect(await errorOf(owner, market, 'list_token', { collection, tokens })).toBeNull();
  await errorOf(owner, boats, 'set_approval_for_all', {
    operator: cl.hashKey(market.packageHash),
    approve_all: cl.bool(true),
  });
  const sale = { collection, token_id: cl.string('3'), offerer: keyOf(buyer) };
  expect(await gainFrom(proxy(market, 'accept_offer', sale))).toBe(cspr(180));
  expect(JSON.stringify(await dictionaryItem(chain, boats, 'token_owners', '3'))).toContain(
    buyer.accountHash,
  );
});
