import { expect, test } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { cl, deploy, PAYER, session } from '../../support/requests.ts';
import { BOB, bob, facts, found, reviewOf, riskIds } from './support.ts';

const { mintContract: mint, auctionContract: auction } = KNOWN_CHAINS.get('casper') ?? {};
const mistyped = { delegator: cl.publicKey(PAYER), validator: cl.publicKey(BOB), amount: cl.u64(5) };

test.each([
  ['burn', mint, { token_id: cl.u64(1) }, ['burn', 'missing-argument']],
  ['transfer', mint, { recipient: bob, amount: cl.u256(5) }, ['missing-argument']],
  ['delegate', auction, mistyped, ['missing-argument']],
  ['revoke', mint, { token_id: cl.u64(1) }, []],
])('“%s” under an alias that a node confirms reads as it does by hash', (name, contractHash, args, risks) => {
  const review = reviewOf(deploy(session.byName('m', name, args)), {
    facts: facts({ contract: found({ contractHash }) }),
  });
  const byHash = reviewOf(deploy(session.byHash(contractHash, name, args)));
  expect(review.headline.split(' on ')[0]).toBe(byHash.headline.split(' on ')[0]);
  expect(riskIds(review)).toEqual(risks);
});
