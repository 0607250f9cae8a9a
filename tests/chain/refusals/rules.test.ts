// `would-be-refused` against the chainspec's rules, on both sides of each bound.
import { describe, expect, test } from 'vitest';
import { argumentsHex, cl, session, target } from '../../support/requests.ts';
import { judge } from '../codec/compare.ts';
import { cspr, newAccount, signed, VALIDATOR } from '../support/accounts.ts';
import { Chain } from '../support/chain.ts';
import { idleCode } from '../support/code.ts';
import { stakeArgs, transferArgs } from '../support/native.ts';
import { risk, screenOf } from '../support/screen.ts';
import { amount, newUser } from '../support/user.ts';
import { expectAgreement } from './verdict.ts';

const chain = await Chain.connect();
const HASH = 'ab'.repeat(32);
const TWO_HOURS = 7_200_000;
const IDLE = idleCode();

const payment = (more) => JSON.parse(JSON.stringify({ ...transferArgs(newAccount(), cspr(5)), ...more }));
const transfer = (more, options?) => (user) => user.deploy(session.transfer(payment(more)), options);
const transferV1 = (more, options?) => (user) => user.native('Transfer', payment(more), options);
const delegation = (more, options?) => (user) =>
  user.native(
    'Delegate',
    JSON.parse(JSON.stringify({ ...stakeArgs(user, VALIDATOR, cspr(500)), ...more })),
    options,
  );
const bid = (more) => (user) =>
  user.native('AddBid', {
    public_key: cl.publicKey(user.publicKey),
    delegation_rate: cl.u8(5),
    ...amount(10_000),
    ...more,
  });
const limited = (changes) => ({
  pricing: {
    PaymentLimited: { payment_amount: 1e8, gas_price_tolerance: 1, standard_payment: true, ...changes },
  },
});

/** The arguments, with one more that brings them to so many bytes. */
function padded(size, args = {}) {
  const withPadding = (length) => ({ ...args, padding: cl.bytes('00'.repeat(length)) });
  return withPadding(size - argumentsHex(withPadding(0)).length / 2);
}

/** A request of so many bytes once it is signed, as casper-types counts them. */
const sized = (size, build) => (user) => {
  const trial = signed(build(user, idleCode(size - 2000)), user);
  const [{ size: trialSize }] = judge([{ [trial.header ? 'Deploy' : 'Version1']: trial }]);
  return build(user, idleCode(size - 2000 + size - trialSize));
};
const asDeploy = (user, module) => user.code(module);
const asV1 = (user, module) => user.codeV1(module);

// biome-ignore format: a table
const CASES = [
  ['the least transfer', transfer(amount(2.5)), 'runs'],
  ['a mote less', transfer({ amount: cl.u512(cspr(2.5) - 1n) }), 'InsufficientTransferAmount', /least transfer is 2.5 CSPR/],
  ['the least V1 transfer', transferV1(amount(2.5)), 'runs'],
  ['a V1 transfer of 1 CSPR', transferV1(amount(1)), 'InsufficientTransferAmount', /least transfer/],
  ['a transfer with no id', transfer({ id: undefined }), 'runs'],
  ['a V1 transfer with no id', transferV1({ id: undefined }), 'runs'],
  ['a transfer with no target', transfer({ target: undefined }), 'MissingTransferTarget', /missing/],
  ['a transfer of a U64', transfer({ amount: cl.u64(cspr(5)) }), 'FailedToParseTransferAmount', /wrong type/],
  ['a transfer with a bare id', transfer({ id: cl.u64(1) }), 'fails', /wrong type/],
  ['a transfer to a string', transfer({ target: cl.string('Ada') }), 'fails', /wrong type/],
  ['a V1 transfer with a bare id', transferV1({ id: cl.u64(1) }), 'UnexpectedArgType', /wrong type/],
  ['a V1 transfer to a Key', transferV1({ target: cl.accountKey(HASH) }), 'UnexpectedArgType', /Key/],
  ['a V1 transfer from an Option', transferV1({ source: cl.none('URef') }), 'UnexpectedArgType', /Option/],
  ['a V1 delegation from a purse', delegation({ delegator: undefined, delegator_purse: cl.uref(HASH) }), 'MissingArg', /missing/],
  ['a V1 delegation over the chain’s most', delegation(amount(1e9 + 1)), 'Delegation', /largest delegation/],
  ['a burn of nothing', (user) => user.native('Burn', amount(0)), 'Burn', /amount is 0/],
  ['a bid whose least is the chain’s', bid({ minimum_delegation_amount: cl.u64(cspr(500)) }), 'runs'],
  ['a bid whose least is under it', bid({ minimum_delegation_amount: cl.u64(cspr(499)) }), 'MinimumDelegation', /limits/],
  ['an activation in the old spelling', (user) => user.native('ActivateBid', { validator_public_key: cl.publicKey(user.publicKey) }), 'MissingArg', /1\.x/],

  ['the least fee of a V1 transfer', transferV1({}, { fee: 0.1 }), 'runs'],
  ['less', transferV1({}, { fee: 0.099 }), 'InvalidPaymentAmount', /least fee for it is 0.1 CSPR/],
  ['a Deploy’s transfer that offers nothing', transfer({}, { fee: 0 }), 'runs'],
  ['one whose payment has no amount', transfer({}, { payment: session.wasm('') }), 'MissingPaymentAmount', /no amount/],
  ['a V1 delegation for 2.499', delegation({}, { fee: 2.499 }), 'InvalidPaymentAmount', /least fee for it is 2.5 CSPR/],
  ['code for 2.5', (user) => user.code(IDLE, {}, { fee: 2.5 }), 'runs'],
  ['code for 2.499', (user) => user.code(IDLE, {}, { fee: 2.499 }), 'InvalidPaymentAmount', /least fee/],
  ['V1 code for 2', (user) => user.codeV1(IDLE, {}, { fee: 2 }), 'InvalidPaymentAmount', /least fee/],
  ['code for a whole block’s gas', (user) => user.code(IDLE, {}, { fee: 812.5 }), 'runs'],
  ['code for more', (user) => user.code(IDLE, {}, { fee: 812.501 }), 'ExceededBlockGasLimit', /highest fee for it is 812.5 CSPR/],
  ['code for 1,000.001', (user) => user.code(IDLE, {}, { fee: 1000.001 }), 'NoLaneMatches', /highest fee for it is 812.5 CSPR/],
  ['a V1 transfer for 812.501', transferV1({}, { fee: 812.501 }), 'ExceedsBlockGasLimit', /highest fee for it is 812.5 CSPR/],
  ['fixed pricing', transferV1({}, { pricing: { Fixed: { gas_price_tolerance: 1, additional_computation_factor: 0 } } }), 'PricingMode', /way of paying/],
  ['prepaid pricing', transferV1({}, { pricing: { Prepaid: { receipt: HASH } } }), 'PricingMode', /way of paying/],
  ['a gas price of 0', transferV1({}, limited({ gas_price_tolerance: 0 })), 'GasPrice', /gas price/],

  ['the longest TTL', transfer({}, { ttl: TWO_HOURS }), 'runs'],
  ['a millisecond more', transfer({}, { ttl: TWO_HOURS + 1 }), 'ExcessiveTimeToLive', /longest is 2 hours/],
  ['a V1 TTL of a day', transferV1({}, { ttl: 12 * TWO_HOURS }), 'ExcessiveTimeToLive', /1 day/],
  ['a dependency', transfer({}, { dependencies: [HASH] }), 'Dependencies', /dependencies/],

  ['a Deploy of 750,000 bytes', sized(750_000, asDeploy), 'runs'],
  ['of a byte more', sized(750_001, asDeploy), 'NoLaneMatches', /750,001 bytes/],
  ['a V1 of 750,000 bytes', sized(750_000, asV1), 'runs'],
  ['a V1 of a byte more', sized(750_001, asV1), 'NoLaneMatches', /750,001 bytes/],
  ['a Deploy’s 1,024 bytes of arguments', (user) => user.code(IDLE, padded(1024)), 'runs'],
  ['1,025', (user) => user.code(IDLE, padded(1025)), 'SessionArgsLength', /1,025 bytes/],
  ['a V1’s 2,047 bytes of arguments', (user) => user.codeV1(IDLE, padded(2047)), 'runs'],
  ['2,048', (user) => user.codeV1(IDLE, padded(2048)), 'NoLaneMatches', /arguments take/],
  ['a V1 transfer’s 1,023', (user) => user.native('Transfer', padded(1023, payment())), 'runs'],
  ['its 1,024', (user) => user.native('Transfer', padded(1024, payment())), 'ArgsLength', /arguments take/],
  ['empty code', (user) => user.code(''), 'MissingModuleBytes', /empty/],
  ['code with a native entry point', (user) => chain.transactionV1(user, target.wasm(IDLE), 'Transfer'), 'EntryPoint', /entry point/],
  ['a native call with its own entry point', (user) => user.native({ Custom: 'go' }, {}), 'EntryPoint', /entry point/],
];

describe.concurrent('by the chainspec', () => {
  test.each(CASES)('%s', async (_, build, ...expected) => {
    const user = await newUser(chain, 20_000);
    await expectAgreement(chain, build(user), user, expected);
  });

  test.each([
    ['expired', -1_900_000, /expired/i],
    ['future-dated', 60_000, /future/i],
  ])('%s has a risk of its own', async (id, offset, cause) => {
    const user = await newUser(chain);
    const request = transfer({}, { timestamp: Date.now() + offset })(user);
    expect(risk(await screenOf(chain, request, user), id)).toBeDefined();
    expect(await chain.refusalOf(signed(request, user))).toMatch(cause);
  });
});
