import * as z from 'zod';
import { accountHashOf } from '../casper/keys.ts';
import type { Bid } from '../model/chain-facts.ts';
import type { Subjects } from '../model/facts.ts';
import type { ChainState } from './chain-state.ts';
import { motes, wideInteger } from './replies.ts';

type Delegator = NonNullable<Subjects['staking']>['delegator'];

/** The tags of `BidAddr`. */
const TAGS = { validator: '01', account: '02', purse: '03' };

const validatorBid = z.object({
  inactive: z.boolean(),
  delegation_rate: z.int().min(0).max(255),
  staked_amount: motes,
  minimum_delegation_amount: wideInteger,
  maximum_delegation_amount: wideInteger,
});

/** A bid that has moved to another key leaves a `Bridge` at its address, which takes no stake. */
const bidKind = z.object({
  BidKind: z.object({
    Validator: validatorBid.optional(),
    Delegator: z.object({ staked_amount: motes }).optional(),
  }),
});

/** A validator's bid, with what one delegator has there. */
export async function readBid(
  chain: ChainState,
  validator: string,
  delegator?: Delegator,
): Promise<Bid | undefined> {
  if (await chain.isProtocol1()) throw new Error('Bids are read from nodes of protocol 2 only.');
  const hash = accountHashOf(validator);
  const [own, delegated] = await Promise.all([
    chain.query(`bid-addr-${TAGS.validator}${hash}`, bidKind),
    delegator && chain.query(`bid-addr-${TAGS[delegator.kind]}${hash}${delegator.hash}`, bidKind),
  ]);
  const bid = own?.BidKind.Validator;
  return (
    bid && {
      active: !bid.inactive,
      commission: bid.delegation_rate,
      stake: bid.staked_amount,
      minDelegation: bid.minimum_delegation_amount,
      maxDelegation: bid.maximum_delegation_amount,
      delegated: delegator && (delegated?.BidKind.Delegator?.staked_amount ?? '0'),
    }
  );
}
