import { accountHashOf } from '../../casper/keys.ts';
import { api } from '../engine/codes.ts';
import { reverted } from '../engine/revert.ts';
import type { Run } from '../engine/run.ts';
import { stopIfUntested } from '../engine/untested.ts';
import { Unknown } from '../stops.ts';
import { exactJson } from '../values/integers.ts';
import { type AuctionCall, authorise, bond } from './auction-call.ts';
import {
  AuctionRefusal,
  checkNotVesting,
  checkVested,
  currentBid,
  startUnbonding,
  validatorKey,
  writeBid,
} from './bids.ts';
import { createPurse } from './mint.ts';

// A validator's own stake. Each gives what is left of it.

const invalidLimits = (): unknown => reverted(api('InvalidDelegationAmountLimits'));

/** The auction unstakes delegators, whom a dry run cannot list. That matters only to code that then reads them. */
function unstakeDelegators({ state }: Run, validator: string): void {
  const hash = accountHashOf(validator);
  state.hide(
    new RegExp(`^bid-addr-(0[238]${hash}|07${hash}(?!${hash}))`),
    new Unknown('It uses a stake after unstaking the validator’s delegators, which a dry run cannot list.'),
  );
}

export function addBid(call: AuctionCall): bigint {
  const { args, frame, isNative } = call;
  const { run } = frame;
  const { keepsBidLimits } = run.protocol;
  const validator = args.publicKey('public_key');
  const [rate, amount] = [args.integer('delegation_rate', 'U8'), args.integer('amount')];
  const [floor, ceiling] = [BigInt(run.rules.leastDelegation), BigInt(run.rules.mostDelegation)];
  const [givenLeast, givenMost] = ['minimum_delegation_amount', 'maximum_delegation_amount'].map((name) =>
    args.has(name) ? args.integer(name, 'U64') : undefined,
  );
  const isOutside = (givenLeast ?? floor) < floor || (givenMost ?? ceiling) > ceiling;
  if (!keepsBidLimits && (isOutside || (!isNative && (givenLeast ?? floor) > (givenMost ?? ceiling))))
    throw invalidLimits();
  const slots = args.has('reserved_slots') ? Number(args.integer('reserved_slots', 'U32')) : 0;
  if (!run.rules.allowsBids) throw new AuctionRefusal('AuctionBidsDisabled');
  if (amount === 0n) throw new AuctionRefusal('BondTooSmall');
  if (rate < run.rules.leastCommission) throw new AuctionRefusal('DelegationRateTooSmall');
  if (rate > 100n) throw new AuctionRefusal('DelegationRateTooLarge');
  if (slots > run.rules.maxDelegators) throw new AuctionRefusal('ExceededReservationSlotsLimit');
  const source = authorise(call, { PublicKey: validator });
  if (isOutside) throw invalidLimits();
  const old = currentBid(run, validatorKey(validator), 'Validator');
  const staked = BigInt(old?.staked_amount ?? 0) + amount;
  if (staked < BigInt(run.rules.leastBid)) throw new AuctionRefusal('BondTooSmall');
  const kept = keepsBidLimits ? old : undefined;
  const least = BigInt(givenLeast ?? kept?.minimum_delegation_amount ?? floor);
  const most = BigInt(givenMost ?? kept?.maximum_delegation_amount ?? ceiling);
  if (keepsBidLimits && least > most) throw invalidLimits();
  const narrows =
    old && (least > BigInt(old.minimum_delegation_amount) || most < BigInt(old.maximum_delegation_amount));
  // Before 2.1, a bid's limits changed only where one of them narrowed.
  const setsLimits = !old || narrows || keepsBidLimits;
  if (old && setsLimits) checkNotVesting(run, old);
  const bid = old ?? {
    validator_public_key: validator,
    bonding_purse: createPurse(run),
    vesting_schedule: null,
  };
  bond(call, source, bid.bonding_purse, amount, 'TransferToBidPurse');
  writeBid(run, validatorKey(validator), 'Validator', {
    ...bid,
    ...(setsLimits && {
      minimum_delegation_amount: exactJson(least),
      maximum_delegation_amount: exactJson(most),
    }),
    staked_amount: String(staked),
    delegation_rate: Number(rate),
    reserved_slots: slots,
    inactive: false,
  });
  if (narrows) unstakeDelegators(run, validator);
  if (old && slots < old.reserved_slots)
    throw new Unknown(
      'It gives up reserved places, which fails if they are taken. A dry run cannot list them.',
    );
  return staked;
}

export function withdrawBid(call: AuctionCall): bigint {
  const { run } = call.frame;
  const [validator, amount] = [call.args.publicKey('public_key'), call.args.integer('amount')];
  authorise(call, { PublicKey: validator });
  const bid = currentBid(run, validatorKey(validator), 'Validator');
  if (!bid) throw new AuctionRefusal('ValidatorNotFound');
  const staked = BigInt(bid.staked_amount);
  if (amount > staked && run.protocol.refusesExcessWithdrawal) throw new AuctionRefusal('UnbondTooLarge');
  checkVested(run, bid, 'ValidatorFundsLocked');
  const left = staked - amount < BigInt(run.rules.leastBid) ? 0n : staked - amount;
  startUnbonding(run, bid, { PublicKey: validator }, staked - left, { isOwnBid: true });
  writeBid(
    run,
    validatorKey(validator),
    'Validator',
    left > 0n ? { ...bid, staked_amount: String(left) } : undefined,
  );
  if (amount === 0n) stopIfUntested(run, 'It withdraws nothing from a bid');
  if (left === 0n) unstakeDelegators(run, validator);
  return left;
}
