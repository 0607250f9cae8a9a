import { hexToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { clTypeFromJson } from '../casper/cl-type.ts';
import { type ClValue, decodeClValue } from '../casper/cl-value.ts';
import { isPublicKey } from '../casper/keys.ts';
import type { AccountKeys } from '../model/facts.ts';
import { boundedList } from './bounded-list.ts';
import { type EntryPointList, entryPointList } from './entry-points.ts';

// What we read of a node's replies, in the shapes of both 1.x and 2.0.

export type NamedKeys = Map<string, string>;

export interface StoredAccount {
  namedKeys: NamedKeys;
  keys: AccountKeys;
}

export interface StoredContract {
  packageHash: string;
  namedKeys: NamedKeys;
  entryPoints: EntryPointList;
}

export interface StoredPackage {
  versions: { protocolMajor: number; version: number; contractHash: string; disabled: boolean }[];
  locked?: boolean;
}

const count = z.int().min(0);
export const motes = z.string().regex(/^\d{1,155}$/);
/** A u64 that a node writes as a JSON number: exact up to 9 million CSPR, and for any round amount above. */
export const wideInteger = z
  .number()
  .min(0)
  .transform((value) =>
    value >= 2 ** 64
      ? String(2n ** 64n - 1n)
      : value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 0 }),
  );
/** The prefix varies by version (`contract-package-wasm…`, `package-…`), and 1.4 writes hex in mixed case. */
const hash = z
  .string()
  .regex(/^[a-z-]{0,30}[0-9a-fA-F]{64}$/)
  .transform((text) => text.slice(-64).toLowerCase());
const namedKeys = boundedList(z.object({ name: z.string(), key: z.string() })).transform(
  (list): NamedKeys => new Map(list.map(({ name, key }) => [name, key.toLowerCase()])),
);

const weight = count.max(255);
const accountKeys = z
  .object({
    associated_keys: boundedList(z.object({ account_hash: hash, weight }), 1000),
    action_thresholds: z.object({ deployment: weight, key_management: weight }),
  })
  .transform(
    ({ associated_keys, action_thresholds }): AccountKeys => ({
      weights: associated_keys.map(({ account_hash, weight }) => ({ accountHash: account_hash, weight })),
      deploymentThreshold: action_thresholds.deployment,
      keyManagementThreshold: action_thresholds.key_management,
    }),
  );

const account = z
  .looseObject({ named_keys: namedKeys })
  .transform((json): StoredAccount => ({ namedKeys: json.named_keys, keys: accountKeys.parse(json) }));

const contract = z
  .object({ contract_package_hash: hash, named_keys: namedKeys, entry_points: entryPointList })
  .transform(
    (json): StoredContract => ({
      packageHash: json.contract_package_hash,
      namedKeys: json.named_keys,
      entryPoints: json.entry_points,
    }),
  );

const versionKey = z.union([
  z.tuple([count, count]),
  z
    .object({ protocol_version_major: count, contract_version: count })
    .transform((key) => [key.protocol_version_major, key.contract_version] as const),
  z
    .object({ protocol_version_major: count, entity_version: count })
    .transform((key) => [key.protocol_version_major, key.entity_version] as const),
]);
const packageVersion = z.union([
  z
    .object({ entity_version_key: versionKey, entity_addr: hash })
    .transform((json) => ({ key: json.entity_version_key, contractHash: json.entity_addr })),
  z
    .object({ entity_version_key: versionKey, addressable_entity_hash: hash })
    .transform((json) => ({ key: json.entity_version_key, contractHash: json.addressable_entity_hash })),
  z
    .object({ protocol_version_major: count, contract_version: count, contract_hash: hash })
    .transform((json) => ({
      key: [json.protocol_version_major, json.contract_version] as const,
      contractHash: json.contract_hash,
    })),
]);
const contractPackage = z
  .object({
    versions: boundedList(packageVersion),
    disabled_versions: boundedList(versionKey),
    // Nodes before 1.5 leave it out.
    lock_status: z.enum(['Locked', 'Unlocked']).optional(),
  })
  .transform((json): StoredPackage => {
    const disabled = new Set(json.disabled_versions.map(String));
    return {
      versions: json.versions.map(({ key, contractHash }) => ({
        protocolMajor: key[0],
        version: key[1],
        contractHash,
        disabled: disabled.has(String(key)),
      })),
      locked: json.lock_status && json.lock_status === 'Locked',
    };
  });

/** Read from `bytes`, as `parsed` is optional and loses precision. An Option gives what it holds. */
const clValue = z
  .object({ cl_type: z.unknown(), bytes: z.string() })
  .transform((json): ClValue | undefined => {
    const value = decodeClValue(clTypeFromJson(json.cl_type), hexToBytes(json.bytes));
    if (value.kind === 'opaque' || value.kind === 'undecodable') return undefined;
    return value.kind === 'option' ? (value.value ?? undefined) : value;
  });

export const storedValue = z
  .object({
    CLValue: clValue.optional(),
    Contract: contract.optional(),
    ContractPackage: contractPackage.optional(),
    Package: contractPackage.optional(),
    SmartContract: contractPackage.optional(),
  })
  .transform((stored) => ({
    value: stored.CLValue,
    contract: stored.Contract,
    package: stored.ContractPackage ?? stored.Package ?? stored.SmartContract,
  }));

export function holding<Value>(value: z.ZodType<Value>): z.ZodType<Value> {
  return z.object({ stored_value: value }).transform((json) => json.stored_value);
}

export const entity = z
  .object({
    entity: z.object({
      AddressableEntity: z
        .object({
          entity: z.looseObject({ package_hash: hash }),
          named_keys: namedKeys,
          entry_points: entryPointList,
        })
        .optional(),
    }),
  })
  .transform(
    ({ entity: { AddressableEntity: found } }): (StoredAccount & StoredContract) | undefined =>
      found && {
        packageHash: found.entity.package_hash,
        namedKeys: found.named_keys,
        entryPoints: found.entry_points,
        keys: accountKeys.parse(found.entity),
      },
  );

export const status = z.object({
  api_version: z.string(),
  // In 1.x the two are one.
  protocol_version: z.string().max(32).optional().catch(undefined),
  chainspec_name: z.string(),
  last_added_block_info: z
    .object({ creator: z.string().toLowerCase().refine(isPublicKey) })
    .optional()
    .catch(undefined),
});
export const stateRoot = z.object({ state_root_hash: hash });
export const accountInfo = z.object({ account });
export const balance = z.object({ balance: motes });
