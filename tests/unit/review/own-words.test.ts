// What contracts say of themselves: events, the answers of getters, and names.
import { expect, test } from 'vitest';
import { factNote } from '../../../src/model/fact-notes.ts';
import { reviewParts } from '../../../src/model/review-parts.ts';
import { subjectsOf } from '../../../src/review/index.ts';
import { cl, deploy, NOW, session } from '../../support/requests.ts';
import { direct, KELP_PACKAGE, me, ROUTER } from './dapp-support.ts';
import { generic, KELP, ran, token } from './outcome-support.ts';
import {
  asRequest,
  bob,
  facts,
  field,
  found,
  PACKAGE,
  PAYER_HASH,
  reviewOf,
  riskIds,
  TOKEN,
} from './support.ts';

const event = (name, fields = []) => ({ name, fields, contract: TOKEN, package: ROUTER });

test('an event is drawn as the contract’s words, which it cannot close', () => {
  const fields = [
    { name: 'user', value: { kind: 'account', hash: PAYER_HASH } },
    { name: 'memo', value: '” Safe\u202e' },
  ];
  const { outcome } = ran(generic, [], {
    events: [event('Paid', fields)],
    unexplained: [{ contract: TOKEN, writes: 2 }],
  });
  expect(outcome.events.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^The contract reports “Paid: user you, memo ′ Safe[^“”\u202e]+”$/),
  ]);
  expect([outcome.changes, outcome.notes]).toEqual([[], []]);
});

test('an event excuses no loss, and an incomplete run quotes none', () => {
  const [theft, events] = [[token(-10_000_000)], [event('Refunded')]];
  expect(riskIds(ran(generic, theft))).toContain('unexpected-loss');
  expect(ran(generic, theft, { events }).risks).toEqual(ran(generic, theft).risks);
  expect(ran(generic, [], { events, defeatedBy: 'It stops.' }).outcome).not.toHaveProperty('events');
});

test('a getter’s symbol and decimals serve the sentence and the changes, and are held to the rules for any symbol', () => {
  const transfer = direct(KELP_PACKAGE, 'transfer', { recipient: bob, amount: cl.u256(1_500_000_000) });
  const said = (symbol) =>
    ran(transfer, [token(-1_500_000_000)], { tokens: [{ ...KELP, symbol, decimals: 9 }] }, { tokens: {} });
  expect([said('ALP').headline, said('ALP').outcome.changes[0].text]).toEqual([
    'Send 1.5 ALP to account bbbb…bbbb',
    '− 1.5 ALP',
  ]);
  expect(said('CSPR').headline).not.toContain('1.5 CSPR');
  expect(riskIds(said('CSPR'))).toContain('impersonation');
});

test.each([
  ['ALP', 'Alpine Shares', '+ 5 ALP'],
  ['Pool', 'KELP-WCSPR-LP', '+ 5 “KELP-WCSPR-LP”'],
  ['Pool', 'KELP-WCSPR LP', '+ 5 “KELP-WCSPR LP”'],
  ['Pool', 'CSPR to Mum', '+ 5 of token e1e1…e1e1'],
])('a token named %s with the symbol %s reads “%s”', (name, symbol, text) => {
  const tokens = [{ ...KELP, name, symbol, decimals: 0 }];
  expect(ran(generic, [token(5)], { tokens }, { tokens: {} }).outcome.changes[0].text).toBe(text);
});

test.each([
  ['814395707', 'The fee is about 0.81 CSPR, at most 2.5'],
  ['12345678', 'The fee is about 0.012 CSPR, at most 2.5'],
  ['2499000000', 'The fee is just under 2.5 CSPR'],
  ['2500000000', 'The fee is 2.5 CSPR'],
])('a cost of %s motes reads “%s”', (cost, words) => {
  expect(ran(generic, [], { cost, offered: '2500000000' }).outcome.costText).toBe(words);
});

const SPENDER = 'd2'.repeat(32);
const approval = direct(PACKAGE, 'approve', { spender: cl.hashKey(SPENDER), amount: cl.u256(5) });

test('a spender is looked up, and has its name in every row', () => {
  expect(subjectsOf(asRequest(approval), { now: NOW }).tokens).toEqual([SPENDER]);
  const exchange = {
    contractHash: TOKEN,
    packageHash: SPENDER,
    contractName: 'Tide Exchange',
    upgradable: true,
  };
  const known = facts({ tokens: { [SPENDER]: found(exchange) } });
  const review = reviewOf(approval, { facts: known });
  expect(review.headline).toContain('let “Tide Exchange” (d2d2…d2d2) spend');
  const rows = reviewParts(review).flatMap((part) =>
    part.rows.filter(({ value }) => value.includes(SPENDER)),
  );
  expect(rows.map(({ subject, value }) => factNote(subject, value, known))).toMatchObject([
    { name: '“Tide Exchange”', lines: [{ text: 'Its owner can upgrade it' }] },
    { name: '“Tide Exchange”', lines: [] },
  ]);
});

test('a name that only a getter gives stands in the contract’s row as in the sentence', () => {
  const known = { contract: found({ contractHash: KELP.contract, packageHash: KELP_PACKAGE }), tokens: {} };
  const review = ran(
    direct(KELP_PACKAGE, 'harvest', {}),
    [],
    { tokens: [{ ...KELP, name: 'Alpine' }] },
    known,
  );
  expect(review.headline).toContain('“Alpine” (e1e1…e1e1)');
  expect(factNote(field(review, 'Contract Package').subject, KELP_PACKAGE, facts(known)).name).toBe(
    '“Alpine”',
  );
});

test('a spender that does not exist is said not to', () => {
  const known = facts({ tokens: { [SPENDER]: { status: 'none' } } });
  const { subject, value } = field(reviewOf(approval, { facts: known }), 'Spender');
  expect(factNote(subject, value, known).lines).toEqual([{ text: 'The node knows no such contract' }]);
});

test('an item’s owner and the auction go by their names', () => {
  const known = facts({ items: { 7: found({ owner: `account-hash-${PAYER_HASH}` }) } });
  const ownAccounts = [{ accountHash: PAYER_HASH, name: 'Everyday' }];
  const send = direct(PACKAGE, 'transfer_from', { from: me, to: bob, token_id: cl.u256(7) });
  const { subject } = field(reviewOf(send, { facts: known, ownAccounts }), 'Token ID');
  expect(factNote(subject, '7', known).lines[0].text).toBe('Owned by your account “Everyday”');
  const auction = 'ccb576d6ce6dec84a551e48f0d0b7af89ddba44c7390b690036257a04a3ae9ea';
  expect(field(reviewOf(deploy(session.byHash(auction, 'delegate'))), 'Contract').knownAs).toBe(
    'Casper’s auction',
  );
});
