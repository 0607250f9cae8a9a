// The review's words under each protocol. tests/chain/claims holds those of 2.0.3 and 2.2.0 to the real nodes.
import { describe, expect, test } from 'vitest';
import { cl, PAYER } from '../../support/requests.ts';
import { onChain, RULES } from './chain-rules.ts';
import { BOB, CAROL, CSPR, field, fieldValue, found, nativeCall, reviewOf, riskIds } from './support.ts';

const motes = (whole) => String(BigInt(whole) * CSPR);
const amount = (whole) => ({ amount: cl.u512(motes(whole)) });
const fee = 2_500_000_000;
const bid = (delegated, more = {}) =>
  found({
    active: true,
    commission: 5,
    stake: motes(20_000),
    minDelegation: motes(500),
    maxDelegation: motes(5000),
    delegated: motes(delegated),
    ...more,
  });
const under = (protocolVersion, request, members = {}) =>
  reviewOf(request, onChain({ node: found({ apiVersion: '2.0.0', protocolVersion }), ...members }));
const problem = ({ risks }) => risks.find(({ id }) => id === 'validator-problem')?.message;
const staking = (entryPoint, whole, more = {}) =>
  nativeCall(
    entryPoint,
    { delegator: cl.publicKey(PAYER), validator: cl.publicKey(BOB), ...amount(whole), ...more },
    { fee },
  );
const bidding = (entryPoint, whole, more = {}) =>
  nativeCall(entryPoint, { public_key: cl.publicKey(PAYER), ...amount(whole), ...more }, { fee });

describe('a TransactionV1’s transfer that states 30 CSPR', () => {
  const transfer = (chain) =>
    nativeCall('Transfer', { target: cl.publicKey(BOB), ...amount(99) }, { fee: 30e9, chain });
  const balance = found(motes(100));

  test.each([
    ['2.0.3', '30 CSPR', ['insufficient-balance', 'high-fee']],
    ['2.0.4', '0.1 CSPR', []],
    ['2.2.2', '0.1 CSPR', []],
  ])('under %s costs %s', (version, cost, risks) => {
    const review = under(version, transfer('casper'), { balance });
    expect([fieldValue(review, 'Fee'), riskIds(review)]).toEqual([cost, risks]);
  });

  test('with no node costs the fixed fee on the public networks alone', () => {
    expect(field(reviewOf(transfer('casper')), 'Fee')).toMatchObject({
      value: '0.1 CSPR',
      note: expect.stringContaining('states 30 CSPR'),
    });
    expect(fieldValue(reviewOf(transfer('private')), 'Fee')).toBe('30 CSPR');
  });
});

describe.each([
  ['a delegation', (whole) => staking('Delegate', whole), (staked) => ({ [BOB]: bid(staked) })],
  [
    'a redelegation',
    (whole) => staking('Redelegate', whole, { new_validator: cl.publicKey(CAROL) }),
    (staked) => ({ [BOB]: bid(4900), [CAROL]: bid(staked) }),
  ],
])('%s', (_, request, bids) => {
  test.each([
    [100, 0, /smallest/, /smallest/],
    [100, 700, /smallest/, undefined],
    [1000, 4000, undefined, undefined],
    [1001, 4000, undefined, /largest delegation is 5,000 CSPR, and 4,000 CSPR is staked there already/],
  ])('of %i on top of %i', (whole, staked, ...words) => {
    const problems = ['2.1.1', '2.1.2'].map((version) =>
      problem(under(version, request(whole), { bids: bids(staked) })),
    );
    expect(problems).toEqual(words.map((each) => each && expect.stringMatching(each)));
  });
});

test('a stake that was not looked up is not called too small', () => {
  const bids = { [BOB]: bid(0, { delegated: undefined }) };
  expect(problem(under('2.2.2', staking('Delegate', 100), { bids }))).toBeUndefined();
});

test.each([
  [3000, /^Undelegate all 700 CSPR from/],
  [700, /^Undelegate 700 CSPR from/],
])('undelegating %i of 700 CSPR', (whole, headline) => {
  const review = under('2.2.2', staking('Undelegate', whole), { bids: { [BOB]: bid(700) } });
  expect([review.headline, riskIds(review)]).toEqual([expect.stringMatching(headline), []]);
});

describe('a bid', () => {
  const bids = { [PAYER]: bid(0) };
  const rate = (percent) => ({ delegation_rate: cl.u8(percent) });

  test('cannot be overdrawn from 2.1.2 on', () => {
    const [before, after] = ['2.1.1', '2.1.2'].map((version) =>
      under(version, bidding('WithdrawBid', 20_001), { bids }),
    );
    expect([before.headline, problem(before)]).toEqual([
      expect.stringMatching(/^Withdraw all 20,000 CSPR/),
      undefined,
    ]);
    expect(problem(after)).toBe('The bid is only 20,000 CSPR, so this would fail.');
    expect(field(after, 'What goes')).toBeUndefined();
  });

  test('may refuse a withdrawal of 0 on 2.2.2', () => {
    const problems = ['2.2.0', '2.2.2'].map((version) =>
      problem(under(version, bidding('WithdrawBid', 0), { bids })),
    );
    expect(problems).toEqual([undefined, 'The amount is 0, so this may fail.']);
  });

  test('keeps the limit that it omits from 2.1 on', () => {
    const request = bidding('AddBid', 1, { ...rate(5), minimum_delegation_amount: cl.u64(motes(5001)) });
    expect(problem(under('2.0.4', request, { bids }))).toBeUndefined();
    expect(problem(under('2.1.0', request, { bids }))).toMatch(
      /5,001 CSPR, would be over the largest, 5,000 CSPR/,
    );
  });

  test('is held to the chainspec’s least commission', () => {
    const members = { bids, rules: found({ ...RULES, minCommission: 3 }) };
    const problems = [2, 3].map((percent) =>
      problem(under('2.2.2', bidding('AddBid', 1, rate(percent)), members)),
    );
    expect(problems).toEqual(['The least commission is 3%, so this would fail.', undefined]);
  });
});
