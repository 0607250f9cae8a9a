import { api } from '../engine/codes.ts';
import { reverted } from '../engine/revert.ts';
import { Unknown } from '../stops.ts';
import { type AuctionCall, authorise, bond } from './auction-call.ts';
import { AuctionRefusal, checkVested, readBid, startUnbonding, validatorKey, writeBid } from './bids.ts';
import { createPurse } from './mint.ts';

// A validator's own stake. Each gives what is left of it.

const TOUCHES_DELEGATORS = new Unknown(
  'It also affects the validator’s delegators, which a dry run cannot list.',
);

export function addBid(call: AuctionCall): bigint {
  const { args, frame } = call;
  const { run } = frame;
  const validator = args.publicKey('public_key');
  const [rate, amount] = [args.integer('delegation_rate', 'U8'), args.integer('amount')];
  const [floor, ceiling] = [BigInt(run.rules.leastDelegation), BigInt(run.rules.mostDelegation)];
  const limit = (name: string, otherwise: bigint): bigint =>
    args.has(name) ? args.integer(name, 'U64') : otherwise;
  const [least, most] = [
    limit('minimum_delegation_amount', floor),
    limit('maximum_delegation_amount', ceiling),
  ];
  if (least < floor || most > ceiling || least > most) throw reverted(api('InvalidDelegationAmountLimits'));
  const slots = args.has('reserved_slots') ? Number(args.integer('reserved_slots', 'U32')) : 0;
  if (!run.rules.allowsBids) throw new AuctionRefusal('AuctionBidsDisabled');
  if (amount === 0n) throw new AuctionRefusal('BondTooSmall');
  if (rate > 100n) throw new AuctionRefusal('DelegationRateTooLarge');
  if (slots > run.rules.maxDelegators) throw new AuctionRefusal('ExceededReservationSlotsLimit');
  const source = authorise(call, { PublicKey: validator });
  const old = readBid(run.state, validatorKey(validator), 'Validator');
  const staked = BigInt(old?.staked_amount ?? 0) + amount;
  if (staked < BigInt(run.rules.leastBid)) throw new AuctionRefusal('BondTooSmall');
  const bid = old ?? {
    validator_public_key: validator,
    bonding_purse: createPurse(run),
    vesting_schedule: null,
    minimum_delegation_amount: Number(least),
    maximum_delegation_amount: Number(most),
    reserved_slots: slots,
  };
  bond(call, source, bid.bonding_purse, amount, 'TransferToBidPurse');
  const updated = { ...bid, staked_amount: String(staked), delegation_rate: Number(rate), inactive: false };
  writeBid(run, validatorKey(validator), 'Validator', updated);
  const narrows =
    Number(least) > bid.minimum_delegation_amount || Number(most) < bid.maximum_delegation_amount;
  if (narrows || slots !== bid.reserved_slots) throw TOUCHES_DELEGATORS;
  return staked;
}

export function withdrawBid(call: AuctionCall): bigint {
  const { run } = call.frame;
  const [validator, amount] = [call.args.publicKey('public_key'), call.args.integer('amount')];
  authorise(call, { PublicKey: validator });
  const bid = readBid(run.state, validatorKey(validator), 'Validator');
  if (!bid) throw new AuctionRefusal('ValidatorNotFound');
  checkVested(run, bid, 'ValidatorFundsLocked');
  const staked = BigInt(bid.staked_amount);
  const left = staked - amount < BigInt(run.rules.leastBid) ? 0n : staked - amount;
  startUnbonding(run, bid, { PublicKey: validator }, staked - left, { isOwnBid: true });
  writeBid(
    run,
    validatorKey(validator),
    'Validator',
    left > 0n ? { ...bid, staked_amount: String(left) } : undefined,
  );
  if (left === 0n) throw TOUCHES_DELEGATORS;
  return left;
}
