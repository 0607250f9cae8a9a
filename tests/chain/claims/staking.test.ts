// What the screen says of stakes and validators, against the bids.
import { describe, expect, test } from 'vitest';
import { cl, session } from '../../support/requests.ts';
import { cspr, newAccount, VALIDATOR } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';
import { delegate, newValidator, stakeArgs } from '../support/native.ts';
import { alarms, amountIn, field, risk } from '../support/screen.ts';
import { amount, asUser, newUser } from '../support/user.ts';

const chain = await Chain.connect();
const { auction } = await chain.systemContracts();
const [picky, greedy, plain] = await Promise.all([
  newValidator(chain, { commission: 7, least: cspr(1000), most: cspr(5000) }),
  newValidator(chain, { commission: 50 }),
  newValidator(chain),
]);

async function userWithStake(validator, whole) {
  const user = await newUser(chain);
  if (whole > 0) await delegate(chain, user, validator, cspr(whole));
  return user;
}

describe.concurrent('a delegation', () => {
  test('shows the bid’s terms and the stake so far', async () => {
    const user = await userWithStake(picky, 1200);
    const { review, lost } = await user.tries(user.native('Delegate', stakeArgs(user, picky, cspr(1000))));
    const labels = ['Validator’s status', 'Validator’s commission', 'Delegation limits', 'Staked there now'];
    expect(labels.map((label) => field(review, label))).toEqual([
      'Active',
      '7%',
      '1,000 CSPR to 5,000 CSPR',
      '1,200 CSPR',
    ]);
    expect([lost, await chain.stake(picky, user)]).toEqual([amountIn(review.headline), cspr(2200)]);
  });

  test.each([
    ['to a key with no bid', newAccount(), 0, 100, 'ValidatorNotFound', /no bid/],
    ['under the bid’s least', picky, 0, 999.999, 'DelegationAmountTooSmall', /smallest.*1,000 CSPR/],
    ['that tops up by less than that', picky, 1000, 1, 'DelegationAmountTooSmall', /smallest/],
    ['over the bid’s most', picky, 0, 5000.001, 'DelegationAmountTooLarge', /largest.*5,000 CSPR/],
    ['of nothing', VALIDATOR, 0, 0, 'BondTooSmall', /fail/],
  ])('%s is warned of, and fails', async (_, validator, staked, whole, cause, warning) => {
    const user = await userWithStake(validator, staked);
    const call = session.byHash(auction, 'delegate', stakeArgs(user, validator, cspr(whole)));
    const { review, error } = await user.tries(user.deploy(call));
    expect(error).toContain(cause);
    expect(risk(review, 'validator-problem')?.message).toMatch(warning);
  });

  test.each([
    ['at the bid’s least', picky, 0, 1000, []],
    ['whose total passes the bid’s most', picky, 5000, 5000, []],
    ['under the chain’s least, to a bid that has none', VALIDATOR, 0, 100, []],
    ['at half commission', greedy, 0, 500, ['validator-problem']],
  ])('%s succeeds', async (_, validator, staked, whole, expected) => {
    const user = await userWithStake(validator, staked);
    const { review, lost } = await user.tries(
      user.native('Delegate', stakeArgs(user, validator, cspr(whole))),
    );
    expect(lost).toBe(cspr(whole));
    expect(alarms(review)).toEqual(expected);
  });

  test('from a purse is staked, unstaked and moved as the sentences say', async () => {
    const user = await newUser(chain);
    const terms = { delegator_purse: user.purseValue(), validator: cl.publicKey(plain.publicKey) };
    for (const [entryPoint, args, sentence, staked] of [
      ['delegate', amount(50_000), /^Delegate 50,000 CSPR/, 50_000],
      ['undelegate', amount(2000), /^Undelegate 2,000 CSPR/, 48_000],
      [
        'redelegate',
        { ...amount(47_600), new_validator: cl.publicKey(VALIDATOR.publicKey) },
        /^Redelegate all 48,000 CSPR/,
        0,
      ],
    ]) {
      const { review } = await user.tries(
        user.deploy(session.byHash(auction, entryPoint, { ...terms, ...args })),
      );
      expect(review.headline).toMatch(sentence);
      expect(await chain.stake(plain, user.purse)).toBe(cspr(staked));
    }
  });
});

describe.concurrent.each(['Undelegate', 'Redelegate'])('%s', (entryPoint) => {
  const args = (user, validator, whole, destination = VALIDATOR) => ({
    ...stakeArgs(user, validator, cspr(whole)),
    ...(entryPoint === 'Redelegate' && { new_validator: cl.publicKey(destination.publicKey) }),
  });

  test.each([
    [1, 1001, 1],
    [1, 1000, 1000],
    [9999, 1200, 1200],
  ])('%i of %i takes the %i that the screen says', async (whole, staked, taken) => {
    const user = await userWithStake(picky, staked);
    const { review } = await user.tries(user.native(entryPoint, args(user, picky, whole)));
    expect(await chain.stake(picky, user)).toBe(cspr(staked - taken));
    expect(amountIn(field(review, 'What goes') ?? review.headline)).toBe(cspr(taken));
  });

  test('with no stake there is warned of, and fails', async () => {
    const user = await newUser(chain);
    const { review, error } = await user.tries(user.native(entryPoint, args(user, picky, 1000)));
    expect(error).toContain('Delegator not found');
    expect(risk(review, 'validator-problem').message).toContain('Nothing is staked');
  });
});

describe.concurrent('a bid', () => {
  test.each([
    [10_001, 1, 600],
    [10_000, 10_000, 0],
  ])('of %i loses %i when 1 CSPR is withdrawn, as the sentence says', async (stake, taken, delegated) => {
    const owner = await asUser(chain, await newValidator(chain, { stake: cspr(stake) }));
    const delegator = await userWithStake(owner, 600);
    const { review } = await owner.tries(
      owner.native('WithdrawBid', { public_key: cl.publicKey(owner.publicKey), ...amount(1) }),
    );
    expect([await chain.stake(owner), await chain.stake(owner, delegator)]).toEqual([
      cspr(stake - taken),
      cspr(delegated),
    ]);
    expect(amountIn(review.headline)).toBe(cspr(taken));
  });

  test.each([
    [9999.999, true],
    [10_000, false],
  ])('of %d is warned of exactly when it fails', async (whole, fails) => {
    const user = await newUser(chain);
    const args = { public_key: cl.publicKey(user.publicKey), delegation_rate: cl.u8(5), ...amount(whole) };
    const { review, error } = await user.tries(user.native('AddBid', args));
    expect(error !== null).toBe(fails);
    expect(alarms(review)).toEqual(fails ? ['validator-problem'] : []);
  });
});
