import { describe, expect, test } from 'vitest';
import { readTypedData } from '../../../src/casper/typed-data/index.ts';
import { describeGrant, grantsOf } from '../../../src/review/index.ts';
import { cl, deploy, NOW, PAYER, session } from '../../support/requests.ts';
import {
  asRequest,
  BOB,
  BOB_HASH,
  bob,
  exchange,
  facts,
  found,
  KELP,
  MAX,
  PACKAGE,
  PAYER_HASH,
  permit,
  TOKEN,
  tokenCall,
} from './support.ts';

const EXCHANGE = `hash-${'dd'.repeat(32)}`;
const context = { now: NOW, signer: PAYER };
const granted = (json, more = {}) => grantsOf(asRequest(json), { ...context, ...more });
const terms = (grants) =>
  grants.map(({ kind, token, spender, amount, id }) => [kind, token, spender, amount ?? id]);
const approve = (amount) => tokenCall('approve', { spender: exchange, amount: cl.u256(amount) });

describe('what a signature grants', () => {
  test('is filed under the payer, by the hash that was signed, with the package that a node names', () => {
    const json = approve(5);
    const known = facts({ contract: found({ contractHash: TOKEN, packageHash: PACKAGE }) });
    expect(granted(json, { signer: BOB, facts: known })).toEqual([
      {
        chainName: 'casper',
        owner: PAYER_HASH,
        signer: BOB,
        kind: 'allowance',
        token: TOKEN,
        packageHash: PACKAGE,
        spender: EXCHANGE,
        amount: '5',
        time: NOW,
        transaction: { hash: json.hash, expiresAt: NOW + 1_800_000 },
      },
    ]);
  });

  const ids = (...numbers) => cl.list('U256', numbers.map(cl.u256));
  const allowance = [['allowance', TOKEN, EXCHANGE, '5']];
  const operator = [['operator', TOKEN, EXCHANGE, undefined]];
  const submitted = (owner) => ({
    owner,
    spender: exchange,
    value: cl.u256(5),
    deadline: cl.u64(9),
    public_key: cl.publicKey(BOB),
    signature: cl.bytes('00'),
  });
  test.each([
    ['increase_allowance', { spender: exchange, amount: cl.u256(5) }, allowance],
    ['approve', { spender: exchange, amount: cl.u256(0) }, []],
    ['transfer', { recipient: bob, amount: cl.u256(5) }, []],
    [
      'approve',
      { spender: exchange, token_ids: ids(3, 4) },
      ['3', '4'].map((id) => ['item', TOKEN, EXCHANGE, id]),
    ],
    ['approve', { spender: exchange, token_hash: cl.string('ab') }, [['item', TOKEN, EXCHANGE, 'ab']]],
    ['approve_for_all', { operator: exchange }, operator],
    ['set_approval_for_all', { operator: exchange, approve_all: cl.bool(true) }, operator],
    ['set_approval_for_all', { operator: exchange, approved: cl.bool(false) }, []],
    ['permit', submitted(cl.accountKey(PAYER_HASH)), allowance],
    ['permit', submitted(bob), []],
  ])('%s, case %#', (entryPoint, args, expected) => {
    expect([...new Set(terms(granted(tokenCall(entryPoint, args))).map(String))]).toEqual(
      expected.map(String),
    );
  });

  test('a token that is called by name is kept by that name', () => {
    const json = deploy(session.byName('kelp', 'approve', { spender: exchange, amount: cl.u256(5) }));
    expect(granted(json)[0]).toMatchObject({ token: 'kelp', isAlias: true });
  });

  test('what only a dry run finds is kept, now or at expiry, and before any flood of items', () => {
    const place = { contract: TOKEN, package: PACKAGE };
    const thief = { kind: 'account', hash: BOB_HASH };
    const items = Array.from({ length: 200 }, (_, id) => ({
      kind: 'item-approval',
      id: String(id),
      spender: thief,
      ...place,
    }));
    const later = [
      { kind: 'allowance', spender: thief, amount: '9', before: '2', ...place },
      { kind: 'allowance', spender: { kind: 'contract', hash: TOKEN }, amount: '1', before: '2', ...place },
      { kind: 'operator', operator: thief, approved: true, ...place },
      { kind: 'operator', operator: { kind: 'contract', hash: TOKEN }, approved: false, ...place },
    ];
    const outcome = { status: 'succeeds', changes: items, unexplained: [], atExpiry: { changes: later } };
    const found = terms(granted(tokenCall('claim', {}), { outcome }));
    const spender = `account-hash-${BOB_HASH}`;
    expect(found).toHaveLength(202);
    expect(found.slice(0, 3)).toEqual([
      ['allowance', PACKAGE, spender, '9'],
      ['operator', PACKAGE, spender, undefined],
      ['item', PACKAGE, spender, '0'],
    ]);
  });

  test('a permit is kept with its nonce and its deadline', () => {
    const typedData = readTypedData({ typedData: permit({ nonce: 1234 }) });
    expect(grantsOf({ kind: 'typed-data', typedData }, context)).toMatchObject([
      {
        owner: PAYER_HASH,
        token: PACKAGE,
        spender: EXCHANGE,
        amount: '1000',
        permit: { hash: typedData.digest, nonce: '1234', until: NOW + 60_000 },
      },
    ]);
  });
});

describe('a grant in words', () => {
  const [grant] = granted(approve(9_000_000)).map((each) => ({ ...each, origin: 'https://a.example' }));
  const described = (state, more = {}, token = KELP) =>
    describeGrant(
      { ...grant, ...more },
      { state, spenderName: 'Tide' },
      { now: NOW, facts: facts({ tokens: { [TOKEN]: token } }) },
    );

  test.each([
    [
      { left: '1000000', held: '5000000' },
      '“Tide” (dddd…dddd) may spend up to 1 KELP',
      'At stake: 20% of your 5 KELP.',
    ],
    [
      { left: String(MAX), held: '5000000' },
      '“Tide” (dddd…dddd) may spend an unlimited amount of KELP',
      'At stake: all of your 5 KELP.',
    ],
    [
      { left: '0', held: '18000000', isPermitOpen: true },
      'A permit lets “Tide” (dddd…dddd) spend up to 9 KELP',
      'At stake: 50% of your 18 KELP.',
    ],
    [{ left: '0', held: '5' }, '“Tide” (dddd…dddd) can no longer spend KELP', undefined],
    [undefined, 'You let “Tide” (dddd…dddd) spend up to 9 KELP', undefined],
  ])('%j', (state, headline, stake) => {
    const words = described(state);
    expect([words.headline, words.stake]).toEqual([headline, stake]);
  });

  test('a token that poses as CSPR is not given that unit', () => {
    expect(described({ left: '1' }, {}, found({ symbol: 'CSPR', decimals: 0 })).headline).not.toContain(
      'CSPR',
    );
  });

  test('more at stake is riskier, and what was not read counts as everything', () => {
    const risks = [
      described({ left: '1', held: '9' }, { kind: 'operator', spender: `account-hash-${BOB_HASH}` }),
      described({ left: String(MAX), held: '9' }),
      described(undefined),
      described({ left: '5', held: '9' }),
      described({ left: String(MAX), held: '0' }),
      described({ left: '5', held: '0' }),
    ].map(({ risk }) => risk);
    expect(risks).toEqual([...new Set(risks)].sort((a, b) => b - a));
  });
});
