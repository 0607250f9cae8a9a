// What the screen says of stakes and validators, against the bids.
import { describe, expect, test } from 'vitest';
import { cl, session } from '../../support/requests.ts';
import { PROTOCOL } from '../network/tools.ts';
import { cspr, newAccount, VALIDATOR } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';
import { delegate, newValidator, stakeArgs } from '../support/native.ts';
import { alarms, amountIn, field, risk } from '../support/screen.ts';
import { amount, asUser, newUser } from '../support/user.ts';

const chain = await Chain.connect();
const isOld = PROTOCOL === '2.0.3';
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
    isOld
      ? ['that tops up by less than that', picky, 1000, 1, 'DelegationAmountTooSmall', /smallest/]
      : [
          'whose total passes the bid’s most',
          picky,
          4000,
          1000.001,
          'DelegationAmountTooLarge',
          /4,000 CSPR is staked/,
        ],
    ['that tops up by nothing', picky, 1000, 0, 'BondTooSmall', /fail/],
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
    isOld
      ? ['whose total passes the bid’s most', picky, 5000, 5000, []]
      : ['that tops up by less than that', picky, 1000, 1, []],
    ['whose total is the bid’s most', picky, 4000, 1000, []],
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
    expect(amountIn(review.headline)).toBe(cspr(taken));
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
    [501, 1, 600],
    [500, 500, 0],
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

  test('that is overdrawn goes whole, or fails, as the screen says', async () => {
    const owner = await asUser(chain, await newValidator(chain, { stake: cspr(700) }));
    const args = { public_key: cl.publicKey(owner.publicKey), ...amount(3000) };
    const { review, error } = await owner.tries(owner.native('WithdrawBid', args));
    expect([error !== null, await chain.stake(owner)]).toEqual(isOld ? [false, 0n] : [true, cspr(700)]);
    expect(review.headline).toMatch(isOld ? /^Withdraw all 700 CSPR/ : /^Withdraw 3,000 CSPR/);
    expect(alarms(review)).toEqual(isOld ? [] : ['validator-problem']);
    expect(field(review, 'What goes') !== undefined).toBe(isOld);
  });

  test.each([
    [5000, false],
    [5001, !isOld],
  ])(
    'whose least of %d meets the most of 5,000 that it keeps is warned of exactly when it fails',
    async (least, fails) => {
      const owner = await asUser(chain, await newValidator(chain, { most: cspr(5000) }));
      const { review, error } = await owner.tries(
        owner.native('AddBid', {
          public_key: cl.publicKey(owner.publicKey),
          delegation_rate: cl.u8(5),
          minimum_delegation_amount: cl.u64(cspr(least)),
          ...amount(1),
        }),
      );
      expect([error !== null, alarms(review)]).toEqual([fails, fails ? ['validator-problem'] : []]);
    },
  );

  test.each([
    [499.999, true],
    [500, false],
  ])('of %d is warned of exactly when it fails', async (whole, fails) => {
    const user = await newUser(chain);
    const args = { public_key: cl.publicKey(user.publicKey), delegation_rate: cl.u8(5), ...amount(whole) };
    const { review, error } = await user.tries(user.native('AddBid', args));
    expect(error !== null).toBe(fails);
    expect(alarms(review)).toEqual(fails ? ['validator-problem'] : []);
  });
});
