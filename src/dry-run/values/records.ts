import { bytesToHex } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { boundedList } from '../../node/bounded-list.ts';
import { Unknown } from '../stops.ts';
import { sortedByName } from './bytes.ts';
import { u64Json, urefJson } from './from-json.ts';
import { type IntegerName, integerValue } from './integers.ts';
import { urefBytes } from './keys.ts';
import type { Bid, Package } from './stored.ts';

// The bytes of the records that a node hands to code.

export function packageBytes({ accessKey, versions, groups, isLocked }: Package): Uint8Array {
  const writer = new ByteWriter().raw(urefBytes(accessKey)).u32(versions.length);
  for (const { major, version, contract } of versions) writer.u32(major).u32(version).hex(contract);
  const disabled = versions.filter(({ isDisabled }) => isDisabled);
  writer.u32(disabled.length);
  for (const { major, version } of disabled) writer.u32(major).u32(version);
  writer.u32(groups.size);
  for (const [name, urefs] of sortedByName(groups)) {
    writer.string(name).u32(urefs.length);
    for (const uref of urefs.toSorted()) writer.raw(urefBytes(uref));
  }
  return writer.u8(Number(isLocked)).finish();
}

/** From a node's JSON to its bytes, in hex. */
type Layout = z.ZodType<string>;

const hexOf = (name: IntegerName, value: bigint | number | string): string =>
  bytesToHex(integerValue(name, BigInt(value)).bytes);
const number = (name: IntegerName): Layout =>
  (name === 'U512' ? z.string().regex(/^\d{1,155}$/) : u64Json).transform((value) => hexOf(name, value));
const option = (inner: Layout): Layout => inner.nullish().transform((hex) => (hex ? `01${hex}` : '00'));
const list = (inner: Layout): Layout =>
  boundedList(inner).transform((all) => hexOf('U32', all.length) + all.join(''));
const struct = (fields: Record<string, Layout>): Layout =>
  z.strictObject(fields).transform((json) =>
    Object.keys(fields)
      .map((name) => json[name])
      .join(''),
  );
/** A variant's position is its tag, counted from `first`. */
const oneOf = (variants: Record<string, Layout>, first = 0): Layout =>
  z.union(
    Object.entries(variants).map(([name, inner], index) =>
      struct({ [name]: inner }).transform((hex) => hexOf('U8', first + index) + hex),
    ),
  );

/** Built on first use, as few runs read a bid. */
const bid = z.lazy(() => {
  const publicKey = z.string().regex(/^(00|01[0-9a-f]{64}|02[0-9a-f]{66})$/i);
  const address = z.string().regex(/^[0-9a-f]{64}$/i);
  const purse = urefJson.transform((uref) => bytesToHex(urefBytes(uref)));
  const [u8, u64, motes] = [number('U8'), number('U64'), number('U512')];
  const weekly = boundedList(motes, 14)
    .refine(({ length }) => length === 14)
    .transform((amounts) => amounts.join(''));
  const vesting = option(struct({ initial_release_timestamp_millis: u64, locked_amounts: option(weekly) }));
  const delegator = oneOf({ PublicKey: publicKey, Purse: address });
  const era = struct({
    bonding_purse: purse,
    era_of_creation: u64,
    amount: motes,
    new_validator: option(publicKey),
  });
  const records = {
    Validator: struct({
      validator_public_key: publicKey,
      bonding_purse: purse,
      staked_amount: motes,
      delegation_rate: u8,
      vesting_schedule: vesting,
      inactive: z.boolean().transform((flag) => hexOf('U8', Number(flag))),
      minimum_delegation_amount: u64,
      maximum_delegation_amount: u64,
      reserved_slots: number('U32'),
    }),
    Delegator: struct({
      delegator_kind: delegator,
      staked_amount: motes,
      bonding_purse: purse,
      validator_public_key: publicKey,
      vesting_schedule: vesting,
    }),
    Bridge: struct({ old_validator_public_key: publicKey, new_validator_public_key: publicKey, era_id: u64 }),
    Credit: struct({ validator_public_key: publicKey, era_id: u64, amount: motes }),
    Reservation: struct({ delegator_kind: delegator, validator_public_key: publicKey, delegation_rate: u8 }),
    Unbond: struct({
      validator_public_key: publicKey,
      unbond_kind: oneOf({ Validator: publicKey, DelegatedPublicKey: publicKey, DelegatedPurse: address }),
      eras: list(era),
    }),
  };
  // The first kind is the whole bid of protocol 1, which the upgrade to 2 split up.
  return oneOf(records, 1);
});

export function bidBytes({ variant, record }: Bid): Uint8Array {
  const hex = bid.safeParse({ [variant]: record }).data;
  if (!hex) throw new Unknown('The code reads a kind of bid that a dry run does not follow.');
  return new ByteWriter().hex(hex).finish();
}
