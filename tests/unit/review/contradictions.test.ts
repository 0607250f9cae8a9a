import { describe, expect, test } from 'vitest';
import { cl, deploy, session } from '../../support/requests.ts';
import {
  delivery,
  direct,
  KELP_CONTRACT,
  KELP_PACKAGE,
  me,
  PEARL_CONTRACT,
  PEARL_PACKAGE,
  PROXY_CODE,
  path,
  proxied,
  ROUTER,
  tokens,
  WCSPR,
} from './dapp-support.ts';
import { allowance, cspr, generic, KELP, nft, PEARL, ran, swap, thief, token } from './outcome-support.ts';
import { BOB, BOB_HASH, bob, CAROL, CSPR, found, riskIds, transfer } from './support.ts';

const dangers = ({ risks }) => risks.filter(({ severity }) => severity === 'danger').map(({ id }) => id);
const account = (hash) => ({ kind: 'account', hash });
const contract = (hash) => ({ kind: 'contract', hash });
const got = (party, share) => ({ ...party, share: String(share) });
const [MARKET, MARKET_CONTRACT, STRANGER] = ['d1', 'd2', '66'].map((byte) => byte.repeat(32));
const called = (packageHash, contractHash) => ({ contract: found({ packageHash, contractHash }) });
const program = (args = {}) => deploy(session.wasm(PROXY_CODE, args));
const LOSS = ['unexpected-loss'];

test.each([
  [{ name: 'savings', isPurse: true }, ['unlimited-allowance']],
  [{ name: 'savings', isPurse: true, isEmpty: true }, ['unlimited-allowance']],
  [{ isPurse: true }, ['unlimited-allowance']],
  [{ name: '__cargo_purse', isPurse: true }, ['unlimited-allowance']],
  [{ name: '__cargo_purse', isPurse: true, isEmpty: true }, []],
  [{ name: 'counter', isPurse: false }, []],
])('handing over %j raises %j', (shared, ids) => {
  expect(dangers(ran(generic, [{ kind: 'shared-access', contract: STRANGER, ...shared }]))).toEqual(ids);
});

describe('what the sentence says comes back', () => {
  const sell = (last, to = me) =>
    direct(ROUTER, 'swap_exact_tokens_for_tokens', {
      amount_in: cl.u256(900),
      amount_out_min: cl.u256(2000),
      path: path(KELP_PACKAGE, last),
      ...delivery,
      to,
    });
  const trade = sell(PEARL_PACKAGE);
  const paid = token(-900, KELP, { parties: [contract(STRANGER)] });
  const buy = proxied(
    MARKET,
    'buy_token',
    {
      collection: cl.hashKey(KELP_PACKAGE),
      token_id: cl.bytes('0107'),
      amount: cl.u512(9n * CSPR),
      additional_recipient: cl.none('Key'),
    },
    9n,
  );
  const wrapped = { contract: 'aa'.repeat(32), package: WCSPR };

  // Each row: a request, an honest run, and one that cheats.
  test.each([
    [trade, [paid, token(2000, PEARL)], [paid]],
    [trade, [paid, token(1600, PEARL)], [paid, token(1599, PEARL)]],
    [trade, [], [paid, token(2000, wrapped)]],
    [sell(KELP_PACKAGE), [token(1100)], [paid]],
    [swap, [cspr(-250n), token(9)], [cspr(-250n)]],
    [buy, [cspr(-9n), nft('7', '1')], [cspr(-9n), nft('8', '1')]],
    [proxied(WCSPR, 'deposit', {}, 5n), [cspr(-5n), token(5n * CSPR, wrapped)], [cspr(-5n)]],
    [
      direct(WCSPR, 'withdraw', { amount: cl.u256(CSPR) }),
      [token(-CSPR, wrapped), cspr(1n)],
      [token(-CSPR, wrapped)],
    ],
  ])('case %#', (json, honest, cheating) => {
    expect([dangers(ran(json, honest)), dangers(ran(json, cheating))]).toEqual([[], LOSS]);
  });

  test('is named', () => {
    expect(ran(trade, [paid, token(500, PEARL)]).risks[0].message).toBe(
      'In a dry run this takes 0.0009 KELP from the account, and gives only 5 PEARL of the 20 PEARL that the request names.',
    );
  });

  test('is noted where it falls short by no more than a fee could take', () => {
    const notes = (amount) => ran(trade, [paid, token(amount, PEARL)]).outcome.notes.join();
    const short = expect.stringContaining('Less comes back than the request promises');
    expect([2000, 1999, 1600, 1599].map(notes)).toEqual(['', short, short, '']);
  });

  test('is not missed where the run could not have seen it', () => {
    const writes = (hash) => ({ unexplained: [{ contract: hash, writes: 1 }] });
    const pending = { tokens: { [PEARL_PACKAGE]: { status: 'pending' } } };
    expect(dangers(ran(trade, [paid], writes(STRANGER), { tokens }))).toEqual(LOSS);
    expect(dangers(ran(trade, [paid], writes(PEARL_CONTRACT), { tokens }))).toEqual([]);
    expect(dangers(ran(trade, [paid], writes(PEARL_CONTRACT), pending))).toEqual([]);
    expect(dangers(ran(trade, [paid], { status: 'unknown' }))).toEqual([]);
    expect(dangers(ran(sell(PEARL_PACKAGE, bob), [paid]))).toEqual(['proceeds-elsewhere']);
  });
});

describe('the stated recipient', () => {
  const send = (recipient) => proxied(KELP_PACKAGE, 'transfer', { recipient, amount: cl.u256(5) });
  const sendItem = direct(KELP_PACKAGE, 'transfer', { source_key: me, target_key: bob, token_id: cl.u64(7) });
  const stated = account('bb'.repeat(32));

  test.each([
    [send(bob), token(-5), [got(stated, 4), got(thief, 1)]],
    [send(bob), token(-5), []],
    [send(cl.hashKey(MARKET)), token(-5), [contract(MARKET_CONTRACT)]],
    [sendItem, nft('7'), [stated]],
    [transfer(), cspr(-250n), [account(BOB_HASH)]],
    [transfer(), cspr(-250n), [{ kind: 'purse', hash: STRANGER }]],
  ])('may be among those who gain, and is not a stranger, case %#', (json, loss, parties) => {
    expect(dangers(ran(json, [{ ...loss, parties }]))).toEqual([]);
    expect(ran(json, [{ ...loss, parties: [thief] }]).risks[0]).toMatchObject({
      id: 'unexpected-loss',
      message: expect.stringContaining('to account eeee…eeee. That is not the recipient'),
    });
  });

  const send1000 = proxied(KELP_PACKAGE, 'transfer', { recipient: bob, amount: cl.u256(1000) });
  const divided = (parties) => ran(send1000, [token(-1000, KELP, { parties })]);
  const crowd = (share) =>
    Array.from({ length: 8 }, (_, index) => got(account(`${index}`.repeat(64)), share));

  test.each([
    ['a fee of a fifth', [got(stated, 800), got(thief, 200)], []],
    ['a larger one', [got(stated, 799), got(thief, 201)], LOSS],
    ['a purse that takes the rest', [got({ kind: 'purse', hash: STRANGER }, 999), got(stated, 1)], LOSS],
    ['records in other units', [got(stated, 9), got(thief, 1)], []],
    ['more takers than are listed', crowd(10), LOSS],
    ['a fee that many share', [got(stated, 900), ...crowd(1).slice(1)], []],
  ])('must get four fifths: %s', (_case, parties, ids) => expect(dangers(divided(parties))).toEqual(ids));

  test('cannot be paid dust to hide who gets the rest', () => {
    const { risks, outcome } = divided([got(thief, 999), got(stated, 1)]);
    expect(risks[0].message).toBe(
      'In a dry run the recipient gets at most 0.000001 KELP of the 0.001 KELP. The rest goes to account eeee…eeee.',
    );
    expect(outcome.changes[0].text).toBe('− 0.001 KELP to account eeee…eeee and others');
  });
});

describe('grants', () => {
  const [router, stranger] = [cl.hashKey(ROUTER), contract(STRANGER)];
  const grant = (name, amount) => proxied(KELP_PACKAGE, name, { spender: router, amount: cl.u256(amount) });
  const of100 = (amount, more) => ({ ...allowance(amount), held: '100', ...more });
  const approval = (id, spender) => ({ kind: 'item-approval', id, spender, ...KELP });
  const buyExactly = proxied(ROUTER, 'swap_tokens_for_exact_cspr', {
    amount_in_max: cl.u256(100),
    amount_out: cl.u256(9),
    path: path(KELP_PACKAGE, WCSPR),
    ...delivery,
  });
  const approveItem = proxied(KELP_PACKAGE, 'approve', { spender: router, token_id: cl.u64(7) });
  const listing = proxied(MARKET, 'list_token', {
    collection: cl.hashKey(KELP_PACKAGE),
    tokens: cl.map('String', 'U512', [[cl.string('7'), cl.u512(CSPR)]]),
    token_type: cl.u8(0),
    token_id_type: cl.u8(0),
  });
  const [market, kelp] = [called(MARKET, MARKET_CONTRACT), called(KELP_PACKAGE, KELP_CONTRACT)];

  // Each row: a request, what is known of its contract, an honest grant, and a hidden one.
  test.each([
    [grant('approve', 0), kelp, allowance(0, 5), { ...allowance(1), spender: stranger }],
    [grant('approve', 5), kelp, allowance(5), allowance(6)],
    [grant('approve', 5), kelp, allowance(5), { ...allowance(5), ...PEARL }],
    [grant('increase_allowance', 5), kelp, allowance(105, 100), allowance(106, 100)],
    [program(), {}, of100(89), of100(90)],
    [program(), {}, allowance(90), of100(90)],
    [buyExactly, called(ROUTER, MARKET_CONTRACT), of100(95), of100(95, { spender: stranger })],
    [approveItem, kelp, approval('7', contract(ROUTER)), approval('8', contract(ROUTER))],
    [approveItem, kelp, approval('7'), approval('7', stranger)],
    [listing, market, approval('7', contract(MARKET)), approval('8', contract(MARKET))],
    [listing, market, approval('7', contract(MARKET_CONTRACT)), approval('7', stranger)],
    [
      listing,
      { contract: { status: 'pending' } },
      approval('7', contract(MARKET_CONTRACT)),
      approval('7', thief),
    ],
    [
      direct(MARKET, 'sell', { id: cl.u64(7) }),
      market,
      approval('7', contract(MARKET)),
      approval('8', contract(MARKET)),
    ],
  ])('case %#', (json, known, honest, hidden) => {
    expect([honest, hidden].map((change) => dangers(ran(json, [change], {}, known)))).toEqual([[], LOSS]);
  });

  test('a program may approve the market that it lists an item on', () => {
    const lists = program({ market: cl.hashKey(MARKET), token_id: cl.u64(7) });
    const changes = [approval('7', contract(MARKET))];
    expect(dangers(ran(lists, changes, { unexplained: [{ contract: MARKET_CONTRACT, writes: 1 }] }))).toEqual(
      [],
    );
    expect(ran(lists, changes).risks[0].message).toBe(
      'In a dry run this lets contract d1d1…d1d1 take “Kelp” NFT #7 at any later time. The request does not say so.',
    );
  });
});

test('stake that a run moves is held to its validator’s bid', () => {
  const bid = (more) =>
    found({ active: true, commission: 5, stake: '1', minDelegation: '1', maxDelegation: '99', ...more });
  const raises = (change, fact) =>
    riskIds(ran(generic, [{ kind: 'stake', held: '9', ...change }], {}, { bids: { [BOB]: fact } }));
  const facts = [bid({ active: false }), bid({ commission: 100 }), bid(), { status: 'pending' }];
  for (const change of [
    { amount: '5', validator: BOB },
    { amount: '-5', validator: CAROL, movesTo: BOB },
  ]) {
    expect(facts.map((fact) => raises(change, fact))).toEqual([
      ['validator-problem'],
      ['validator-problem'],
      [],
      [],
    ]);
  }
  expect(raises({ amount: '-5', validator: BOB }, facts[0])).toEqual([]);
});

test('an item’s name does not replace its number among the changes', () => {
  const known = { ...called(KELP_PACKAGE, KELP_CONTRACT), items: { 7: found({ name: '5 CSPR' }) } };
  expect(ran(direct(KELP_PACKAGE, 'go', {}), [nft('7')], {}, known).outcome.changes[0].text).toBe(
    '− “Kelp” NFT #7 (named “5 CSPR”)',
  );
});
