import { describe, expect, test } from 'vitest';
import { cl, deploy, session } from '../../support/requests.ts';
import { wasmHex } from '../../support/wasm.ts';
import { onChain } from './chain-rules.ts';
import { ROUTER } from './dapp-support.ts';
import { KELP, ran } from './outcome-support.ts';
import { PACKAGE, reviewOf, riskIds, tokenCall } from './support.ts';

const motes = (whole) => BigInt(Math.round(whole * 1e9));
const warning = ({ risks }) => risks.find(({ id }) => id === 'high-fee')?.message;
const program = (fee, args = {}) => deploy(session.wasm(wasmHex('call_contract'), args), { fee: motes(fee) });
const deposit = (whole) => ({ amount: cl.u512(motes(whole)) });

describe('with no dry run', () => {
  test.each([
    [
      'a call whose fee is a deposit',
      tokenCall('deposit', {}, { fee: motes(402.5) }),
      /402.5 CSPR is far more/,
    ],
    [
      'a call that names the deposit too',
      tokenCall('deposit', deposit(100), { fee: motes(103) }),
      /include the request’s 100 CSPR/,
    ],
    ['a program that does', program(505, deposit(500)), /include the request’s 500 CSPR/],
  ])('%s is warned of', (_, request, words) => {
    expect(warning(reviewOf(request))).toMatch(words);
  });

  test.each([
    ['a large install', program(800)],
    ['a large deposit for a small fee', program(15, deposit(500))],
    ['a deposit that happens to equal its fee', program(50, deposit(50))],
    ['a deposit too small to waste much', program(25, deposit(20))],
    ['an install that is given some CSPR', program(500, deposit(100))],
    [
      'a new pool on a known exchange',
      deploy(session.packageByHash(ROUTER, null, 'add_liquidity', {}), { fee: motes(500) }),
    ],
  ])('%s is not', (_, request) => {
    expect(warning(reviewOf(request))).toBeUndefined();
  });
});

describe('after a dry run', () => {
  const install = { kind: 'install', version: 1, isUpgrade: false, ...KELP };

  /** The network keeps a quarter of what goes unused. */
  const costing = (fee, gas, changes) =>
    ran(program(fee), changes, { gas: String(motes(gas)), cost: String(motes(gas + (fee - gas) / 4)) });

  test.each([
    [505, 1.4, [], /needs only 1.4 CSPR of gas, yet it costs 127.3 CSPR/],
    [41.4, 1.4, [], undefined],
    [41.5, 1.4, [], /needs only/],
    [100, 50, [], /needs only/],
    [500, 335, [install], undefined],
    [800, 430, [install], undefined],
    [800, 100, [install], /needs only/],
  ])('a fee of %d for %d of gas (%#)', (fee, gas, changes, words) => {
    expect(warning(costing(fee, gas, changes))).toEqual(words && expect.stringMatching(words));
  });
});

describe('a fee that the node refuses', () => {
  const request = deploy(session.packageByHash(PACKAGE, null, 'go', {}), { fee: motes(1) });
  const reason = 'The network takes no payment under 2.5 CSPR.';
  const outcome = { status: 'fails', reason, changes: [], unexplained: [] };

  test('is one warning', () => {
    expect(riskIds(reviewOf(request, { ...onChain(), outcome }))).toEqual(['would-be-refused']);
  });

  test('is still one where only the dry run knows', () => {
    expect(reviewOf(request, { outcome }).risks).toMatchObject([
      { id: 'would-fail', message: `${reason} The network would refuse it as it is.` },
    ]);
  });
});
