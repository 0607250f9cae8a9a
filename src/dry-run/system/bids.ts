import * as z from 'zod';
import { accountHashOf } from '../../casper/keys.ts';
import type { AuctionError } from '../engine/codes.ts';
import type { Run } from '../engine/run.ts';
import type { Source } from '../engine/state.ts';
import { Unknown } from '../stops.ts';
import { urefJson } from '../values/from-json.ts';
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
    minimum_delegation_amount: z.number().min(0),
    maximum_delegation_amount: z.number().min(0),
    reserved_slots: z.number(),
  }),
  Unbond: z.looseObject({
    eras: z.array(z.looseObject({ new_validator: z.string().toLowerCase().nullish() })),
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
  if (!record.success) throw new Unknown('The node’s record of a stake could not be read.');
  return record.data as Records[Variant];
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
export function checkVested(
  run: Run,
  { vesting_schedule: vesting }: Records['Delegator'],
  error: AuctionError,
): void {
  if (!vesting) return;
  if (!vesting.locked_amounts) throw new AuctionRefusal(error);
  if (vesting.initial_release_timestamp_millis + VESTING_PERIOD < run.job.time) return;
  throw new Unknown('The stake is still vesting, which a dry run does not follow.');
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
