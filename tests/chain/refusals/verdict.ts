import { expect } from 'vitest';
import { signed } from '../support/accounts.ts';
import { risk, screenOf } from '../support/screen.ts';

/**
 * Holds the screen to the node, both ways. `expected` is `runs`; or the node's code for its refusal, or `fails` where
 * it takes the request and charges for nothing, and then words of the screen's reason.
 */
export async function expectAgreement(
  chain,
  request,
  signer,
  [verdict, reason, ending = /would refuse this/],
) {
  const warning = risk(await screenOf(chain, request, signer), 'would-be-refused')?.message;
  const refusal = await chain.refusalOf(signed(request, signer));
  if (verdict !== 'runs' && verdict !== 'fails') {
    expect(refusal).toContain(verdict);
    expect(warning).toMatch(reason);
    expect(warning).toMatch(ending);
    return;
  }
  expect(refusal).toBeUndefined();
  const { error_message: error } = await chain.resultOf(request);
  if (verdict === 'runs') {
    expect([error, warning]).toEqual([null, undefined]);
    return;
  }
  expect(error).not.toBeNull();
  expect(warning).toMatch(reason);
  expect(warning).toMatch(/charge the fee/);
}
