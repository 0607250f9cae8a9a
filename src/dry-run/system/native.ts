import { AUCTION, type AuctionError, BASE } from '../engine/codes.ts';
import type { Frame } from '../engine/frame.ts';
import { AUCTION_REASONS, Reverted, reverted } from '../engine/revert.ts';
import { unlessNewer } from '../engine/untested.ts';
import { Refused } from '../stops.ts';
import { SystemArguments } from './arguments.ts';
import { AuctionRefusal } from './bids.ts';
import { AUCTION_CALLS, notFollowed } from './contracts.ts';
import { nativeBurn, nativeTransfer } from './native-mint.ts';

/** How a node words the errors of taking a stake back. Those of adding to one read as a contract's do. */
const WORDING: Partial<Record<AuctionError, string>> = {
  ValidatorNotFound: 'Validator not found',
  DelegatorNotFound: 'Delegator not found',
  InvalidContext: 'Invalid context',
  ValidatorFundsLocked: "Validator's funds are locked",
  DelegatorFundsLocked: "Delegator's funds are locked",
  UnbondTooLarge: 'Unbond is too large',
  RedelegationValidatorNotFound: 'Redelegation validator not found',
};

function nativeAuction(frame: Frame, args: SystemArguments, entryPoint: string): void {
  const name = entryPoint.replace(/\B[A-Z]/g, '_$&').toLowerCase();
  const call = AUCTION_CALLS.get(name);
  if (!call) throw notFollowed(`the network’s “${entryPoint}”`, frame.args);
  try {
    call({ frame, args, isNative: true });
  } catch (error) {
    if (!(error instanceof AuctionRefusal)) throw error;
    if (name === 'delegate' || name === 'add_bid') throw reverted(BASE.auction + AUCTION[error.name]);
    throw new Reverted(`Auction error: ${WORDING[error.name]}`, AUCTION_REASONS[error.name]);
  }
}

/** A native call runs no code, and uses all of its gas. */
export function runNative(frame: Frame, entryPoint: string): void {
  const { gas, job } = frame.run;
  gas.charge(job.gasLimit);
  const args = new SystemArguments(frame.args, (name, isMissing) => {
    const problem = `The argument “${name}” ${isMissing ? 'is missing' : 'has the wrong type'}.`;
    return unlessNewer(frame.run, new Refused('invalid argument', problem));
  });
  if (entryPoint === 'Transfer') nativeTransfer(frame, args);
  else if (entryPoint === 'Burn') nativeBurn(frame, args);
  else nativeAuction(frame, args, entryPoint);
}
