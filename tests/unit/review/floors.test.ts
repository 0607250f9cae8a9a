import { expect, test } from 'vitest';
import type { Review } from '../../../src/model/review.ts';
import { cl } from '../../support/requests.ts';
import { direct, me, ROUTER } from './dapp-support.ts';
import { CSPR, PACKAGE, reviewOf, riskIds, TOKEN } from './support.ts';

const token = cl.hashKey(TOKEN);
const kinds = { token_type: cl.u8(0), token_id_type: cl.u8(0) };

function listing(prices: bigint[], others: object): Review {
  const entries = prices.map((price) => [cl.string('7'), cl.u512(price)]);
  const tokens = cl.map('String', 'U512', entries);
  return reviewOf(direct(PACKAGE, 'list_token', { collection: token, tokens, ...others }));
}

test('an item that is listed twice has no one price, so the sentence gives none', () => {
  expect(listing([250n * CSPR, 2n], kinds).headline).toBe('Call “list_token” on contract c8c8…c8c8');
});

test('a listing for nothing is a risk where its other arguments do not fit', () => {
  expect([riskIds(listing([0n], {})), riskIds(listing([CSPR], {}))]).toEqual([['no-minimum'], []]);
});

test.each([
  ['remove_liquidity', 'amount_b_min', ['no-minimum']],
  ['remove_liquidity_cspr', 'amount_cspr_min', ['no-minimum']],
  ['add_liquidity', 'amount_b_min', []],
])('%s with an %s of 0, where its other arguments do not fit', (name, floor, risks) => {
  expect(riskIds(reviewOf(direct(ROUTER, name, { [floor]: cl.u256(0), to: me })))).toEqual(risks);
});
