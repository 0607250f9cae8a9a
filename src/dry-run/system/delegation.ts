import { type AuctionCall, authorise, bond, delegatorOf } from './auction-call.ts';
import {
  AuctionRefusal,
  checkVested,
  currentBid,
  delegatorKey,
  startUnbonding,
  validatorKey,
  writeBid,
} from './bids.ts';
import { createPurse } from './mint.ts';

// Each gives the stake that is left. A node also refuses a new delegator once a validator has its full number, which
// cannot be told without listing keys.

export function delegate(call: AuctionCall): bigint {
  const { run } = call.frame;
  const [staker, validator, amount] = [
    delegatorOf(call),
    call.args.publicKey('validator'),
    call.args.integer('amount'),
  ];
  if (!run.rules.allowsBids) throw new AuctionRefusal('AuctionBidsDisabled');
  const source = authorise(call, staker);
  if (amount === 0n) throw new AuctionRefusal('BondTooSmall');
  const limits = currentBid(run, validatorKey(validator), 'Validator');
  if (!limits) throw new AuctionRefusal('ValidatorNotFound');
  const key = delegatorKey(validator, staker);
  const old = currentBid(run, key, 'Delegator');
  const counted = run.protocol.limitsWholeStake && old ? BigInt(old.staked_amount) : undefined;
  if (counted === undefined && amount < BigInt(limits.minimum_delegation_amount))
    throw new AuctionRefusal('DelegationAmountTooSmall');
  if ((counted ?? 0n) + amount > BigInt(limits.maximum_delegation_amount))
    throw new AuctionRefusal('DelegationAmountTooLarge');
  const bid = old ?? {
    delegator_kind: staker,
    staked_amount: '0',
    bonding_purse: createPurse(run),
    validator_public_key: validator,
    vesting_schedule: null,
  };
  bond(call, source, bid.bonding_purse, amount, 'TransferToDelegatorPurse');
  const staked = BigInt(bid.staked_amount) + amount;
  writeBid(run, key, 'Delegator', { ...bid, staked_amount: String(staked) });
  return staked;
}

export function undelegate(call: AuctionCall, moves = false): bigint {
  const { run } = call.frame;
  const [staker, validator, amount] = [
    delegatorOf(call),
    call.args.publicKey('validator'),
    call.args.integer('amount'),
  ];
  const newValidator = moves ? call.args.publicKey('new_validator') : undefined;
  authorise(call, staker);
  if (newValidator && !currentBid(run, validatorKey(newValidator), 'Validator')) {
    throw new AuctionRefusal('RedelegationValidatorNotFound');
  }
  const limits = currentBid(run, validatorKey(validator), 'Validator');
  if (!limits) throw new AuctionRefusal('ValidatorNotFound');
  const key = delegatorKey(validator, staker);
  const bid = currentBid(run, key, 'Delegator');
  if (!bid) throw new AuctionRefusal('DelegatorNotFound');
  checkVested(run, bid, 'DelegatorFundsLocked');
  const staked = BigInt(bid.staked_amount);
  const left = staked - amount < BigInt(limits.minimum_delegation_amount) ? 0n : staked - amount;
  writeBid(run, key, 'Delegator', left > 0n ? { ...bid, staked_amount: String(left) } : undefined);
  if (left < staked) startUnbonding(run, bid, staker, staked - left, { newValidator });
  return left;
}
