import { accountHashOf } from '../../casper/keys.ts';
import { BASE } from '../engine/codes.ts';
import type { Frame } from '../engine/frame.ts';
import { reverted } from '../engine/revert.ts';
import { HASH_TYPE, readHash, readPublicKey } from '../values/bytes.ts';
import { ADD, addressOf, urefOf, WRITE, withRights } from '../values/keys.ts';
import type { SystemArguments } from './arguments.ts';
import { AuctionRefusal, type Staker } from './bids.ts';
import { isMainPurse, transfer } from './mint.ts';

export interface AuctionCall {
  /** The auction's own frame, or the account's for a native call. */
  frame: Frame;
  args: SystemArguments;
  isNative: boolean;
}

export function delegatorOf({ args, isNative }: AuctionCall): Staker {
  const publicKey = args.find('delegator', { name: 'PublicKey' }, readPublicKey);
  if (publicKey) return { PublicKey: publicKey };
  const name = 'delegator_purse';
  return { Purse: isNative ? args.get(name, HASH_TYPE, readHash) : addressOf(args.uref(name)) };
}

/** The purse that a staker pays from. A key's stake is changed only by its own account, with no contract between. */
export function authorise({ frame }: AuctionCall, staker: Staker): string {
  const { account } = frame.run;
  const isAllowed =
    'Purse' in staker
      ? frame.knows(urefOf(staker.Purse, WRITE))
      : frame.stack.length <= 1 && accountHashOf(staker.PublicKey) === account.hash;
  if (!isAllowed) throw new AuctionRefusal('InvalidContext');
  return 'Purse' in staker ? urefOf(staker.Purse, WRITE) : account.mainPurse;
}

export function bond(
  { frame, isNative }: AuctionCall,
  source: string,
  purse: string,
  amount: bigint,
  failure: 'TransferToDelegatorPurse' | 'TransferToBidPurse',
): void {
  const { run } = frame;
  if (isNative && !isMainPurse(run, source)) throw new AuctionRefusal(failure);
  // The caller's limit is not lowered, so each call has the whole of it again.
  const spender = { run, spendingLimit: isNative ? amount : frame.spendingLimit };
  const error = transfer(spender, source, withRights(purse, ADD), amount);
  if (error !== undefined) throw isNative ? new AuctionRefusal(failure) : reverted(BASE.mint + error);
  if (isMainPurse(run, source)) run.uncounted.staked += amount;
}
