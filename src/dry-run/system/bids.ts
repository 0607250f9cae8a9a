import * as z from 'zod';
import { accountHashOf } from '../../casper/keys.ts';
import { boundedList } from '../../node/bounded-list.ts';
import type { AuctionError } from '../engine/codes.ts';
import type { Run } from '../engine/run.ts';
import type { Source } from '../engine/state.ts';
import { Unavailable, Unknown } from '../stops.ts';
import { u64Json, urefJson } from '../values/from-json.ts';
import { availableBalance, systemNumber } from './mint.ts';

/** Thrown by the auction. A native call and a contract call word it differently. */
export class AuctionRefusal {
  readonly name: AuctionError;

  constructor(name: AuctionError) {
    this.name = name;
  }
}

/** A public key, or the address of a purse. */
export type Staker = { PublicKey: string } | { Purse: string };

const VESTING_PERIOD = 91 * 24 * 3_600_000;

const stake = z.looseObject({
  validator_public_key: z.string().toLowerCase(),
  bonding_purse: urefJson,
  staked_amount: z.string().regex(/^\d{1,155}$/),
  vesting_schedule: z
    .looseObject({ initial_release_timestamp_millis: z.number(), locked_amounts: z.unknown() })
    .nullish(),
});
const SHAPES = {
  Delegator: stake,
  Validator: stake.extend({
    minimum_delegation_amount: u64Json,
    maximum_delegation_amount: u64Json,
    reserved_slots: z.number(),
  }),
  Unbond: z.looseObject({
    validator_public_key: stake.shape.validator_public_key,
    eras: boundedList(
      z.looseObject({
        bonding_purse: urefJson,
        amount: stake.shape.staked_amount,
        new_validator: z.string().toLowerCase().nullish(),
      }),
    ),
  }),
};

type Records = { [Variant in keyof typeof SHAPES]: z.output<(typeof SHAPES)[Variant]> };

export const validatorKey = (validator: string): string => `bid-addr-01${accountHashOf(validator)}`;

function stakerKey(tag: number, validator: string, staker: Staker): string {
  const [kind, address] =
    'Purse' in staker ? [tag + 1, staker.Purse] : [tag, accountHashOf(staker.PublicKey)];
  return `bid-addr-0${kind}${accountHashOf(validator)}${address}`;
}

export const delegatorKey = (validator: string, staker: Staker): string => stakerKey(2, validator, staker);
export const unbondKey = (validator: string, staker: Staker): string => stakerKey(7, validator, staker);

export function readBid<Variant extends keyof Records>(
  source: Source,
  key: string,
  variant: Variant,
): Records[Variant] | undefined {
  const found = source.read(key);
  if (found?.kind !== 'BidKind' || found.variant !== variant) return undefined;
  const record = SHAPES[variant].safeParse(found.record);
  if (!record.success) throw new Unavailable('The node’s record of a stake could not be read.');
  return record.data as Records[Variant];
}

/** For the auction's own use. It would act on the old amounts of a record that it has just removed. */
export function currentBid<Variant extends keyof Records>(
  { state }: Run,
  key: string,
  variant: Variant,
): Records[Variant] | undefined {
  if (state.removed(key))
    throw new Unknown('It uses a stake that it has just ended, which a node may still find.');
  return readBid(state, key, variant);
}

export function writeBid(
  run: Run,
  key: string,
  variant: keyof Records,
  record?: Record<string, unknown>,
): void {
  run.state.write(key, {
    value: record && { kind: 'BidKind', variant, record },
    author: run.system.get('auction'),
  });
}

/** Only the stakes of a network's founders vest. */
export function checkNotVesting(run: Run, { vesting_schedule: vesting }: Records['Delegator']): void {
  if (!vesting || vesting.initial_release_timestamp_millis + VESTING_PERIOD < run.job.time) return;
  throw new Unknown('The stake is still vesting, which a dry run does not follow.');
}

export function checkVested(run: Run, stake: Records['Delegator'], error: AuctionError): void {
  if (stake.vesting_schedule && !stake.vesting_schedule.locked_amounts) throw new AuctionRefusal(error);
  checkNotVesting(run, stake);
}

export function startUnbonding(
  run: Run,
  bid: Records['Delegator'],
  staker: Staker,
  amount: bigint,
  { newValidator, isOwnBid }: { newValidator?: string; isOwnBid?: boolean },
): void {
  const { validator_public_key: validator, bonding_purse: purse } = bid;
  if ((availableBalance(run, purse) ?? 0n) < amount) throw new AuctionRefusal('UnbondTooLarge');
  const key = unbondKey(validator, staker);
  const era = {
    bonding_purse: purse,
    era_of_creation: Number(systemNumber(run, 'auction', 'era_id').value),
    amount: String(amount),
    new_validator: newValidator ?? null,
  };
  const delegated =
    'Purse' in staker ? { DelegatedPurse: staker.Purse } : { DelegatedPublicKey: staker.PublicKey };
  writeBid(run, key, 'Unbond', {
    validator_public_key: validator,
    unbond_kind: isOwnBid ? { Validator: validator } : delegated,
    eras: [...(readBid(run.state, key, 'Unbond')?.eras ?? []), era],
  });
}
