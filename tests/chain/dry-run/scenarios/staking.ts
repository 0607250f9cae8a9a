import { expect } from 'vitest';
import { argumentsHex, cl } from '../../../support/requests.ts';
import { cspr } from '../../support/accounts.ts';
import { installContract, urefValue } from '../../support/contracts.ts';
import { newValidator, stakeArgs } from '../../support/native.ts';
import { CORE } from '../seeded-chain.ts';
import { call, motes, NO_ID, program, take, text, urefSlot } from './programs.ts';

const NATIVE = {
  delegate: 'Delegate',
  undelegate: 'Undelegate',
  redelegate: 'Redelegate',
  add_bid: 'AddBid',
  withdraw_bid: 'WithdrawBid',
};

/** Builds a request as a native call, or as a call of the auction contract. */
async function auctionRequests(chain, isNative) {
  const { auction } = await chain.systemContracts();
  return (payer, name, args) =>
    isNative
      ? chain.transactionV1(payer, 'Native', NATIVE[name], args)
      : call(chain, payer, { contractHash: auction }, name, args, 3);
}

const key = ({ publicKey }) => cl.publicKey(publicKey);

const staking = (isNative) => async (chain) => {
  const request = await auctionRequests(chain, isNative);
  const payer = await chain.fundedAccount(cspr(8000));
  const [validator, other] = [await newValidator(chain, { most: cspr(9000) }), await newValidator(chain)];
  const stake = (name, amount, more = {}) =>
    request(payer, name, { ...stakeArgs(payer, validator, cspr(amount)), ...more });

  expect((await chain.fails(/TooSmall/, stake('delegate', 499), payer)).reason).toMatch(/under the least/);
  await chain.fails(isNative ? /Delegator not found/ : /DelegatorNotFound/, stake('undelegate', 1), payer);
  expect(await chain.changes(stake('delegate', 2000), payer)).toMatchObject([
    { kind: 'stake', amount: '2000000000000', held: '0', validator: validator.publicKey },
    { kind: 'cspr', amount: '-2000000000000', parties: [] },
  ]);
  await chain.run(stake('delegate', 500 + chain.below(100)), payer);
  await chain.fails(/BondTooSmall/, stake('delegate', 0), payer);
  await chain.fails(/TooLarge/, stake('delegate', 9001), payer);
  await chain.fails(isNative ? /TransferToDelegatorPurse/ : /Mint error: 0/, stake('delegate', 6000), payer);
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
  expect(await chain.changes(bid('withdraw_bid', 20_000), other)).toMatchObject([
    { amount: '-20250000000000' },
  ]);
};

export const nativeStaking = staking(true);
export const stakingByContract = staking(false);

/** Each step's result differs between protocols, or lies beside one that does, so only the node says what is right. */
const limits = (isNative) => async (chain) => {
  const request = await auctionRequests(chain, isNative);
  const [payer, owner] = [await chain.fundedAccount(), await chain.fundedAccount()];
  const bid = (amount, { rate = 5, least, most, slots } = {}) =>
    chain.send(
      request(owner, 'add_bid', {
        public_key: key(owner),
        amount: cl.u512(cspr(amount)),
        delegation_rate: cl.u8(rate),
        ...(least && { minimum_delegation_amount: cl.u64(cspr(least)) }),
        ...(most && { maximum_delegation_amount: cl.u64(cspr(most)) }),
        ...(slots && { reserved_slots: cl.u32(slots) }),
      }),
      owner,
    );
  const withdraw = (amount) =>
    chain.send(
      request(owner, 'withdraw_bid', { public_key: key(owner), amount: cl.u512(cspr(amount)) }),
      owner,
    );

  await bid(499);
  await bid(900, { least: 1000, most: 3000 });
  for (const amount of [999, 3001, 1000, 1, 2000, 1999, 0.001])
    await chain.send(request(payer, 'delegate', stakeArgs(payer, owner, cspr(amount))), payer);
  await bid(1);
  await bid(1, { rate: CORE.minimum_delegation_rate - 1 });
  await bid(1, { rate: CORE.minimum_delegation_rate });
  await bid(1, { least: 600 });
  await bid(1, { most: 9000 });
  if (chain.protocol !== '2.0.3') {
    await bid(1, { least: 9001 });
    await bid(1, { most: 599 });
    await withdraw(906.001);
  }
  // A node refuses a native call with limits outside the network's.
  if (!isNative) await bid(1, { least: 499 });
  await bid(1, { slots: 2 });
  await withdraw(0);
};

export const nativeStakeLimits = limits(true);
export const stakeLimitsByContract = limits(false);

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
