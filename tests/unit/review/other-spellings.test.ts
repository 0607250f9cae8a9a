// Honest contracts name and type their arguments in more ways than the standards do.
import { describe, expect, test } from 'vitest';
import { cl, deploy, NOW, PAYER, session } from '../../support/requests.ts';
import { delivery, direct, KELP_PACKAGE, me, PEARL_PACKAGE, path, ROUTER } from './dapp-support.ts';
import {
  alice,
  bob,
  exchange,
  MAX,
  PAYER_HASH,
  reviewOf,
  reviewTyped,
  riskIds,
  tokenCall,
  typed,
} from './support.ts';

const nobody = cl.accountKey('00'.repeat(32));
const five = cl.u256(5);
const call = (...given) => reviewOf(tokenCall(...given));

describe('a token call', () => {
  test.each([
    ['transfer', { to: bob, amount: five }, 'send 5 base units to account bbbb…bbbb'],
    ['transfer', { to: bob, value: five }, 'send 5 base units to account bbbb…bbbb'],
    [
      'transfer_from',
      { from: alice, to: bob, amount: five },
      'send 5 base units from account aaaa…aaaa to account bbbb…bbbb',
    ],
    ['approve', { spender: exchange, value: five }, 'let contract dddd…dddd spend up to 5 base units'],
  ])('%s in the words of ERC-20 is read: case %#', (name, args, action) =>
    expect(call(name, args)).toMatchObject({ headline: `Ask contract c7c7…c7c7 to ${action}`, risks: [] }),
  );

  test('with two recipients gets no sentence, since either may count', () => {
    const review = call('transfer', { recipient: bob, to: nobody, amount: five });
    expect([review.headline, riskIds(review)]).toEqual([
      'Call “transfer” on contract c7c7…c7c7',
      ['unspendable-recipient'],
    ]);
  });

  test.each([
    ['transfer', { to: nobody, amount: five }, ['unspendable-recipient']],
    ['transfer', { recipient: cl.some(nobody), amount: five }, ['unspendable-recipient']],
    ['send_tokens', { toAddress: nobody, token_amount: cl.u64(5) }, ['unspendable-recipient']],
    ['approve', { spender: cl.some(exchange), amount: cl.u256(MAX) }, ['unlimited-allowance']],
    ['approve', { spender: exchange, max_amount: cl.u256(MAX) }, ['unlimited-allowance']],
    ['set_allowance', { spender: exchange, limit: cl.some(cl.u256(MAX)) }, ['unlimited-allowance']],
    ['approve', { spender: exchange, max_amount: five, max_time: cl.u256(MAX) }, []],
    ['revoke_allowance', { spender: exchange, max_amount: cl.u256(MAX) }, []],
    ['set_fee_to', { to: nobody, amount: five }, []],
    ['transfer_fee_rights', { to: nobody }, []],
    ['transfer', { target: nobody, amount: five }, ['unspendable-recipient']],
    ['safeTransferFrom', { from: alice, to: nobody, tokenId: five }, ['unspendable-recipient']],
    ['approve', { guy: exchange, wad: cl.u256(MAX) }, ['unlimited-allowance']],
    ['token_approve', { operator: exchange, amount: cl.u256(MAX) }, ['unlimited-allowance']],
    ['increase_allowance', { spender: exchange, increment: cl.u256(MAX) }, ['unlimited-allowance']],
    ['setApprovalForAll', { operator: exchange, approved: cl.bool(true) }, ['collection-approval']],
    ['approve_all', { operator: exchange }, ['collection-approval']],
    ['setApprovalForAll', { operator: exchange, approved: cl.bool(false) }, []],
    ['approve_operator', { operator: bob }, []],
    ['approve_payment', { to: bob, amount: five }, []],
  ])('%s keeps its risks: case %#', (name, args, ids) => expect(riskIds(call(name, args))).toEqual(ids));
});

test.each([
  ...['max_amount', 'maxAmount', 'amount_max', 'spendingLimit', 'cap', 'maxValue'].map((name) => [
    name,
    true,
  ]),
  ...['nonce', 'allowedUntil', 'time_limit', 'maxGas', 'capsule'].map((name) => [name, false]),
])('in typed data, the largest %s is an unlimited allowance: %s', (name, isLimit) => {
  const message = { spender: `01${'dd'.repeat(32)}`, [name]: String(MAX), has_limit: true };
  const review = reviewTyped(typed(`Grant(address spender,uint256 ${name},bool has_limit)`, message));
  expect(riskIds(review)).toEqual(isLimit ? ['unlimited-allowance'] : []);
});

describe('a swap whose recipient is an Option', () => {
  const swap = (to) => {
    const amounts = { amount_in: five, amount_out_min: five, path: path(KELP_PACKAGE, PEARL_PACKAGE) };
    return reviewOf(direct(ROUTER, 'swap_exact_tokens_for_tokens', { ...amounts, ...delivery, to }));
  };

  test.each([
    [me, []],
    [bob, ['proceeds-elsewhere']],
  ])('reads as any other: case %#', (to, ids) => {
    expect(riskIds(swap(cl.some(to)))).toEqual(ids);
    expect(swap(cl.some(to)).headline).toBe(swap(to).headline);
  });

  test('names no stranger when it is None', () => expect(swap(cl.none('Key')).risks).toEqual([]));
});

describe('a line break', () => {
  const note = cl.string('Looks right.\r\n\tGo on.\n');

  test.each([note, cl.some(note), cl.list('String', [note])])(
    'in an argument is ordinary, and stays on its row: case %#',
    (text) => {
      const review = call('add_note', { text });
      expect(review.risks).toEqual([]);
      expect(review.arguments[0].value).toContain('right.⟨U+000D⟩⟨U+000A⟩⟨U+0009⟩Go');
    },
  );

  test.each([
    tokenCall('add\nnote', {}),
    tokenCall('add_note', { 'a\nb': five }),
    deploy(session.byName('a\nb', 'go')),
    tokenCall('add_note', { text: cl.string('a\rb') }),
    tokenCall('add_note', { text: cl.string('a\n\u202Eb') }),
    tokenCall('add_note', { text: cl.string(`a${'\n'.repeat(40)}b`) }),
  ])('in a name, by the dozen or beside a hidden character is not: case %#', (json) =>
    expect(riskIds(reviewOf(json))).toEqual(['hidden-characters']),
  );
});

describe('a generic call', () => {
  const context = {
    ownAccounts: [{ publicKey: PAYER, accountHash: PAYER_HASH, name: 'Everyday' }],
    savedNames: [{ address: `account-hash-${'bb'.repeat(32)}`, name: 'Bob' }],
  };
  const rowOf = (args) => reviewOf(tokenCall('go', args), context).arguments[0];

  test('names the addresses inside a value, which stays whole', () => {
    const shares = cl.map('Key', { Option: 'Key' }, [
      [me, cl.some(bob)],
      [bob, cl.none('Key')],
    ]);
    const [mine, bobs] = [`account-hash-${PAYER_HASH}`, `account-hash-${'bb'.repeat(32)}`];
    expect(rowOf({ shares })).toMatchObject({
      value: `{${mine}: ${bobs}, ${bobs}: none}`,
      addresses: [
        { value: mine, ownName: 'Everyday', start: 1 },
        { value: bobs, savedName: 'Bob', start: 80 },
        { value: bobs, savedName: 'Bob', start: 159 },
      ],
    });
    expect(rowOf({ many: cl.list('Key', Array(50).fill(bob)) }).addresses).toHaveLength(10);
  });

  test.each([
    [{ deadline: cl.u64(NOW) }, NOW],
    [{ expires_at: cl.some(cl.u64(NOW / 1000)) }, NOW],
    [{ deadline: cl.u64(600) }, undefined],
    [{ amount: cl.u64(NOW) }, undefined],
  ])('reads a deadline in either unit: case %#', (args, moment) => expect(rowOf(args).moment).toBe(moment));
});
