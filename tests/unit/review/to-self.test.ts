import { expect, test } from 'vitest';
import type { Review } from '../../../src/model/review.ts';
import { cl, PAYER } from '../../support/requests.ts';
import { me, proxied } from './dapp-support.ts';
import { bob, PACKAGE, PAYER_HASH, reviewOf, reviewTyped, tokenCall, typed } from './support.ts';

const toSelf = ({ risks }: Review): string | undefined => risks.find(({ id }) => id === 'to-self')?.message;
const decoy = { recipient: me, amount: cl.u256(1) };

test('a payment to oneself does not hide another reading that pays a stranger', () => {
  const json = tokenCall('transfer', { ...decoy, source_key: me, target_key: bob, token_id: cl.u64(7) });
  expect(toSelf(reviewOf(json))).toBe(
    'One recipient is the account that pays. The request names another too.',
  );
});

test('it does not promise that nothing moves, since a program may take CSPR beside it', () => {
  expect(toSelf(reviewOf(proxied(PACKAGE, 'transfer', decoy, 900n)))).toBe(
    'The recipient is the account that pays. That may be a mistake.',
  );
});

test('unknown typed data whose proceeds come to the signer is no payment to oneself', () => {
  const order = typed('Order(address recipient,uint256 amountIn)', {
    recipient: `00${PAYER_HASH}`,
    amountIn: 5,
  });
  expect(reviewTyped(order, { signer: PAYER }).risks).toEqual([]);
});
