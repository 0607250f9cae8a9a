import { describe, expect, test } from 'vitest';
import { cl, NOW } from '../../support/requests.ts';
import {
  alice,
  BOB,
  bob,
  callFields,
  exchange,
  field,
  MAX,
  reviewOf,
  riskIds,
  tokenCall,
} from './support.ts';

const [A, B, D] = ['account aaaa…aaaa', 'account bbbb…bbbb', 'contract dddd…dddd'];
const five = cl.u256(5);
const ids = (...values) => cl.list('U256', values.map(cl.u256));
const meta = cl.map('String', 'String', []);
const signed = { public_key: cl.publicKey(BOB), signature: cl.bytes('00'.repeat(65)) };
const later = cl.u64(NOW / 1000 + 60);
const authorised = {
  from: alice,
  to: bob,
  valid_after: cl.u64(0),
  valid_before: later,
  nonce: cl.bytes('11'.repeat(32)),
  ...signed,
};
const generic = (entryPoint) => `Call “${entryPoint}” on contract c7c7…c7c7`;

const CALLS = {
  'CEP-18': [
    ['transfer', { recipient: bob, amount: cl.raw('U256', '0340420f') }, `send 1,000,000 base units to ${B}`],
    ['transfer_from', { owner: alice, recipient: bob, amount: five }, `send 5 base units from ${A} to ${B}`],
    ['approve', { spender: exchange, amount: five }, `let ${D} spend up to 5 base units`],
    ['approve', { spender: exchange, amount: cl.u256(MAX) }, `let ${D} spend an unlimited amount of tokens`],
    ['approve', { spender: exchange, amount: cl.u256(0) }, `cut the spending limit of ${D} to 0 base units`],
    [
      'increase_allowance',
      { spender: exchange, inc_by: five },
      `let ${D} spend up to 5 base units on top of its present limit`,
    ],
    [
      'increase_allowance',
      { spender: exchange, amount: five },
      `let ${D} spend up to 5 base units on top of its present limit`,
    ],
    [
      'decrease_allowance',
      { spender: exchange, decr_by: five },
      `lower the spending limit of ${D} by 5 base units`,
    ],
    [
      'decrease_allowance',
      { spender: exchange, amount: five },
      `lower the spending limit of ${D} by 5 base units`,
    ],
    ['mint', { owner: bob, amount: five }, `create 5 base units for ${B}`],
    ['burn', { owner: alice, amount: five }, `destroy 5 base units held by ${A}`],
    ['change_security', { admin_list: cl.list('Key', [bob]) }, 'change who may manage its tokens'],
  ],
  'CEP-2612': ['value', 'amount'].map((name) => [
    'permit',
    { owner: alice, spender: exchange, [name]: five, deadline: later, ...signed },
    `use a signed permit that lets ${D} spend up to 5 base units held by ${A}`,
  ]),
  'CEP-3009': [
    [
      'transfer_with_authorization',
      { ...authorised, value: five },
      `use a signed authorisation to send 5 base units from ${A} to ${B}`,
    ],
    [
      'receive_with_authorization',
      { ...authorised, amount: five },
      `use a signed authorisation to send 5 base units from ${A} to ${B}`,
    ],
    [
      'cancel_authorization',
      { authorizer: alice, nonce: authorised.nonce, ...signed },
      `cancel a payment authorised by ${A}`,
    ],
  ],
  'CEP-47': [
    ['transfer', { recipient: bob, token_ids: ids(7) }, `send NFT #7 to ${B}`],
    [
      'transfer_from',
      { sender: alice, recipient: bob, token_ids: ids(7, 8) },
      `send 2 NFTs from ${A} to ${B}`,
    ],
    ['approve', { spender: exchange, token_ids: ids(7) }, `let ${D} take NFT #7`],
    ['revoke', { token_ids: ids(7) }, 'withdraw the permission to take NFT #7'],
    ['burn', { owner: alice, token_ids: ids(7) }, 'destroy NFT #7'],
    [
      'mint',
      { recipient: bob, token_ids: ids(7), token_metas: cl.list(meta.cl_type, [meta]) },
      `create NFT #7 for ${B}`,
    ],
    [
      'mint_copies',
      { recipient: bob, token_ids: ids(7, 8), token_meta: meta, count: cl.u32(2) },
      `create 2 NFTs for ${B}`,
    ],
    ['mint', { recipient: bob, token_metas: cl.list(meta.cl_type, [meta]) }, `create an NFT for ${B}`],
    ['update_token_meta', { token_id: five, token_meta: meta }, 'change the description of NFT #5'],
  ],
  'CEP-78': [
    [
      'transfer',
      { source_key: alice, target_key: bob, token_id: cl.u64(7) },
      `send NFT #7 from ${A} to ${B}`,
    ],
    [
      'transfer',
      { source_key: alice, target_key: bob, token_hash: cl.string('ef'.repeat(32)) },
      `send NFT #efef…efef from ${A} to ${B}`,
    ],
    ['approve', { spender: exchange, token_id: cl.u64(7) }, `let ${D} take NFT #7`],
    ['approve', { operator: exchange, token_hash: cl.string('boat') }, `let ${D} take NFT “boat”`],
    ['revoke', { token_id: cl.u64(7) }, 'withdraw the permission to take NFT #7'],
    ['burn', { token_id: cl.u64(7) }, 'destroy NFT #7'],
    [
      'set_approval_for_all',
      { operator: bob, approve_all: cl.bool(true) },
      `let ${B} take every item you own in this collection`,
    ],
    [
      'set_approval_for_all',
      { operator: bob, approve_all: cl.bool(false) },
      `stop ${B} from moving your items in this collection`,
    ],
    ['mint', { token_owner: bob, token_meta_data: cl.string('{}') }, `create an NFT for ${B}`],
    [
      'set_token_metadata',
      { token_id: cl.u64(7), token_meta_data: cl.string('{}') },
      'change the description of NFT #7',
    ],
    ['register_owner', { token_owner: bob }, `register ${B} as able to own its NFTs`],
    ['set_variables', { allow_minting: cl.bool(true) }, 'change the settings of its collection'],
  ],
  'CEP-85': [
    ...['safe_', ''].flatMap((safe) => [
      [
        `${safe}transfer_from`,
        { from: alice, to: bob, id: cl.u256(7), amount: five },
        `send 5 of item #7 from ${A} to ${B}`,
      ],
      [
        `${safe}batch_transfer_from`,
        { from: alice, to: bob, ids: ids(1, 2), amounts: ids(3, 4) },
        `send 7 items of 2 kinds from ${A} to ${B}`,
      ],
    ]),
    [
      'set_approval_for_all',
      { operator: bob, approved: cl.bool(true) },
      `let ${B} take every item you own in this collection`,
    ],
    ['mint', { recipient: bob, id: cl.u256(7), amount: five }, `create 5 of item #7 for ${B}`],
    ['batch_mint', { recipient: bob, ids: ids(1), amounts: ids(3) }, `create 3 of item #1 for ${B}`],
    ['burn', { owner: alice, id: cl.u256(7), amount: five }, 'destroy 5 of item #7'],
    ['batch_burn', { owner: alice, ids: ids(1, 2), amounts: ids(3, 4) }, 'destroy 7 items of 2 kinds'],
    ['set_uri', { uri: cl.string('https://a.example') }, 'change the link that describes its items'],
    ['set_total_supply_of', { id: cl.u256(7), total_supply: five }, 'set the total supply of item #7 to 5'],
  ],
  'CEP-95': [
    ['transfer_from', { from: alice, to: bob, token_id: five }, `send NFT #5 from ${A} to ${B}`],
    ['safe_transfer_from', { from: alice, to: bob, token_id: five }, `send NFT #5 from ${A} to ${B}`],
    ['approve', { spender: exchange, token_id: five }, `let ${D} take NFT #5`],
    ['revoke_approval', { token_id: five }, 'withdraw the permission to take NFT #5'],
    ['approve_for_all', { operator: bob }, `let ${B} take every item you own in this collection`],
    ['revoke_approval_for_all', { operator: bob }, `stop ${B} from moving your items in this collection`],
  ],
};

describe.each(Object.entries(CALLS))('%s', (_, calls) => {
  test.each(calls)('%s, case %#', (entryPoint, args, action) => {
    const review = reviewOf(tokenCall(entryPoint, args));
    expect(review.headline).toBe(`Ask contract c7c7…c7c7 to ${action}`);
    expect(Object.keys(callFields(review)).slice(0, 3)).toEqual(['Type', 'Contract', 'Entry point']);
    if (/transfer/.test(entryPoint)) expect(review.risks).toEqual([]);
  });

  test.each(calls)(
    '%s, case %#: an extra argument changes no risk, and another name is generic',
    (entryPoint, args) => {
      const plain = reviewOf(tokenCall(entryPoint, args));
      const padded = reviewOf(tokenCall(entryPoint, { memo: cl.string('hi'), ...args }));
      expect([padded.headline, padded.risks]).toEqual([plain.headline, plain.risks]);
      expect(reviewOf(tokenCall(`${entryPoint}2`, args)).headline).toBe(generic(`${entryPoint}2`));
    },
  );

  test.each(calls.filter(([entryPoint]) => entryPoint !== 'set_variables'))(
    '%s, case %#: a wrong type is generic, and hides no risk',
    (entryPoint, args) => {
      const risks = riskIds(reviewOf(tokenCall(entryPoint, args)));
      for (const [name, { bytes }] of Object.entries(args)) {
        const review = reviewOf(tokenCall(entryPoint, { ...args, [name]: cl.raw('Any', bytes) }));
        expect(review.headline, name).toBe(generic(entryPoint));
        expect(riskIds(review), name).toEqual(risks);
      }
    },
  );
});

test('in a CEP-78 approval, operator overrides spender', () => {
  const review = reviewOf(tokenCall('approve', { spender: exchange, operator: bob, token_id: cl.u64(7) }));
  expect(review.headline).toBe(`Ask contract c7c7…c7c7 to let ${B} take NFT #7`);
  expect(review.arguments[0].note).toBe('Ignored: the contract reads “operator” in its place.');
  expect(field(review, 'Spender')).toMatchObject({
    value: `account-hash-${'bb'.repeat(32)}`,
    risks: ['spender-is-account'],
  });
});

test.each([
  ['approve', { spender: exchange, token_id: five, amount: cl.u256(MAX) }, ['unlimited-allowance']],
  ['increase_allowance', { spender: exchange, inc_by: five, amount: cl.u256(MAX) }, ['unlimited-allowance']],
  [
    'set_approval_for_all',
    { operator: bob, approve_all: cl.bool(false), approved: cl.bool(true) },
    ['collection-approval'],
  ],
  ['transfer', { recipient: bob, token_ids: ids(1), amount: cl.raw('Any', five.bytes) }, []],
  ['burn', { token_id: cl.u64(1), token_hash: cl.string('boat') }, ['burn']],
  ['burn', { id: cl.u64(1) }, []],
  ['transfer', { recipient: bob, amount: cl.u512(5) }, []],
  ['batch_burn', { owner: alice, ids: ids(1), amounts: ids(3, 4) }, ['burn']],
  ['change_security', {}, ['contract-handover']],
])('%s with no single reading is generic, case %#', (entryPoint, args, risks) => {
  const review = reviewOf(tokenCall(entryPoint, args));
  expect([review.headline, riskIds(review)]).toEqual([generic(entryPoint), risks]);
});

test('items carry their subject, and a long list is whole in its argument', () => {
  const many = Array.from({ length: 25 }, (_, index) => index);
  const review = reviewOf(tokenCall('transfer', { recipient: bob, token_ids: ids(...many) }));
  const items = review.fields.filter(({ label }) => label === 'Token ID');
  expect(items[3].subject).toEqual({ kind: 'item', tokenId: '3' });
  expect([items.length, items.at(-1).value]).toEqual([21, '5 more']);
  expect(review.arguments[1].value).toBe(`[${many.join(', ')}]`);
});
