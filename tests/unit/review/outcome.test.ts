import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { printReview } from '../../../src/cli/print-review.ts';
import { unknownOutcome } from '../../../src/model/outcome.ts';
import { cl, deploy, session } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import { delivery, direct, KELP_CONTRACT, KELP_PACKAGE, me, PEARL_PACKAGE, ROUTER } from './dapp-support.ts';
import {
  allowance,
  byContract,
  cspr,
  generic,
  KELP,
  nft,
  PEARL,
  ran,
  swap,
  thief,
  token,
} from './outcome-support.ts';
import {
  alice,
  BOB,
  BOB_HASH,
  bob,
  CSPR,
  facts,
  MAX,
  nativeCall,
  reviewOf,
  riskIds,
  transfer,
} from './support.ts';

describe('words', () => {
  test('a swap, in the public shape', () => {
    const block = { height: 1234, stateRootHash: 'ab'.repeat(32) };
    const costs = { gas: '4100000000', cost: '10575000000', offered: '30000000000' };
    const review = ran(swap, [token(1_215_940_000), cspr(-250n)], {
      block,
      ...costs,
      unexplained: [{ contract: ROUTER, writes: 3 }],
    });
    expect(review.outcome).toMatchObject({
      status: 'succeeds',
      block,
      gas: costs.gas,
      cost: costs.cost,
      changes: [
        { kind: 'cspr', text: '− 250 CSPR', amount: '-250000000000', direction: 'out' },
        {
          kind: 'token',
          text: '+ 1,215.94 KELP',
          amount: '1215940000',
          contract: KELP_CONTRACT,
          direction: 'in',
        },
      ],
      costText: 'The fee is about 10.58 CSPR, at most 30',
      basis: expect.arrayContaining([
        expect.stringMatching(/^The fee comes to 10.575 CSPR. It uses 4.1 CSPR of gas/),
      ]),
      notes: ['The contract also updates its own records.'],
    });
    expect(JSON.parse(JSON.stringify(review))).toStrictEqual(review);
    expect(printReview(review)).toContain(
      'In a trial\n  − 250 CSPR\n  + 1,215.94 KELP\n  The fee is about 10.58',
    );
    expect(reviewOf(swap)).not.toHaveProperty('outcome');
  });

  test.each([
    [cspr(-250n, 1000n, [{ kind: 'account', hash: BOB_HASH }]), 'cspr', '− 250 CSPR to 01b0…b0b0'],
    [
      token(5, { contract: 'aa'.repeat(32), package: 'ab'.repeat(32) }),
      'token',
      '+ 5 base units of abab…abab',
    ],
    [token(-2, KELP, { id: '4' }), 'token', '− 2 of “Kelp” item #4'],
    [nft('a\u202Eb', '1', PEARL), 'nft', '+ NFT “a⟨U+202E⟩b” of e2e2…e2e2'],
    [
      { kind: 'stake', amount: '-5000000000', held: '0', validator: BOB },
      'stake',
      '− 5 CSPR staked with validator 01b0…b0b0 (it comes back after the unbonding delay)',
    ],
    [allowance(7_000_000), 'allowance', 'CSPR.trade may spend up to 7 KELP'],
    [allowance(0, 5), 'allowance', 'CSPR.trade may no longer spend KELP'],
    [
      { kind: 'item-approval', id: '3', spender: thief, ...KELP },
      'allowance',
      'Account eeee…eeee may take “Kelp” NFT #3',
    ],
    [
      { kind: 'operator', operator: thief, approved: true, ...KELP },
      'allowance',
      'Account eeee…eeee may take every item you own in “Kelp”',
    ],
    [
      { kind: 'associated-key', account: thief.hash, before: null, after: 3 },
      'control',
      'Account eeee…eeee can sign for the account, with weight 3',
    ],
    [
      { kind: 'threshold', action: 'deployment', before: 1, after: 3 },
      'control',
      'Signing a transaction takes weight 3, not 1',
    ],
    [
      { kind: 'shared-access', isPurse: true, contract: thief.hash },
      'control',
      'Contract eeee…eeee gets the right to spend from the main purse',
    ],
    [
      { kind: 'named-key', name: 'savings', action: 'replaced' },
      'other',
      'The account’s named key “savings” is replaced',
    ],
    [
      { kind: 'install', version: 1, isUpgrade: false, ...KELP },
      'other',
      'A contract is installed, as package e1e1…e1e1',
    ],
  ])('change %#', (change, kind, text) => {
    expect(ran(transfer(), [change]).outcome.changes).toMatchObject([{ kind, text }]);
  });

  test('a proxy’s purse is bookkeeping only while it is empty', () => {
    const shared = (isEmpty) =>
      ran(swap, [{ kind: 'shared-access', name: '__cargo_purse', isPurse: true, isEmpty }]).outcome
        .changes[0];
    expect([shared(true).isMinor, shared(false).isMinor, shared(false).kind]).toEqual([
      true,
      undefined,
      'control',
    ]);
  });

  test('unknown is neither a failure nor "no change"', () => {
    const review = reviewOf(generic, { outcome: unknownOutcome('It ran \u202Etoo long.') });
    expect(review.outcome).toMatchObject({
      status: 'unknown',
      summary: 'The result is unknown',
      reason: 'It ran ⟨U+202E⟩too long.',
    });
    expect(review.risks).toEqual([]);
    expect(ran(generic, []).outcome.summary).toBe('No change to your balances was found');
  });

  test('a failure gives its reason and the fee that would do, and does not read as harmless', () => {
    const { risks } = ran(generic, [], {
      status: 'fails',
      reason: 'It runs out of gas.',
      feeNeeded: '4100000000',
      cost: '2500000000',
    });
    expect(risks).toMatchObject([{ id: 'would-fail' }]);
    expect(risks[0].message).toBe(
      'It runs out of gas. It needs a fee of 4.1 CSPR. You would still pay the fee, and it could yet succeed if the chain changes.',
    );
  });
});

describe('unexpected-loss', () => {
  const send = direct(KELP_PACKAGE, 'transfer', { recipient: bob, amount: cl.u256(5) });
  const sendItem = direct(KELP_PACKAGE, 'transfer', { source_key: me, target_key: bob, token_id: cl.u64(7) });
  const sendLot = direct(KELP_PACKAGE, 'transfer_from', {
    from: me,
    to: bob,
    id: cl.u256(4),
    amount: cl.u256(2),
  });
  const forAlice = direct(KELP_PACKAGE, 'transfer_from', {
    owner: alice,
    recipient: bob,
    amount: cl.u256(5),
  });
  const approve = direct(KELP_PACKAGE, 'approve', { spender: cl.hashKey(ROUTER), amount: cl.u256(5) });
  const mint = direct(PEARL_PACKAGE, 'mint', { token_owner: me, token_meta_data: cl.string('') });
  const program = deploy(session.wasm(wasmHex('call_contract'), { amount: cl.u512(950n * CSPR) }));
  const pool = {
    token: cl.hashKey(KELP_PACKAGE),
    amount_token_min: cl.u256(9),
    amount_cspr_min: cl.u256(9),
    ...delivery,
  };
  const removal = direct(ROUTER, 'remove_liquidity_cspr', { ...pool, liquidity: cl.u256(5) });
  const burn = nativeCall('Burn', { amount: cl.u512(50n * CSPR) }, { fee: 1e9 });

  // Each row: a request, changes that its sentence covers, and changes that it does not.
  test.each([
    [transfer(), [cspr(-250n)], [cspr(-251n)]],
    [swap, [cspr(-250n, 250n), token(9)], [cspr(-250n), token(9), token(-1, PEARL)]],
    [send, [token(-5)], [token(-6)]],
    [send, [token(-4)], [token(-5, PEARL)]],
    [send, [], [token(-5), cspr(-1n)]],
    [sendItem, [nft('7')], [nft('8')]],
    [sendItem, [nft('7')], [nft('7', '-1', PEARL)]],
    [sendLot, [token(-2, KELP, { id: '4' })], [token(-2, KELP, { id: '5' })]],
    [forAlice, [], [token(-5)]],
    [approve, [allowance(5)], [token(-5)]],
    [program, [cspr(-950n)], [cspr(-951n)]],
    [removal, [token(-5, PEARL), token(9), cspr(1n)], [token(-5, PEARL), token(-5)]],
    [burn, [cspr(-51n)], [cspr(-52n)]],
    [generic, [token(-8_999_999)], [token(-9_000_000)]],
    [generic, [cspr(-1000n), token(1)], [cspr(-900n)]],
    [generic, [nft('7'), cspr(1n)], [nft('7')]],
    [mint, [token(-10_000_000), nft('1', '1', PEARL)], [token(-10_000_000)]],
  ])('case %#', (json, covered, beyond) => {
    expect(riskIds(ran(json, covered))).not.toContain('unexpected-loss');
    expect(riskIds(ran(json, beyond))).toContain('unexpected-loss');
  });

  test('names the loss, and stands where the run stopped after it', () => {
    const { risks } = ran(generic, [token(-10_000_000)], { status: 'unknown', reason: 'It ran too long.' });
    expect(risks[0].message).toBe(
      'Before its dry run stopped, this took 10 KELP from the account. It gives nothing back.',
    );
  });
});

test.each([
  ['unlimited-allowance', allowance(MAX), allowance(MAX - 1n, MAX)],
  ['unlimited-allowance', allowance(1e12 + 1), allowance(1e12)],
  [
    'collection-approval',
    { kind: 'operator', operator: thief, approved: true, ...KELP },
    { kind: 'operator', operator: thief, approved: false, ...KELP },
  ],
  [
    'account-takeover',
    { kind: 'associated-key', account: thief.hash, before: 1, after: null },
    { kind: 'named-key', name: 'a', action: 'added' },
  ],
  ['account-takeover', { kind: 'threshold', action: 'key-management', before: 1, after: 2 }, token(1)],
])('a run raises %s from what it finds, case %#', (id, raising, harmless) => {
  expect([riskIds(ran(generic, [raising])), riskIds(ran(generic, [harmless]))]).toEqual([[id], []]);
});

test('an outcome never removes or softens a risk, nor changes the sentence or a row’s value', () => {
  const requests = [
    swap,
    direct(KELP_PACKAGE, 'approve', { spender: bob, amount: cl.u256(MAX) }),
    deploy(session.wasm(wasmHex('add_associated_key'))),
  ];
  const changes = fc.subarray([cspr(-900n), token(5), nft('7'), allowance(0, MAX), allowance(MAX)]);
  const status = fc.constantFrom('succeeds', 'fails', 'unknown');
  const graded = ({ risks }) => risks.map(({ id, severity }) => `${id} ${severity}`);
  const shown = ({ headline, fields }) => [headline, fields.map(({ value }) => value)];
  const property = fc.property(fc.constantFrom(...requests), changes, status, (json, found, status) => {
    const [before, after] = [
      reviewOf(json, { facts: facts({ tokens: byContract }) }),
      ran(json, found, { status }),
    ];
    expect(graded(after)).toEqual(expect.arrayContaining(graded(before)));
    expect(shown(after)).toEqual(shown(before));
    expect(riskIds(after)).not.toContain('not-checked');
  });
  fc.assert(property, { seed: 6, numRuns: 100 });
});
