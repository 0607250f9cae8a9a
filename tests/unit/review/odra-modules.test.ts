import { expect, test } from 'vitest';
import { cl } from '../../support/requests.ts';
import { direct } from './dapp-support.ts';
import { bob, PACKAGE, reviewOf, riskIds } from './support.ts';

const BOB = 'account bbbb…bbbb';
const role = (byte) => ({ role: cl.byteArray(byte.repeat(32)), address: bob });
const HANDOVER = ['contract-handover'];

test('a mint with an id is not worded as a fungible token’s', () => {
  const review = reviewOf(direct(PACKAGE, 'mint', { to: bob, id: cl.u256(1), amount: cl.u256(5) }));
  expect(review.headline).not.toContain('base units');
});

test.each([
  ['transfer_ownership', { new_owner: bob }, `make ${BOB} its owner`, HANDOVER],
  ['renounce_ownership', {}, 'have no owner from now on', HANDOVER],
  ['accept_ownership', {}, 'make this account its owner', []],
  ['grant_role', role('00'), `give the administrator’s role to ${BOB}`, HANDOVER],
  ['revoke_role', role('1f'), `take role 1f1f…1f1f from ${BOB}`, HANDOVER],
  ['pause', {}, 'pause its work', []],
  ['mint', { address: bob, amount: cl.u256(5) }, `create 5 base units for ${BOB}`, []],
  ['burn', { address: bob, amount: cl.u256(5) }, `destroy 5 base units held by ${BOB}`, ['burn']],
  [
    'approve',
    { approved: cl.some(bob), token_id: cl.u256(7) },
    `let ${BOB} take NFT #7`,
    ['spender-is-account'],
  ],
  [
    'approve',
    { approved: cl.none('Key'), token_id: cl.u256(7) },
    'withdraw the permission to take NFT #7',
    [],
  ],
])('%s has a sentence, case %#', (entryPoint, args, action, risks) => {
  const review = reviewOf(direct(PACKAGE, entryPoint, args));
  expect([review.headline, riskIds(review)]).toEqual([`Ask contract c8c8…c8c8 to ${action}`, risks]);
});
