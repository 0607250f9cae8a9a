// What the screen says of transfers, burns and fees, against the balances.
import { describe, expect, test } from 'vitest';
import { cl, session } from '../../support/requests.ts';
import { PROTOCOL } from '../network/tools.ts';
import { cspr, newAccount, VALIDATOR } from '../support/accounts.ts';
import { Chain, feeOf } from '../support/chain.ts';
import { idleCode, sessionCode } from '../support/code.ts';
import { stakeArgs, transferArgs, transferSession } from '../support/native.ts';
import { alarms, amountIn, feeShown, risk } from '../support/screen.ts';
import { amount, newUser } from '../support/user.ts';

const { reviewTransactionAsync } = await import('../../../lib/api.js');

const chain = await Chain.connect();
const isOld = PROTOCOL === '2.0.3';
const { mint } = await chain.systemContracts();

describe.concurrent('a transfer', () => {
  test.each([
    ['with no source', () => ({})],
    ['whose source is an empty Option', () => ({ source: cl.none('URef') })],
    ['whose source is an Option of the main purse', (user) => ({ source: cl.some(user.purseValue()) })],
    ['whose source is the main purse', (user) => ({ source: user.purseValue() })],
    ['to an account hash', (_, recipient) => ({ target: cl.byteArray(recipient.accountHash) })],
    ['to a Key', (_, recipient) => ({ target: cl.accountKey(recipient.accountHash) })],
  ])('%s sends what the sentence says, with no warning', async (_, more) => {
    const [user, recipient] = [await newUser(chain), newAccount()];
    const call = transferSession(recipient, cspr(50_000), more(user, recipient));
    const { review, lost } = await user.tries(user.deploy(call));
    expect(review.headline).toMatch(/^Send 50,000 CSPR/);
    expect([lost, await chain.balance(recipient)]).toEqual([cspr(50_000), cspr(50_000)]);
    expect(alarms(review)).toEqual([]);
  });

  test.each([
    ['the account of zeros', cl.byteArray('00'.repeat(32))],
    ['the system’s key', cl.publicKey('00')],
  ])('to %s goes through, and is a danger', async (_, target) => {
    const user = await newUser(chain);
    const { review, lost } = await user.tries(user.deploy(transferSession(user, cspr(25), { target })));
    expect(lost).toBe(cspr(25));
    expect(risk(review, 'unspendable-recipient').severity).toBe('danger');
  });

  test('to oneself fails and costs the fee, as the screen says', async () => {
    const user = await newUser(chain);
    const { review, result, lost, error } = await user.tries(user.deploy(transferSession(user, cspr(25))));
    expect([error, lost, feeOf(result)]).toEqual(['Invalid purse', 0n, feeShown(review)]);
    expect(risk(review, 'to-self').message).toMatch(/fail/);
  });

  test.each([
    [9.9, false],
    [9.901, true],
  ])('of %d from 10 CSPR is called too much exactly when it fails', async (whole, fails) => {
    const user = await newUser(chain, 10);
    const { review, error } = await user.tries(
      user.deploy(transferSession(newAccount(), cspr(whole)), { fee: 3 }),
    );
    expect(error !== null).toBe(fails);
    expect(alarms(review)).toEqual(fails ? ['insufficient-balance'] : []);
  });
});

describe.concurrent('a burn', () => {
  const onMint = (user, args) =>
    user.deploy(session.byHash(mint, 'burn', { purse: user.purseValue(), ...args }));

  test.each([
    ['on the mint', (user) => onMint(user, amount(50_000))],
    ['dressed as an NFT’s', (user) => onMint(user, { ...amount(50_000), token_id: cl.u64(1) })],
    ['as a native call', (user) => user.native('Burn', amount(50_000), { fee: 0.1 })],
  ])('%s destroys its amount, and the stated fee once more', async (_, build) => {
    const user = await newUser(chain);
    const { review, lost } = await user.tries(build(user));
    expect(review.headline).toMatch(/^Destroy 50,000 CSPR/);
    expect(lost).toBe(amountIn(review.headline) + feeShown(review));
    expect(risk(review, 'burn').message).toMatch(/fee/);
  });

  test.each([
    ['on the mint', (user) => onMint(user, amount(500))],
    ['as a native call', (user) => user.native('Burn', amount(500), { fee: 0.1 })],
  ])('%s of more than the balance fails, yet empties the purse', async (_, build) => {
    const user = await newUser(chain, 100);
    const { review, error } = await user.tries(build(user));
    // Nothing is left of which to burn the fee.
    expect([error, await chain.balance(user)]).toEqual(['HandlePayment error: Arithmetic overflow', 0n]);
    expect(review.risks.map(({ message }) => message).join(' ')).toMatch(/empties the balance/);
  });
});

describe.concurrent('the fee', () => {
  test.each([0, 0.001, 3, 15_999.9])(
    'of a Deploy’s transfer that states %d is the fixed one',
    async (fee) => {
      const user = await newUser(chain, 100);
      const { review, result } = await user.tries(
        user.deploy(transferSession(newAccount(), cspr(5)), { fee }),
      );
      expect([feeShown(review), feeOf(result)]).toEqual([cspr(0.1), cspr(0.1)]);
      expect(alarms(review)).toEqual([]);
    },
  );

  test.each([
    ['Transfer', isOld ? 7 : 0.1, () => transferArgs(newAccount(), cspr(5))],
    ['Delegate', 7, (user) => stakeArgs(user, VALIDATOR, cspr(500))],
  ])('of a TransactionV1’s native %s that states 7 is %d', async (entryPoint, cost, args) => {
    const user = await newUser(chain);
    const { review, result } = await user.tries(user.native(entryPoint, args(user), { fee: 7 }));
    expect([feeShown(review), feeOf(result)]).toEqual([cspr(cost), cspr(cost)]);
  });

  test('of 3 beside 99 from 100 CSPR is called too much exactly when it fails', async () => {
    const user = await newUser(chain, 100);
    const request = user.native('Transfer', transferArgs(newAccount(), cspr(99)), { fee: 3 });
    const { review, error } = await user.tries(request);
    expect([error !== null, alarms(review)]).toEqual([isOld, isOld ? ['insufficient-balance'] : []]);
  });

  test.each([
    [42, false],
    [43, true],
    [505, true],
  ])(
    'of %d for next to no gas is warned of exactly when over 10 CSPR is kept for nothing',
    async (fee, isHigh) => {
      const user = await newUser(chain);
      const code = sessionCode((each) => [each.host('create_purse', each.room(33), 33)]);
      const request = user.code(code, {}, { fee });
      const review = await reviewTransactionAsync(request, {
        node: chain.url,
        scope: 'node-only',
        dryRun: true,
      });
      const result = await chain.run(request, user);
      expect(feeOf(result) - BigInt(result.consumed) > cspr(10)).toBe(isHigh);
      expect(alarms(review).includes('high-fee')).toBe(isHigh);
    },
  );

  test('of code is a ceiling, since most of what goes unused comes back', async () => {
    const user = await newUser(chain);
    const { review, result, lost } = await user.tries(user.code(idleCode(), {}, { fee: 4 }));
    expect([BigInt(result.cost), lost]).toEqual([feeShown(review), 0n]);
    expect(BigInt(result.refund)).toBe(((cspr(4) - BigInt(result.consumed)) * 3n) / 4n);
  });
});
