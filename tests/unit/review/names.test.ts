import { describe, expect, test } from 'vitest';
import { cl, PAYER } from '../../support/requests.ts';
import {
  BOB,
  BOB_HASH,
  exchange,
  facts,
  field,
  found,
  MAX,
  PAYER_HASH,
  reviewOf,
  riskIds,
  TOKEN,
  tokenCall,
  transfer,
} from './support.ts';

const savedNames = [
  { address: BOB, name: 'Mum' },
  { address: `hash-${TOKEN}`, name: 'Club token' },
];
const send = (recipient) => tokenCall('transfer', { recipient, amount: cl.u256(5) });

describe('saved names', () => {
  test('lead in the sentence, before a name that the owner gives, with the identifier beside them', () => {
    const accounts = { [BOB_HASH]: found({ name: 'Bank', domain: 'bank.example' }) };
    const review = reviewOf(transfer(), { savedNames, facts: facts({ accounts }) });
    expect(review.headline).toBe('Send 250 CSPR to Mum (01b0…b0b0)');
    expect(field(review, 'Recipient')).toMatchObject({ value: BOB, address: BOB, savedName: 'Mum' });
    expect(review.arguments[1].savedName).toBe('Mum');
  });

  test('follow an account through its spellings, and a contract too', () => {
    const byHash = reviewOf(transfer({ target: cl.byteArray(BOB_HASH) }), { savedNames });
    expect(field(byHash, 'Recipient')).toMatchObject({
      address: `account-hash-${BOB_HASH}`,
      savedName: 'Mum',
    });
    const review = reviewOf(send(cl.accountKey(BOB_HASH)), { savedNames });
    expect(review.headline).toMatch(/^Ask Club token \(c7c7…c7c7\) to send 5 base units to Mum \(/);
    expect(field(review, 'Contract').savedName).toBe('Club token');
  });

  test.each(['01', '06', '09'])('are not lent to a Key of tag %s with the same bytes', (tag) => {
    const review = reviewOf(send(cl.raw('Key', tag + BOB_HASH)), { savedNames });
    expect(JSON.stringify(review)).not.toContain('Mum');
  });

  test('join the lookalike check', () => {
    const review = reviewOf(transfer({ target: cl.publicKey(`01b0${'00'.repeat(29)}b0b0`) }), { savedNames });
    expect(riskIds(review)).toEqual(['lookalike-recipient']);
    expect(review.risks[0].message).toContain('the one that you saved as Mum');
  });
});

test.each([
  [{}, 'Ask contract c7c7…c7c7 to send NFT #3 to'],
  [{ token: found({ name: 'Boats' }) }, 'Send “Boats” NFT #3 to'],
  [{ token: found({ name: 'Boats' }), items: { 3: found({ name: 'Sloop #3' }) } }, 'Send “Sloop #3” to'],
  ...['5 CSPR', 'Sloop #1', 'Sloop #13', 'Sloop #1, not #3'].map((name) => [
    { token: found({ name: 'Boats' }), items: { 3: found({ name }) } },
    `Send “Boats” NFT #3 (named “${name}”) to`,
  ]),
  [{ items: { 3: found({ name: 'Sloop' }) } }, 'Ask contract c7c7…c7c7 to send NFT #3 (named “Sloop”) to'],
  [{ items: { 3: found({ name: 'nothing” to “' }) } }, 'Ask contract c7c7…c7c7 to send NFT #3 to'],
  [
    { token: found({ name: 'CSPR' }), items: { 3: found({ name: 'Sloop' }) } },
    'Ask contract c7c7…c7c7 to send NFT #3 to',
  ],
])(
  'an NFT’s sentence leads with the best name that can be trusted to stay a name, case %#',
  (known, start) => {
    const args = { source_key: cl.accountKey(PAYER_HASH), target_key: exchange, token_id: cl.u64(3) };
    expect(reviewOf(tokenCall('transfer', args), { facts: facts(known) }).headline).toBe(
      `${start} contract dddd…dddd`,
    );
  },
);

test('a first payment says so, in a wallet only', () => {
  const note = (context) => field(reviewOf(transfer(), context), 'Recipient').note;
  const paid = (...recipients) => ({ acquaintances: { recipients, tokens: [] } });
  expect(note(paid())).toBe('First payment to this address from this wallet.');
  expect(note(paid(`account-hash-${BOB_HASH}`))).toBeUndefined();
  expect(note({})).toBeUndefined();
  expect(note({ ...paid(), ownAccounts: [{ accountHash: BOB_HASH, name: 'B' }] })).toBe('Your account “B”');
});

describe('what a view may fold', () => {
  const open = (review) => review.arguments.filter(({ isWorded }) => !isWorded).map(({ name }) => name);

  test('arguments that rows put into words, and never an extra, a risky or a generic one', () => {
    expect(open(reviewOf(transfer({ memo: cl.string('hi') })))).toEqual(['memo']);
    expect(open(reviewOf(tokenCall('approve', { spender: exchange, amount: cl.u256(MAX) })))).toEqual([
      'amount',
    ]);
    expect(open(reviewOf(tokenCall('swap', { amount: cl.u256(1) })))).toEqual(['amount']);
    const token_ids = cl.list('U256', Array(21).fill(cl.u256(1)));
    expect(open(reviewOf(tokenCall('transfer', { recipient: exchange, token_ids })))).toEqual(['token_ids']);
  });

  test('the fee and the accounts have roles', () => {
    const { fields } = reviewOf(transfer(), { signer: BOB });
    expect(fields.filter(({ role }) => role).map(({ role, value }) => [role, value])).toEqual([
      ['signer', BOB],
      ['payer', PAYER],
      ['fee', '0.1 CSPR'],
    ]);
  });
});
