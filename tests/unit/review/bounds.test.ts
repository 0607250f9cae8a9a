import { describe, expect, test } from 'vitest';
import { printReview } from '../../../src/cli/print-review.ts';
import { refusalOf } from '../../support/refusal.ts';
import { cl, deploy, le, session } from '../../support/requests.ts';
import { importSection, moduleWith } from '../../support/wasm.ts';
import {
  BOB_HASH,
  bob,
  facts,
  fieldValue,
  found,
  reviewMessage,
  reviewOf,
  reviewTyped,
  riskIds,
  tokenCall,
  transfer,
  typed,
} from './support.ts';

const MIB = 2 ** 20;
const unit = cl.raw('Unit', '');
/** Limits come before the hash is checked, so these need no true one. */
const withArguments = (args) => ({ ...tokenCall('go', {}), session: session.byName('a', 'go', args) });
const tree = (depth) => (depth === 0 ? 'U8' : { Tuple3: Array(3).fill(tree(depth - 1)) });

describe('outside text takes bounded space', () => {
  const placed = (text) => [
    reviewOf(transfer({}, { chain: text }), { selectedChain: 'casper' }),
    reviewOf(
      deploy(
        session.byName(text, text, [
          [text, cl.raw('U8', '')],
          [text, unit],
        ]),
      ),
    ),
    reviewOf(tokenCall('burn', { token_hash: cl.string(text) })),
    reviewOf(tokenCall('transfer', { recipient: cl.accountKey(BOB_HASH), amount: cl.u256(1) }), {
      facts: facts({
        token: found({ name: text, symbol: text, decimals: 0 }),
        accounts: { [BOB_HASH]: found({ name: text, domain: `${'a'.repeat(240)}.example` }) },
      }),
    }),
    reviewTyped(typed('T(bool a)', { a: true }, { chain_name: text })),
  ];

  test.each(['words '.repeat(400), '\x7F'.repeat(100_000), '\x01\x02'.repeat(500), '7'.repeat(5000)])(
    'in the sentence, the network and the risks, case %#',
    (text) => {
      for (const { headline, network, risks, fields } of placed(text)) {
        expect(headline.length).toBeLessThan(160);
        expect(network.label.length).toBeLessThan(25);
        expect(network.chainName.length).toBeLessThan(70);
        for (const { message } of risks) expect(message.length).toBeLessThan(250);
        for (const { note = '' } of fields) expect(note.length).toBeLessThan(250);
      }
    },
  );

  test('while the field keeps the whole value, and an unknown network is marked as the site’s word', () => {
    const review = reviewOf(transfer({}, { chain: `Mainnet${'.'.repeat(2400)}` }));
    expect(fieldValue(review, 'Network')).toHaveLength(2407);
    expect(review.network.label).toBe(`“Mainnet${'.'.repeat(13)}…”`);
  });

  test('in a refusal', () => {
    const long = '\x01\x02'.repeat(5000);
    const cyclic = {};
    cyclic[long] = cyclic;
    const inputs = [
      cyclic,
      `{${long}`,
      withArguments({ a: cl.raw(long, '') }),
      { ...transfer(), session: { [long]: 1 } },
    ];
    for (const input of inputs) expect(refusalOf(() => reviewOf(input)).message.length).toBeLessThan(400);
  });

  test('at a terminal, where blanks shrink and nested strings are isolated too', () => {
    const tuple = cl.raw({ Tuple3: ['String', 'U8', 'U8'] }, `${cl.string('א').bytes}0109`);
    const args = { tuple, gap: cl.string(`a${' '.repeat(900)}b`), long: cl.string('x'.repeat(50_000)) };
    const review = reviewOf(tokenCall('go', args));
    const printed = printReview(review);
    expect(review.arguments[0].value).toBe('(א, 1, 9)');
    expect(printed).toContain('(\u2068א\u2069, 1, 9)');
    expect(printed).toContain('a⟨900 blanks⟩b');
    expect(printed).toContain('x… (50,000 characters; --json gives them all)');
  });
});

describe('work is bounded', () => {
  test.each([
    [() => reviewOf(withArguments(Array(150_000).fill(['a', unit]))), '300,000 objects'],
    [() => reviewOf(withArguments(Array(10_001).fill(['a', unit]))), '10,000 arguments'],
    [() => reviewOf(withArguments({ a: cl.raw(tree(10), '') })), '100,000 parts'],
    [() => reviewOf(transfer({}, { dependencies: Array(101).fill(BOB_HASH) })), '100 dependencies'],
    [() => reviewOf(transfer({}, { chain: '\x01\x02'.repeat(5001) })), '10,000 runs'],
    [
      () => reviewOf(tokenCall('go', { a: cl.list('String', Array(10_001).fill(cl.string('\0'))) })),
      '10,000 runs',
    ],
    [() => reviewOf(tokenCall('go', { a: cl.raw('Any', '00'.repeat(2 * MIB)) })), '2 MiB'],
    [
      () => reviewOf(tokenCall('go', { a: cl.raw({ List: 'Bool' }, le(3e5, 4) + '00'.repeat(3e5)) })),
      '250,000 values',
    ],
    [() => reviewMessage('\x01\x02'.repeat(MIB / 2)), '10,000 runs'],
    [() => reviewTyped(typed('T(string a)', { a: 'a\n'.repeat(10_001) })), '10,000 runs'],
  ])('case %# is refused with its limit', (review, limit) => {
    expect(refusalOf(review).message).toContain(`the limit of ${limit}`);
  });

  test('the most arguments that a call may have are all reviewed', () => {
    const review = reviewOf(tokenCall('set_associated_keys', Array(10_000).fill(['a', unit])));
    expect(review.arguments).toHaveLength(10_000);
    expect(riskIds(review)).toEqual(['account-takeover', 'duplicate-argument']);
  });

  test('a megabyte of one control character makes a small review', () => {
    expect(fieldValue(reviewMessage('\x01'.repeat(MIB)), 'Message')).toBe(`⟨U+0001 ×${MIB}⟩`);
  });

  test('a foreign site cannot hide behind many of the asker’s own', () => {
    const own = (count) => Array.from({ length: count }, (_, index) => `Sign in to s${index}.app.example\n`);
    const risks = (lines) => riskIds(reviewMessage(lines.join(''), { origin: 'https://app.example' }));
    expect(risks(own(100))).toEqual([]);
    expect(risks([...own(100), 'Sign in to bank.example'])).toEqual(['foreign-sign-in']);
  });

  test('a module with a flood of imports is unreadable', () => {
    const code = moduleWith(importSection(Array(1001).fill(['env', 'x'])));
    expect(riskIds(reviewOf(deploy(session.wasm(Buffer.from(code).toString('hex'), { bob }))))).toContain(
      'unreadable-wasm',
    );
  });
});
