import { bytesToHex } from '@noble/hashes/utils.js';
import type { ClType } from '../../casper/cl-type.ts';
import { type NamedKeys, sortedByName } from './bytes.ts';
import type { EntryPoint } from './entry-points.ts';
import type { Stored } from './stored.ts';

function typeJson(type: ClType): unknown {
  if (type.name === 'ByteArray') return { ByteArray: type.length };
  if (!('inner' in type)) return type.name;
  const inner = type.inner.map(typeJson);
  if (type.name === 'Result') return { Result: { ok: inner[0], err: inner[1] } };
  if (type.name === 'Map') return { Map: { key: inner[0], value: inner[1] } };
  return { [type.name]: type.name.startsWith('Tuple') ? inner : inner[0] };
}

const namedKeysJson = (keys: NamedKeys): unknown => sortedByName(keys).map(([name, key]) => ({ name, key }));

function entryPointJson({ name, args, returns, access, kind }: EntryPoint): unknown {
  return {
    name,
    args: args.map((arg) => ({ name: arg.name, cl_type: typeJson(arg.type) })),
    ret: typeJson(returns),
    access: typeof access === 'string' ? access : { Groups: access },
    entry_point_type: kind,
  };
}

function content(value: Stored): unknown {
  switch (value.kind) {
    case 'CLValue':
      return { cl_type: typeJson(value.type), bytes: bytesToHex(value.bytes) };
    case 'Account':
      return {
        account_hash: `account-hash-${value.hash}`,
        named_keys: namedKeysJson(value.namedKeys),
        main_purse: value.mainPurse,
        associated_keys: sortedByName(value.weights).map(([hash, weight]) => ({
          account_hash: `account-hash-${hash}`,
          weight,
        })),
        action_thresholds: { deployment: value.deployment, key_management: value.keyManagement },
      };
    case 'Contract':
      return {
        contract_package_hash: `contract-package-${value.package}`,
        contract_wasm_hash: `contract-wasm-${value.code}`,
        named_keys: namedKeysJson(value.namedKeys),
        entry_points: sortedByName(value.entryPoints).map(([, entry]) => entryPointJson(entry)),
        protocol_version: value.protocolVersion,
      };
    case 'ContractPackage':
      return {
        access_key: value.accessKey,
        versions: value.versions.map(({ major, version, contract }) => ({
          protocol_version_major: major,
          contract_version: version,
          contract_hash: `contract-${contract}`,
        })),
        disabled_versions: value.versions
          .filter(({ isDisabled }) => isDisabled)
          .map(({ major, version }) => [major, version]),
        groups: sortedByName(value.groups).map(([name, urefs]) => ({
          group_name: name,
          group_users: urefs.toSorted(),
        })),
        lock_status: value.isLocked ? 'Locked' : 'Unlocked',
      };
    case 'ContractWasm':
      return { bytes: bytesToHex(value.bytes) };
    case 'MessageTopic':
      return { message_count: value.count, blocktime: value.time, topic_name: value.name };
    case 'Message':
      return `message-checksum-${value.checksum}`;
    case 'BidKind':
      return { [value.variant]: value.record };
    case 'Other':
      return null;
  }
}

/** A value as the `stored_value` of a node's reply, less a CL value's `parsed`. */
export function storedToJson(value: Stored): Record<string, unknown> {
  return { [value.kind]: content(value) };
}
