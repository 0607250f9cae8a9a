// Replays what a real node answered, and holds the review to what that node then did.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reviewTransactionAsync } from '../../src/library/api.ts';
import { alarms, amountIn, feeShown, field, risk } from '../chain/support/screen.ts';
import { questionOf, RECORDING_PATH } from '../support/recording.ts';

const { now, cases, replies } = JSON.parse(readFileSync(RECORDING_PATH, 'utf8'));

async function replay({ request }) {
  const unrecorded = [];
  const fetch = async (_url, { body }) => {
    const question = questionOf(body);
    if (!replies[question]) unrecorded.push(question);
    return new Response(replies[question]);
  };
  const options = { node: 'http://127.0.0.1:7777/rpc', scope: 'node-only', now, fetch };
  const review = await reviewTransactionAsync(request, options);
  expect(unrecorded, 'Record again, as docs/testing.md says').toEqual([]);
  return review;
}

const executed = Object.keys(cases).filter((name) => !cases[name].refusal);

test.each(Object.keys(cases))('%s is flagged exactly if the node refused it', async (name) => {
  expect(Boolean(risk(await replay(cases[name]), 'would-be-refused'))).toBe(Boolean(cases[name].refusal));
});

test.each(executed)('the fee shown for %s is the node’s cost', async (name) => {
  expect(feeShown(await replay(cases[name]))).toBe(BigInt(cases[name].cost));
});

test.each([
  ['transfer', []],
  ['transferV1', []],
  ['program', ['wasm']],
  ['delegation', []],
])('%s took the amount in its sentence', async (name, expected) => {
  const review = await replay(cases[name]);
  expect(-amountIn(review.headline)).toBe(BigInt(cases[name].balance));
  expect(alarms(review)).toEqual(expected);
});

test('undelegating 1 CSPR took the whole stake, as the sentence says', async () => {
  const review = await replay(cases.undelegation);
  expect(-amountIn(review.headline)).toBe(BigInt(cases.undelegation.stake));
  expect(field(review, 'Validator’s commission')).toBe('7%');
});

test('a token’s transfer that added a key to the account is a danger', async () => {
  const review = await replay(cases.takeover);
  expect(cases.takeover.keys).toBe(2);
  expect(review.facts.token.value).toMatchObject({ symbol: 'KELP', decimals: 9 });
  expect(risk(review, 'runs-as-account').severity).toBe('danger');
});

test('a chain is known only if the named node confirms that it serves it', async () => {
  expect(risk(await replay(cases.transfer), 'unknown-network')).toBeUndefined();
  const options = {
    node: 'http://127.0.0.1:7777/rpc',
    now,
    fetch: async () => new Response('', { status: 500 }),
  };
  expect(
    risk(await reviewTransactionAsync(cases.transfer.request, options), 'unknown-network'),
  ).toBeDefined();
});
