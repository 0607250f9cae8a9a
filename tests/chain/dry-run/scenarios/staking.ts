import { expect } from 'vitest';
import { argumentsHex, cl } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { installContract, urefValue } from '../../support/contracts.ts';
import { newValidator, stakeArgs } from '../../support/native.ts';
import { call, motes, NO_ID, program, take, text, urefSlot } from './programs.ts';

const NATIVE = {
  delegate: 'Delegate',
  undelegate: 'Undelegate',
  redelegate: 'Redelegate',
  add_bid: 'AddBid',
  withdraw_bid: 'WithdrawBid',
};

/** The same steps, as native calls and as calls of the auction contract. */
const staking = (isNative) => async (chain) => {
  const { auction } = await chain.systemContracts();
  const request = (payer, name, args) =>
    isNative
      ? chain.transactionV1(payer, 'Native', NATIVE[name], args)
      : call(chain, payer, { contractHash: auction }, name, args, 3);
  const payer = await chain.fundedAccount(cspr(8000));
  const [validator, other] = [await newValidator(chain, { most: cspr(9000) }), await newValidator(chain)];
  const stake = (name, amount, more = {}) =>
    request(payer, name, { ...stakeArgs(payer, validator, cspr(amount)), ...more });
  const key = ({ publicKey }) => cl.publicKey(publicKey);

  await chain.fails(/DelegatorNotFound|Delegator not found/, stake('undelegate', 1), payer);
  expect(await chain.changes(stake('delegate', 2000), payer)).toMatchObject([
    { kind: 'stake', amount: '2000000000000', held: '0', validator: validator.publicKey },
    { kind: 'cspr', amount: '-2000000000000', parties: [] },
  ]);
  await chain.run(stake('delegate', 500 + chain.below(100)), payer);
  expect((await chain.fails(/TooSmall/, stake('delegate', 499), payer)).reason).toMatch(/under the least/);
  await chain.fails(/BondTooSmall/, stake('delegate', 0), payer);
  await chain.fails(/TooLarge/, stake('delegate', 9001), payer);
  await chain.fails(/TransferToDelegatorPurse|Mint error: 0/, stake('delegate', 8999), payer);
  await chain.fails(
    /ValidatorNotFound/,
    stake('delegate', 500, { validator: key(chain.newAccount()) }),
    payer,
  );
  await chain.fails(/InvalidContext/, stake('delegate', 500, { delegator: key(other) }), payer);
  expect(await chain.changes(stake('undelegate', 100), payer)).toMatchObject([
    { kind: 'stake', amount: '-100000000000' },
  ]);
  expect(await chain.changes(stake('redelegate', 700, { new_validator: key(other) }), payer)).toMatchObject([
    { amount: '-700000000000', movesTo: other.publicKey },
  ]);
  await chain.fails(
    /Redelegation/,
    stake('redelegate', 1, { new_validator: key(chain.newAccount()) }),
    payer,
  );
  const [all] = await chain.changes(stake('undelegate', 1400), payer);
  expect(all.amount).toBe(`-${all.held}`);

  const bid = (name, amount, rate = 7) =>
    request(other, name, {
      public_key: key(other),
      amount: cl.u512(cspr(amount)),
      ...(name === 'add_bid' && { delegation_rate: cl.u8(rate) }),
    });
  await chain.run(bid('add_bid', 300), other);
  await chain.fails(/RateTooLarge/, bid('add_bid', 1, 101), other);
  expect(await chain.changes(bid('withdraw_bid', 50), other)).toMatchObject([
    { kind: 'stake', amount: '-50000000000' },
  ]);
  expect((await chain.unknown(/delegators/, bid('withdraw_bid', 15_000), other)).changes).toMatchObject([
    { amount: '-20250000000000' },
  ]);
};

export const nativeStaking = staking(true);
export const stakingByContract = staking(false);

export async function stakingByCode(chain) {
  const { auction } = await chain.systemContracts();
  const [payer, validator] = [await chain.fundedAccount(), await newValidator(chain)];
  const delegate = (code) => [
    code.host(
      'call_contract',
      auction,
      text('delegate'),
      argumentsHex(stakeArgs(payer, validator, cspr(600))),
      code.room(4),
    ),
    take(code),
  ];
  const limit = (amount) => ({ amount: cl.u512(cspr(amount)) });
  // Each delegation has the whole limit.
  const twice = program(chain, payer, (code) => [delegate(code), delegate(code)], limit(600), 9);
  expect(await chain.changes(twice, payer)).toMatchObject([
    { amount: '1200000000000' },
    { amount: '-1200000000000' },
  ]);
  await chain.fails(/Mint error: 21/, program(chain, payer, delegate, limit(599)), payer);
  const broker = await installContract(chain, payer, {
    name: 'broker',
    entryPoints: { stake: { body: delegate } },
  });
  await chain.fails(/InvalidContext/, call(chain, payer, broker, 'stake', limit(600)), payer);

  const fillPurse = (code) => {
    const [main, purse] = [urefSlot(code), urefSlot(code)];
    return [
      code.host('get_main_purse', main.at),
      code.host('create_purse', purse.uref),
      code.host('put_key', text('pool'), purse.key),
      code.host('transfer_from_purse_to_purse', main.uref, purse.uref, motes(3000), NO_ID),
    ];
  };
  await chain.run(program(chain, payer, fillPurse, limit(3000)), payer);
  const delegator_purse = urefValue(await chain.namedKey(payer, 'pool'));
  const fromPurse = (name, amount) =>
    call(chain, payer, { contractHash: auction }, name, {
      delegator_purse,
      validator: cl.publicKey(validator.publicKey),
      ...limit(amount),
    });
  expect(await chain.changes(fromPurse('delegate', 2000), payer)).toMatchObject([
    { kind: 'stake' },
    { amount: '-2000000000000' },
  ]);
  await chain.run(fromPurse('undelegate', 600), payer);
  await chain.fails(
    /MissingArgument/,
    call(chain, payer, { contractHash: auction }, 'delegate', limit(1)),
    payer,
  );
}
