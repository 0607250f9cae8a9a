// Transfers and staking.
import { cl, session } from '../../support/requests.ts';
import { cspr } from './accounts.ts';

export const transferArgs = ({ publicKey }, motes) => ({
  amount: cl.u512(motes),
  target: cl.publicKey(publicKey),
  id: cl.none('U64'),
});

export const transferSession = (recipient, motes, more = {}) =>
  session.transfer({ ...transferArgs(recipient, motes), ...more });

export const stakeArgs = (delegator, validator, motes) => ({
  delegator: cl.publicKey(delegator.publicKey),
  validator: cl.publicKey(validator.publicKey),
  amount: cl.u512(motes),
});

export const delegate = (chain, delegator, validator, motes) =>
  chain.run(
    chain.transactionV1(delegator, 'Native', 'Delegate', stakeArgs(delegator, validator, motes)),
    delegator,
  );

/** A new account with a bid. `least` and `most` bound a delegation, in motes. */
export async function newValidator(chain, { stake = cspr(20_000), commission = 5, least, most } = {}) {
  const validator = await chain.fundedAccount();
  const args = {
    public_key: cl.publicKey(validator.publicKey),
    delegation_rate: cl.u8(commission),
    amount: cl.u512(stake),
    ...(least && { minimum_delegation_amount: cl.u64(least) }),
    ...(most && { maximum_delegation_amount: cl.u64(most) }),
  };
  await chain.run(chain.transactionV1(validator, 'Native', 'AddBid', args), validator);
  return validator;
}
