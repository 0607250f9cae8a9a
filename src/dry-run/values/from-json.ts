import * as z from 'zod';
import { clTypeFromJson } from '../../casper/cl-type.ts';
import { readHex } from '../../casper/hex.ts';
import { isRecord } from '../../casper/json-schema.ts';
import { boundedList } from '../../node/bounded-list.ts';
import type { EntryPoint } from './entry-points.ts';
import type { Stored } from './stored.ts';

const count = z.int().min(0);
const weight = count.max(255);
const hash = z
  .string()
  .regex(/^[a-z-]{0,30}[0-9a-fA-F]{64}$/)
  .transform((text) => text.slice(-64).toLowerCase());
export const urefJson = z
  .string()
  .toLowerCase()
  .regex(/^uref-[0-9a-f]{64}-00[0-7]$/);
/** Text where JSON would have rounded it. */
export const u64Json = z.union([z.number().min(0).refine(Number.isInteger), z.string().regex(/^\d{1,20}$/)]);
const key = z.union([
  urefJson,
  z
    .string()
    .toLowerCase()
    .regex(/^(?!uref-)[a-z0-9-]{1,300}$/),
]);
const bytes = z.string().transform(readHex);
const clType = z.unknown().transform((json) => clTypeFromJson(json));
const namedKeys = boundedList(z.object({ name: z.string(), key })).transform(
  (list) => new Map(list.map((entry) => [entry.name, entry.key])),
);

const entryPoint = z
  .object({
    name: z.string(),
    args: boundedList(z.object({ name: z.string(), cl_type: clType })),
    ret: clType,
    access: z.union([z.enum(['Public', 'Template']), z.object({ Groups: boundedList(z.string()) })]),
    entry_point_type: z.enum(['Caller', 'Called', 'Factory', 'Session', 'Contract']),
  })
  .transform(
    ({ name, args, ret, access, entry_point_type: kind }): EntryPoint => ({
      name,
      args: args.map((arg) => ({ name: arg.name, type: arg.cl_type })),
      returns: ret,
      access: typeof access === 'string' ? access : access.Groups,
      kind: kind === 'Session' ? 'Caller' : kind === 'Contract' ? 'Called' : kind,
    }),
  );
// The node's schema nests each entry point under its name, and its replies do not.
const listedEntryPoint = z.union([
  entryPoint,
  z.object({ entry_point: entryPoint }).transform((json) => json.entry_point),
]);

const versionKey = z.object({ protocol_version_major: count, contract_version: count });
const group = z.union([
  z
    .object({ group_name: z.string(), group_users: boundedList(urefJson) })
    .transform((json) => [json.group_name, json.group_users] as const),
  z
    .object({ group: z.string(), keys: boundedList(urefJson) })
    .transform((json) => [json.group, json.keys] as const),
]);

/** The one member of an object that stands for an enum. */
function variantOf(json: unknown): [string, unknown] {
  const names = isRecord(json) ? Object.keys(json) : [];
  const [name] = names;
  if (name === undefined || names.length > 1) throw new Error('A value must have one variant.');
  return [name, (json as Record<string, unknown>)[name]];
}

const VARIANTS: Record<string, z.ZodType<Stored>> = {
  CLValue: z
    .object({ cl_type: clType, bytes })
    .transform((json): Stored => ({ kind: 'CLValue', type: json.cl_type, bytes: json.bytes })),
  ContractWasm: z.object({ bytes }).transform((json): Stored => ({ kind: 'ContractWasm', ...json })),
  Account: z
    .object({
      account_hash: hash,
      named_keys: namedKeys,
      main_purse: urefJson,
      associated_keys: boundedList(z.object({ account_hash: hash, weight })),
      action_thresholds: z.object({ deployment: weight, key_management: weight }),
    })
    .transform(
      (json): Stored => ({
        kind: 'Account',
        hash: json.account_hash,
        namedKeys: json.named_keys,
        mainPurse: json.main_purse,
        weights: new Map(json.associated_keys.map((entry) => [entry.account_hash, entry.weight])),
        deployment: json.action_thresholds.deployment,
        keyManagement: json.action_thresholds.key_management,
      }),
    ),
  Contract: z
    .object({
      contract_package_hash: hash,
      contract_wasm_hash: hash,
      named_keys: namedKeys,
      entry_points: boundedList(listedEntryPoint),
      protocol_version: z.string(),
    })
    .transform(
      (json): Stored => ({
        kind: 'Contract',
        package: json.contract_package_hash,
        code: json.contract_wasm_hash,
        namedKeys: json.named_keys,
        entryPoints: new Map(json.entry_points.map((entry) => [entry.name, entry])),
        protocolVersion: json.protocol_version,
      }),
    ),
  ContractPackage: z
    .object({
      access_key: urefJson,
      versions: boundedList(versionKey.extend({ contract_hash: hash })),
      disabled_versions: boundedList(
        z.union([
          z.tuple([count, count]),
          versionKey.transform((json) => [json.protocol_version_major, json.contract_version]),
        ]),
      ),
      groups: boundedList(group),
      lock_status: z.enum(['Locked', 'Unlocked']),
    })
    .transform((json): Stored => {
      const disabled = new Set(json.disabled_versions.map(String));
      const versions = json.versions
        .map(({ protocol_version_major: major, contract_version: version, contract_hash: contract }) => ({
          major,
          version,
          contract,
          isDisabled: disabled.has(`${major},${version}`),
        }))
        .sort((one, other) => one.major - other.major || one.version - other.version);
      const isLocked = json.lock_status === 'Locked';
      return {
        kind: 'ContractPackage',
        accessKey: json.access_key,
        versions,
        groups: new Map(json.groups),
        isLocked,
      };
    }),
  MessageTopic: z.object({ message_count: count, blocktime: count, topic_name: z.string() }).transform(
    (json): Stored => ({
      kind: 'MessageTopic',
      name: json.topic_name,
      count: json.message_count,
      time: json.blocktime,
    }),
  ),
  BidKind: z.unknown().transform((json): Stored => {
    const [variant, record] = variantOf(json);
    return { kind: 'BidKind', variant, record: z.looseObject({}).parse(record) };
  }),
};

/** Reads the `stored_value` of a node's reply, or throws. */
export function storedFromJson(json: unknown): Stored {
  const [variant, content] = variantOf(json);
  return Object.hasOwn(VARIANTS, variant)
    ? (VARIANTS[variant] as z.ZodType<Stored>).parse(content)
    : { kind: 'Other' };
}
