import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { reviewTransaction } from '../../../src/library/index.ts';
import { leafPaths, SAMPLE_REQUESTS, withChange } from '../../support/mutations.ts';
import { refusalOf } from '../../support/refusal.ts';
import { cl, deploy, NOW, PAYER, session } from '../../support/requests.ts';

const json = deploy(session.packageByHash('AB'.repeat(32), null, 'go', { count: cl.u8(7) }));

test('the public shape', () => {
  const review = reviewTransaction(JSON.stringify(json), { now: NOW, signer: PAYER.toUpperCase() });
  expect(review).toMatchObject({
    hash: json.hash,
    format: 'Deploy',
    arguments: [{ name: 'count', type: 'U8', value: '7' }],
    risks: [],
  });
  expect(review.fields.slice(0, 4).map(({ label, value }) => [label, value])).toEqual([
    ['Type', 'Contract call'],
    ['Contract Package', 'ab'.repeat(32)],
    ['Contract Version', 'latest'],
    ['Entry point', 'go'],
  ]);
  expect(JSON.parse(JSON.stringify(review))).toEqual(review);
});

test('the clock and the signer are options', () => {
  const riskIds = (options) => reviewTransaction(json, options).risks.map(({ id }) => id);
  expect(riskIds({ now: NOW + 86_400_000 })).toEqual(['expired']);
  expect(riskIds({ now: NOW, signer: `01${'b2'.repeat(32)}` })).toEqual(['other-account']);
  expect(refusalOf(() => riskIds({ signer: 'me' })).message).toContain('"signer"');
  expect(refusalOf(() => riskIds({ now: 'today' })).message).toContain('"now"');
});

describe('any input gives a review or a coded refusal', () => {
  function expectReviewOrRefusal(input) {
    let outcome = '';
    try {
      outcome = reviewTransaction(input, { now: NOW }).format;
    } catch (error) {
      outcome = error.code ?? error;
    }
    expect(['Deploy', 'TransactionV1', 'malformed', 'hash-mismatch', 'unsupported', 'too-large']).toContain(
      outcome,
    );
  }
  const anything = fc.anything({
    withBigInt: true,
    withNullPrototype: true,
    withTypedArray: true,
    stringUnit: 'binary',
  });

  test('arbitrary values and text', () => {
    fc.assert(fc.property(fc.oneof(anything, fc.json(), fc.string()), expectReviewOrRefusal), {
      seed: 4,
      numRuns: 1000,
    });
  });

  test('an arbitrary value at any place in a good request', () => {
    const places = SAMPLE_REQUESTS.flatMap((request) =>
      leafPaths(request).flatMap((path) => path.map((_, index) => [request, path.slice(0, index + 1)])),
    );
    const property = fc.property(fc.constantFrom(...places), anything, ([request, path], value) =>
      expectReviewOrRefusal(withChange(request, path, () => value)),
    );
    fc.assert(property, { seed: 5, numRuns: 3000 });
  });
});
