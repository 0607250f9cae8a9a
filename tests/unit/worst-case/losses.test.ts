import { describe, expect, test } from 'vitest';
import { cl, deploy, session } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import {
  direct,
  KELP_PACKAGE,
  proxied,
  proxyArguments,
  ROUTER,
  withKnownProxy,
} from '../review/dapp-support.ts';
import { allowance, cspr, generic, KELP, nft, PEARL, ran, thief, token } from '../review/outcome-support.ts';
import { CSPR, riskIds } from '../review/support.ts';

withKnownProxy();

const ALL = -10_000_000;
const call = (args) => direct(ROUTER, 'deposit', args);
const program = (args = {}) => deploy(session.wasm(wasmHex('call_contract'), args));
const risks = (...run) => riskIds(ran(...run)).filter((id) => id !== 'wasm');
const [DANGER, WARNING] = [['unexpected-loss'], ['large-loss']];
const oneMote = { ...cspr(0n), amount: '1' };

test.each([
  ['a whole balance for nothing', generic, [token(ALL)], DANGER],
  ['nine tenths of one', generic, [token(-9_000_000)], DANGER],
  ['less than that', generic, [token(-8_999_999)], []],
  ['a whole balance for 1 mote', generic, [token(ALL), oneMote], DANGER],
  ['a whole balance for CSPR in a saved purse', generic, [token(ALL), { ...cspr(9n), purse: 'a' }], DANGER],
  ['a whole balance for a whole CSPR', generic, [token(ALL), cspr(1n)], WARNING],
  ['a whole balance for a token', generic, [token(ALL), token(1, PEARL)], WARNING],
  [
    'a whole balance that an argument names',
    call({ a: cl.list('U256', [cl.u256(-ALL)]) }),
    [token(ALL)],
    WARNING,
  ],
  ['a whole balance, where an argument names less', call({ amount: cl.u256(5) }), [token(ALL)], DANGER],
  ['an NFT for nothing', generic, [nft('7')], DANGER],
  ['an NFT that an argument names', call({ id: cl.string('7') }), [nft('7')], WARNING],
  ['an NFT that a hash names', call({ id: cl.byteArray('ab'.repeat(32)) }), [nft('ab'.repeat(32))], WARNING],
  ['an NFT that bytes name', call({ id: cl.bytes('0107') }), [nft('7')], WARNING],
  ['an NFT that a struct names', call({ offer: cl.raw('Any', 'ff0700000000000000ff') }), [nft('7')], WARNING],
  ['an NFT, where a struct names another', call({ offer: cl.raw('Any', '0108') }), [nft('7')], DANGER],
  [
    'an NFT that only a proxy’s own 0 names',
    program(proxyArguments(ROUTER, 'claim', {})),
    [nft('0')],
    DANGER,
  ],
  ['any token, by a program', program(), [token(-1)], DANGER],
  ['the total of a program’s list', program({ a: cl.list('U256', [3, 4].map(cl.u256)) }), [token(-7)], []],
  ['more than that total', program({ a: cl.list('U256', [3, 4].map(cl.u256)) }), [token(-8)], DANGER],
  ['a token that a program’s argument names', program({ units: cl.u256(5) }), [token(-5)], []],
  ['a token that only a program’s CSPR amount names', program({ amount: cl.u512(5) }), [token(-5)], DANGER],
  [
    'liquidity that a program adds',
    program({ amount: cl.u512(50n * CSPR) }),
    [cspr(-50n), token(-5), token(3, PEARL)],
    [],
  ],
  [
    'liquidity that a known proxy adds',
    proxied(ROUTER, 'provide', {}, 950n),
    [cspr(-950n), token(-5), token(3, PEARL)],
    [],
  ],
  [
    'more CSPR than a program’s amount',
    program({ amount: cl.u512(50n * CSPR) }),
    [cspr(-51n), token(3, PEARL)],
    DANGER,
  ],
  [
    'nearly all CSPR, within a program’s amount',
    program({ amount: cl.u512(999n * CSPR) }),
    [cspr(-950n)],
    WARNING,
  ],
  [
    'a saved purse that is emptied into the main one',
    program(),
    [cspr(1000n), { ...cspr(-1000n), purse: 'a' }],
    [],
  ],
  [
    'a whole balance that the sentence states',
    direct(KELP_PACKAGE, 'transfer', { recipient: cl.accountKey(thief.hash), amount: cl.u256(-ALL) }),
    [token(ALL)],
    [],
  ],
])('%s', (_, json, changes, expected) => {
  expect(risks(json, changes)).toEqual(expected);
});

test('the warning says what goes', () => {
  expect(ran(generic, [token(ALL), cspr(1n)]).risks[0].message).toMatch(/^This takes all of your KELP\./);
});

test('a run that stopped short shows no gains, and they excuse nothing', () => {
  const review = ran(generic, [token(ALL), cspr(25n)], { status: 'unknown', reason: 'It stopped.' });
  expect([riskIds(review), review.outcome.changes.map(({ text }) => text)]).toEqual([DANGER, ['− 10 KELP']]);
});

test('every change is judged before the list is shortened, and no gain comes before a grant', () => {
  const junk = Array.from({ length: 300 }, (_, id) => [
    token(1, PEARL, { id: `+${id}` }),
    token(-1, PEARL, { id: `-${id}` }),
  ]).flat();
  const review = ran(generic, [...junk, allowance(2n ** 200n), { kind: 'shared-access', isPurse: true }]);
  expect(riskIds(review)).toEqual(['unlimited-allowance']);
  expect(review.outcome.changes).toHaveLength(200);
  expect(review.outcome.changes[0].text).toContain('main purse');
  expect(review.outcome.changes.some(({ direction }) => direction === 'in')).toBe(false);
  expect(review.outcome.notes).toContain('402 more changes did not fit this list.');
});

test('no gain comes before an upgrade or an overwritten name, and code that could upgrade makes no claim', () => {
  const others = [
    { kind: 'install', version: 2, isUpgrade: true, ...KELP },
    { kind: 'named-key', name: 'a', action: 'replaced' },
  ];
  expect(ran(generic, [token(1, PEARL), ...others]).outcome.changes.map(({ kind }) => kind)).toEqual([
    'other',
    'other',
    'token',
  ]);
  const code = wasmHex('call_contract', 'add_contract_version');
  expect(ran(deploy(session.wasm(code, proxyArguments(ROUTER, 'claim', {}))), []).headline).toContain(
    'install or upgrade',
  );
});

describe('the run at expiry', () => {
  const later = (changes, isNoWorse = false) => ran(generic, [], { atExpiry: { changes, isNoWorse } });

  test.each([
    ['account-takeover', { kind: 'associated-key', account: thief.hash, before: null, after: 9 }],
    ['unexpected-loss', token(ALL)],
    ['unlimited-allowance', allowance(2n ** 200n)],
    ['collection-approval', { kind: 'operator', operator: thief, approved: true, ...KELP }],
    ['hidden-handover', { kind: 'access-key', name: 'mine', action: 'shared' }],
  ])('raises %s, and says when', (id, change) => {
    const review = later([change]);
    expect(riskIds(review)).toEqual([id, 'outcome-varies']);
    expect(review.risks[0].message).toContain('just before it expires');
  });

  test('names a second spender behind one that the sentence states', () => {
    const approval = direct(KELP_PACKAGE, 'approve', {
      spender: cl.hashKey(ROUTER),
      amount: cl.u256(2n ** 200n),
    });
    const changes = [allowance(2n ** 200n), { ...allowance(2n ** 200n), spender: thief }];
    const { risks } = ran(approval, changes.slice(0, 1), { atExpiry: { changes } });
    expect(risks.find(({ id }) => id === 'unexpected-loss').message).toContain('eeee…eeee');
  });

  test('adds to a danger that is raised already, and only where there is more to say', () => {
    const approval = program(
      proxyArguments(KELP_PACKAGE, 'approve', { spender: cl.hashKey(ROUTER), amount: cl.u256(2n ** 200n) }),
    );
    const stated = [allowance(2n ** 200n)];
    const wordsWith = (...more) =>
      ran(approval, stated, { atExpiry: { changes: [...stated, ...more] } }).risks.find(
        ({ id }) => id === 'unlimited-allowance',
      ).message;
    expect(wordsWith({ kind: 'shared-access', isPurse: true })).toMatch(/before it expires\..*main purse/);
    expect(wordsWith(token(1, PEARL))).not.toContain('expires');
  });

  test('raises nothing where it only differs', () => {
    expect(riskIds(later([token(1)], true))).toEqual([]);
  });
});
