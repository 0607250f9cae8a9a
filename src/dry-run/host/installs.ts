import { hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { api } from '../engine/codes.ts';
import { expectKind } from '../engine/failures.ts';
import { Failure } from '../stops.ts';
import { type NamedKeys, readHash, readMap } from '../values/bytes.ts';
import { type EntryPoint, readEntryPoints } from '../values/entry-points.ts';
import { readKeyUnder } from '../values/keys.ts';
import { currentVersion, storedSize } from '../values/stored.ts';
import { stripModule } from '../wasm/strip.ts';
import { type Host, type HostFunctions, OK } from './host.ts';
import { readTopicOperation, registerTopics } from './messages.ts';
import { LOCKED, ownPackage } from './packages.ts';

interface NewVersion {
  package: string;
  entryPoints: Map<string, EntryPoint>;
  namedKeys: NamedKeys;
  topics: string[];
}

function codeFor(host: Host, entryPoints: NewVersion['entryPoints']): Uint8Array {
  const module = host.module();
  const missing = [...entryPoints.keys()]
    .sort()
    .find((name) => !module.exports.some((entry) => entry.name === name));
  if (missing === undefined) return stripModule(module, new Set(entryPoints.keys()));
  throw new Failure(
    `Function not found: ${missing}`,
    `The code has nothing for its entry point “${missing}”.`,
  );
}

function addVersion(host: Host, added: NewVersion, versionOut: number, hashOut: number): number {
  const { frame, run } = host;
  const { target, parent } = run.job;
  if (target.kind === 'wasm' && !target.mayInstall) return api('NotAllowedToAddContractVersion');
  const found = ownPackage(host, added.package);
  const previous = currentVersion(found)?.contract;
  if (found.isLocked && previous) throw LOCKED;
  for (const key of added.namedKeys.values()) frame.validate(key);
  const [code, contract] = [run.addresses.hash(), run.addresses.hash()];
  const wasm = { kind: 'ContractWasm', bytes: codeFor(host, added.entryPoints) } as const;
  const inherited = previous
    ? expectKind(run.state.read(`hash-${previous}`), 'Contract', `hash-${previous}`).namedKeys
    : [];
  // A node also stores what is left of the debugging names, and every topic of the previous version.
  const { namesSize } = host.module();
  run.trace.gasIsEstimate ||= namesSize > 0 || (previous !== undefined && !run.trace.fresh.has(previous));
  run.trace.fresh.add(code).add(contract);
  const status = registerTopics(frame, contract, added.topics, previous);
  if (status !== OK) return status;

  const major = Number.parseInt(parent.protocolVersion, 10);
  const version = (found.versions.findLast((entry) => entry.major === major)?.version ?? 0) + 1;
  found.versions.push({ major, version, contract, isDisabled: false });
  frame.share([...added.namedKeys.values()], contract);
  frame.store(`hash-${code}`, wasm, storedSize(wasm) + namesSize);
  frame.store(`hash-${contract}`, {
    kind: 'Contract',
    package: added.package,
    code,
    namedKeys: new Map([...added.namedKeys, ...inherited]),
    entryPoints: added.entryPoints,
    protocolVersion: parent.protocolVersion,
  });
  frame.store(`hash-${added.package}`, found);
  run.trace.installs.push({ contract, package: added.package, version, previous });
  host.set(hashOut, hexToBytes(contract));
  host.setU32(versionOut, version);
  return OK;
}

const addVersionWithTopics: HostFunctions[string] = (
  host,
  hash,
  hashSize,
  versionOut,
  points,
  pointsSize,
  keys,
  keysSize,
  topics,
  topicsSize,
  out,
  capacity,
) => {
  if (capacity < 32) return api('BufferTooSmall');
  const added = {
    package: host.get(readHash, hash, hashSize),
    entryPoints: host.get(readEntryPoints(true), points, pointsSize),
    namedKeys: host.get(readMap(readKeyUnder(host.run.protocol)), keys, keysSize),
    topics: [...host.get(readMap(readTopicOperation), topics, topicsSize).keys()],
  };
  const isTooLong = (name: string): boolean => utf8ToBytes(name).length > host.run.rules.maxTopicName;
  return added.topics.some(isTooLong)
    ? api('MaxTopicNameSizeExceeded')
    : addVersion(host, added, versionOut, out);
};

export const installs: HostFunctions = {
  // A 2.x node never writes the size, though 1.x did.
  add_contract_version(
    host,
    hash,
    hashSize,
    versionOut,
    points,
    pointsSize,
    keys,
    keysSize,
    out,
    _capacity,
    _sizeOut,
  ): number {
    const added = {
      package: host.get(readHash, hash, hashSize),
      entryPoints: host.get(readEntryPoints(false), points, pointsSize),
      namedKeys: host.get(readMap(readKeyUnder(host.run.protocol)), keys, keysSize),
      topics: [],
    };
    return addVersion(host, added, versionOut, out);
  },
  add_contract_version_with_message_topics: addVersionWithTopics,
  add_package_version_with_message_topics: addVersionWithTopics,
};
