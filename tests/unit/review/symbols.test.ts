import { expect, test } from 'vitest';
import { cl } from '../../support/requests.ts';
import { bob, facts, found, reviewOf, riskIds, tokenCall } from './support.ts';

test.each([
  ...['CSPR™', 'Casper℠', 'WCSPR™', '🅲🆂🅿🆁', '🅒🅢🅟🅡', '🇨 🇸 🇵 🇷'].map((symbol) => [symbol, ['impersonation']]),
  ['KELP™', []],
  ['🅺🅴🅻🅿', []],
])('the symbol %s raises %j', (symbol, risks) => {
  const json = tokenCall('transfer', { recipient: bob, amount: cl.u256(500) });
  expect(riskIds(reviewOf(json, { facts: facts({ token: found({ symbol, decimals: 0 }) }) }))).toEqual(risks);
});
