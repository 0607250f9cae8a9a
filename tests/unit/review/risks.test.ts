import { describe, expect, test } from 'vitest';
import { originRisks } from '../../../src/review/index.ts';
import { RULES } from '../../../src/review/risks/index.ts';
import { cl, deploy, NOW, PAYER, session } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import { onChain } from './chain-rules.ts';
import { delivery, me, path } from './dapp-support.ts';
import {
  alice,
  BOB,
  BOB_HASH,
  bob,
  CAROL,
  CSPR,
  exchange,
  facts,
  field,
  found,
  KELP,
  MAX,
  nativeCall,
  PACKAGE,
  PAYER_HASH,
  reviewMessage,
  reviewOf,
  riskIds,
  TOKEN,
  tokenCall,
  transfer,
} from './support.ts';

const twin = (hex) => `${hex.slice(0, 4)}${'0'.repeat(hex.length - 8)}${hex.slice(-4)}`;
const run = (code) => reviewOf(deploy(session.wasm(code)));
const approve = (amount, spender = exchange, context = {}) =>
  reviewOf(tokenCall('approve', { spender, amount: cl.u256(amount) }), context);
const send = (known, recipient = bob, context = {}) =>
  reviewOf(tokenCall('transfer', { recipient, amount: cl.u256(5) }), { facts: facts(known), ...context });
const operate = (isSet) =>
  reviewOf(tokenCall('set_approval_for_all', { operator: bob, approved: cl.bool(isSet) }));
const plain = (context) => reviewOf(transfer(), context);
const paid = (...recipients) => ({ acquaintances: { recipients, tokens: [] } });
const signIn = (site, origin) =>
  reviewMessage(`${site} wants you to sign in with your Casper account:\n${PAYER}`, { origin });
const handover = { public_key: cl.publicKey(PAYER), new_public_key: cl.publicKey(BOB) };
const holding = (motes) => plain({ facts: facts({ balance: found(String(motes)) }) });
const runningAs = (runsAs) => send({ contract: found({ contractHash: TOKEN, entryPoint: { runsAs } }) });
const to = (target) => reviewOf(transfer({ target }));
const swap = (changes) =>
  reviewOf(
    tokenCall('swap_exact_tokens_for_cspr', {
      amount_in: cl.u256(5),
      amount_out_min: cl.u256(5),
      path: path(TOKEN, PACKAGE),
      ...delivery,
      ...changes,
    }),
  );
const ran = (members) => plain({ outcome: { status: 'succeeds', changes: [], unexplained: [], ...members } });
const claimed = (members) =>
  reviewOf(tokenCall('claim', { price: cl.u512(9n * CSPR) }), {
    outcome: { status: 'succeeds', changes: [], unexplained: [], ...members },
  });
const taking = (amount) => [{ kind: 'cspr', amount: String(-amount * CSPR), held: '0', parties: [] }];
const staking = (bid) =>
  reviewOf(
    nativeCall('Delegate', {
      delegator: cl.publicKey(PAYER),
      validator: cl.publicKey(BOB),
      amount: cl.u512(1),
    }),
    { facts: facts({ bids: { [BOB]: bid } }) },
  );
const END = NOW + 1_800_000;

// Each row: the id, its severity, a request that raises it, and one close to it that does not.
const CASES = [
  ['wasm', 'warning', () => run(wasmHex()), () => reviewOf(tokenCall('call', {}))],
  ['account-takeover', 'danger', () => run(wasmHex('set_action_threshold')), () => run(wasmHex('put_key'))],
  ['unreadable-wasm', 'danger', () => run(wasmHex().slice(0, -2)), () => run(wasmHex())],
  [
    'custom-payment',
    'danger',
    () => reviewOf(transfer({}, { payment: session.byName('pay', 'pay') })),
    plain,
  ],
  ['unlimited-allowance', 'danger', () => approve(2n ** 128n), () => approve(2n ** 128n - 1n)],
  [
    'unlimited-allowance',
    'danger',
    () => approve(1e12 + 1, exchange, { facts: facts({ token: KELP }) }),
    () => approve(1e12, exchange, { facts: facts({ token: KELP }) }),
  ],
  ['spender-is-account', 'warning', () => approve(5, bob), () => approve(0, bob)],
  [
    'contract-handover',
    'warning',
    () => reviewOf(tokenCall('transfer_ownership', { new_owner: bob })),
    () => reviewOf(tokenCall('get_owner', {})),
  ],
  [
    'hidden-handover',
    'danger',
    () => ran({ changes: [{ kind: 'package-edit', action: 'disabled', hash: PACKAGE }] }),
    () => ran({ changes: [{ kind: 'named-key', action: 'added', name: 'a' }] }),
  ],
  ['defeats-dry-run', 'danger', () => claimed({ defeatedBy: 'It hid.' }), () => claimed({})],
  [
    'large-loss',
    'warning',
    () => claimed({ changes: [{ ...taking(9n)[0], held: String(10n * CSPR) }] }),
    () => claimed({ changes: [{ ...taking(9n)[0], held: String(11n * CSPR) }] }),
  ],
  ['collection-approval', 'danger', () => operate(true), () => operate(false)],
  [
    'bid-handover',
    'danger',
    () => reviewOf(nativeCall('ChangeBidPublicKey', handover)),
    () => reviewOf(tokenCall('change_bid_public_key', handover)),
  ],
  [
    'bid-handover',
    'danger',
    () => reviewOf(deploy(session.byName('x', 'change_bid_public_key', handover))),
    () => reviewOf(deploy(session.byName('x', 'change_key', handover))),
  ],
  [
    'burn',
    'warning',
    () => reviewOf(nativeCall('Burn', { amount: cl.u512(1) })),
    () => reviewOf(tokenCall('mint', { owner: alice, amount: cl.u256(1) })),
  ],
  ['expired', 'warning', () => plain({ now: END + 5001 }), () => plain({ now: END + 5000 })],
  ['future-dated', 'warning', () => plain({ now: NOW - 5001 }), () => plain({ now: NOW - 5000 })],
  [
    'unknown-network',
    'warning',
    () => reviewOf(transfer({}, { chain: 'Casper' })),
    () => reviewOf(transfer({}, { chain: 'casper-test' })),
  ],
  [
    'network-mismatch',
    'warning',
    () => plain({ selectedChain: 'casper-test' }),
    () => plain({ selectedChain: 'casper' }),
  ],
  [
    'high-fee',
    'warning',
    () => reviewOf(nativeCall('Delegate', {}, { fee: 12.5e9 + 1 })),
    () => reviewOf(nativeCall('Delegate', {}, { fee: 12.5e9 })),
  ],
  [
    'high-fee',
    'warning',
    () => reviewOf(tokenCall('transfer', { recipient: bob, amount: cl.u256(1) }, { fee: 200n * CSPR })),
    () => reviewOf(tokenCall('swap', {}, { fee: 200n * CSPR })),
  ],
  [
    'missing-argument',
    'warning',
    () => reviewOf(transfer({ amount: cl.u256(1) })),
    () => reviewOf(tokenCall('transfer', {})),
  ],
  [
    'missing-argument',
    'warning',
    () => reviewOf(transfer({}, { payment: session.wasm('', { paying: cl.u512(1) }) })),
    plain,
  ],
  [
    'duplicate-argument',
    'warning',
    () =>
      reviewOf(
        tokenCall('go', [
          ['a', bob],
          ['a', bob],
        ]),
      ),
    () => reviewOf(tokenCall('go', { a: bob, A: bob })),
  ],
  [
    'undecodable-argument',
    'warning',
    () => reviewOf(tokenCall('go', { a: cl.raw('U8', '0102') })),
    () => reviewOf(tokenCall('go', { a: cl.u8(1) })),
  ],
  [
    'hidden-characters',
    'warning',
    () => reviewMessage('pay\u200B'),
    () => reviewMessage('pay é\n\tשלום 👩‍🔬'),
  ],
  [
    'invalid-approval',
    'warning',
    () => reviewOf(transfer({}, { approvals: [{ signer: BOB, signature: `01${'00'.repeat(64)}` }] })),
    plain,
  ],
  ['other-account', 'info', () => plain({ signer: CAROL }), () => plain({ signer: PAYER })],
  [
    'lookalike-recipient',
    'danger',
    () => plain(paid(twin(BOB))),
    () => plain(paid(BOB, `account-hash-${BOB_HASH}`, `${twin(BOB).slice(0, -4)}a0b0`)),
  ],
  [
    'lookalike-recipient',
    'danger',
    () => plain(paid(`account-hash-${twin(BOB_HASH)}`)),
    () => plain(paid(BOB_HASH)),
  ],
  [
    'lookalike-recipient',
    'danger',
    () => send({}, cl.accountKey(twin(PAYER_HASH))),
    () => send({}, cl.accountKey(PAYER_HASH)),
  ],
  ...[
    [cl.hashKey(PAYER_HASH), me, {}],
    [cl.hashKey(BOB_HASH), cl.accountKey(BOB_HASH), { savedNames: [{ address: BOB, name: 'Bob' }] }],
    [cl.hashKey(BOB_HASH), cl.accountKey(BOB_HASH), paid(`hash-${BOB_HASH}`, BOB, `hash-${BOB_HASH}`)],
    [
      cl.accountKey(BOB_HASH),
      cl.hashKey(BOB_HASH),
      { savedNames: [{ address: `contract-${BOB_HASH}`, name: 'Shop' }] },
    ],
  ].map(([wrong, right, known]) => [
    'wrong-address-kind',
    'warning',
    () => send({}, wrong, known),
    () => send({}, right, known),
  ]),
  [
    'wrong-address-kind',
    'warning',
    () => reviewOf(transfer({ target: cl.uref(BOB_HASH) }), paid(BOB)),
    () => send({}, cl.hashKey(BOB_HASH), { savedNames: [{ address: BOB_HASH, name: 'Shop' }] }),
  ],
  ['token-to-contract', 'warning', () => send({}, cl.hashKey(TOKEN)), () => send({}, exchange)],
  [
    'token-to-contract',
    'warning',
    () => send({ contract: found({ contractHash: TOKEN, packageHash: PACKAGE }) }, cl.hashKey(PACKAGE)),
    () => send({}, cl.hashKey(PACKAGE)),
  ],
  ['insufficient-balance', 'warning', () => holding(250_099_999_999n), () => holding(250_100_000_000n)],
  [
    'insufficient-balance',
    'warning',
    () => send({ tokenBalance: found('4') }),
    () => send({ tokenBalance: found('5') }),
  ],
  [
    'insufficient-balance',
    'warning',
    () => send({ balance: { status: 'none' } }),
    () => send({ balance: { status: 'unavailable', reason: 'slow' } }),
  ],
  [
    'impersonation',
    'warning',
    () => send({ token: found({ symbol: 'CSPR' }) }),
    () => send({ token: found({ symbol: 'sCSPR' }) }),
  ],
  ['metadata-tampered', 'warning', () => send({ tampered: ['a.example'] }), () => send({})],
  [
    'insecure-origin',
    'warning',
    () => plain({ origin: 'http://127.0.0.1.example' }),
    () => plain({ origin: 'http://127.0.0.1:8080' }),
  ],
  [
    'embedded-frame',
    'warning',
    () => plain({ origin: 'https://a.example', topOrigin: 'https://b.example' }),
    () => plain({ origin: 'https://a.example' }),
  ],
  [
    'foreign-sign-in',
    'danger',
    () => signIn('a.example', 'https://b.example'),
    () => signIn('A.example', 'https://a.example'),
  ],
  ['opaque-message', 'warning', () => reviewMessage(TOKEN), () => reviewMessage(`I own ${TOKEN}`)],
  ['runs-as-account', 'danger', () => runningAs('account'), () => runningAs('contract')],
  [
    'unspendable-recipient',
    'danger',
    () => to(cl.byteArray('00'.repeat(32))),
    () => to(cl.byteArray('01'.padStart(64, '0'))),
  ],
  ['unspendable-recipient', 'danger', () => to(cl.publicKey('00')), plain],
  ['unspendable-recipient', 'danger', () => to(cl.publicKey('01'.padEnd(66, '0'))), plain],
  ['unspendable-recipient', 'danger', () => send({}, cl.hashKey('00'.repeat(32))), () => send({})],
  [
    'to-self',
    'info',
    () => to(cl.byteArray(PAYER_HASH)),
    () => reviewOf(transfer({ target: cl.publicKey(PAYER), source: cl.uref(TOKEN) })),
  ],
  [
    'to-self',
    'info',
    () => send({}, me),
    () => reviewOf(tokenCall('mint', { owner: me, amount: cl.u256(1) })),
  ],
  ['proceeds-elsewhere', 'danger', () => swap({ to: bob }), () => swap({})],
  [
    'no-minimum',
    'warning',
    () => swap({ amount_out_min: cl.u256(1) }),
    () => swap({ amount_out_min: cl.u256(2) }),
  ],
  [
    'would-be-refused',
    'warning',
    () => reviewOf(transfer({ amount: cl.u512(1) }), onChain()),
    () => plain(onChain()),
  ],
  ['validator-problem', 'warning', () => staking({ status: 'none' }), () => staking({ status: 'pending' })],
  ['would-fail', 'warning', () => ran({ status: 'fails' }), () => ran({ status: 'unknown' })],
  ['unexpected-loss', 'danger', () => ran({ changes: taking(251n) }), () => ran({ changes: taking(250n) })],
  ['outcome-varies', 'warning', () => ran({ atExpiry: { changes: taking(9n) } }), () => ran({})],
];

const WITHOUT_A_ROW = [
  'would-fail',
  'unexpected-loss',
  'outcome-varies',
  'large-loss',
  'contract-handover',
  'hidden-handover',
  'defeats-dry-run',
  'metadata-tampered',
  'insecure-origin',
  'embedded-frame',
];

test.each(CASES)('%s is a %s, case %#', (id, severity, raises, near) => {
  const review = raises();
  expect(review.risks.filter((risk) => risk.id === id)).toMatchObject([{ severity }]);
  const isMarked = [...review.fields, ...review.arguments].some(({ risks }) => risks?.includes(id));
  expect(isMarked).toBe(!WITHOUT_A_ROW.includes(id));
  expect(riskIds(near())).not.toContain(id);
});

test('every rule has a case, and an id of its own', () => {
  expect(RULES.map(({ id }) => id).sort()).toEqual([...new Set(CASES.map(([id]) => id))].sort());
});

test('risks come worst first, and each marks its own cause', () => {
  const review = approve(MAX, bob, { signer: CAROL });
  expect(riskIds(review)).toEqual(['unlimited-allowance', 'spender-is-account', 'other-account']);
  expect(review.arguments.map(({ risks }) => risks)).toEqual([
    ['spender-is-account'],
    ['unlimited-allowance'],
  ]);
  expect(field(review, 'Spending limit')).toMatchObject({
    value: 'Unlimited',
    risks: ['unlimited-allowance'],
  });
});

test('a rule that throws shows as not checked, and hides nothing', () => {
  const review = approve(MAX, exchange, { acquaintances: { recipients: [null], tokens: [] } });
  expect(riskIds(review)).toEqual(['unlimited-allowance', 'not-checked']);
  expect(review.risks[1]).toMatchObject({
    severity: 'warning',
    message: expect.stringContaining('Lookalike address'),
  });
  expect(review.fields).toEqual(approve(MAX).fields);
});

test('recheckAt is each moment at which the clock changes the risks', () => {
  expect([NOW - 60_000, NOW - 5000, END + 5001].map((now) => plain({ now }).recheckAt)).toEqual([
    NOW - 5000,
    END + 5001,
    undefined,
  ]);
});

test('paying one of two own accounts that look alike is no danger', () => {
  const ownAccounts = [{ publicKey: BOB, accountHash: BOB_HASH, name: 'B' }];
  expect(plain({ ownAccounts, ...paid(twin(BOB)) }).risks).toEqual([]);
});

describe('the asking page', () => {
  test.each([
    [{ origin: 'https://a.example' }, []],
    [{ origin: 'http://localhost:3000' }, []],
    [{ origin: 'http://[::1]' }, []],
    [{ origin: 'http://a.example' }, ['insecure-origin']],
    [{ origin: 'https://a.example', topOrigin: 'http://b.example' }, ['insecure-origin', 'embedded-frame']],
  ])('%j', (context, ids) => {
    expect(originRisks(context).map(({ id }) => id)).toEqual(ids);
  });
});

test('a lookalike warning gives the known address whole, to compare with', () => {
  expect(plain(paid(twin(BOB))).risks[0].message).toContain(twin(BOB));
});
