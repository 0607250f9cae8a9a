import { expect, test } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { subjectsOf } from '../../../src/review/index.ts';
import { cl, deploy, NOW, PAYER, session } from '../../support/requests.ts';
import { PROXY_CODE, proxied, proxyArguments } from './dapp-support.ts';
import { asRequest, BOB, CSPR, facts, found, PACKAGE, reviewOf, riskIds } from './support.ts';

const stake = { delegator: cl.publicKey(PAYER), validator: cl.publicKey(BOB), amount: cl.u512(600n * CSPR) };

test('the validator of a staking call is looked up through a proxy too', () => {
  const subjects = subjectsOf(asRequest(proxied(PACKAGE, 'undelegate', stake)), { now: NOW });
  expect(subjects?.staking?.validators).toEqual([BOB]);
});

test.each([
  [700n, ['wasm']],
  [500n, ['wasm', 'insufficient-balance']],
])('a proxied delegation counts once against a balance of %s CSPR', (balance, risks) => {
  const args = { ...proxyArguments(PACKAGE, 'delegate', stake), amount: stake.amount };
  const known = facts({
    balance: found(String(balance * CSPR)),
    contract: found({ contractHash: KNOWN_CHAINS.get('casper')?.auctionContract }),
  });
  expect(riskIds(reviewOf(deploy(session.wasm(PROXY_CODE, args)), { facts: known }))).toEqual(risks);
});
