import { hexToBytes } from '@noble/hashes/utils.js';
import { BASE } from '../engine/codes.ts';
import { expectKind } from '../engine/failures.ts';
import { Failure } from '../stops.ts';
import { readHash } from '../values/bytes.ts';
import { addressOf } from '../values/keys.ts';
import type { Package } from '../values/stored.ts';
import { type Host, type HostFunctions, type HostProcedures, OK } from './host.ts';

export const LOCKED = new Failure(
  'A locked contract cannot be upgraded',
  'It changes a contract that is locked.',
);
const NO_SUCH_CONTRACT = BASE.package + 2;

/** A copy of a package whose access key the frame holds. */
export function ownPackage({ frame, run }: Host, hash: string): Package {
  const found = expectKind(run.state.read(`hash-${hash}`), 'ContractPackage', `hash-${hash}`);
  frame.validate(found.accessKey);
  return { ...found, versions: [...found.versions], groups: new Map(found.groups) };
}

function switchVersion(isDisabled: boolean): HostFunctions[string] {
  return (host, packagePointer, packageSize, pointer, size) => {
    const [hash, contract] = [
      host.get(readHash, packagePointer, packageSize),
      host.get(readHash, pointer, size),
    ];
    const found = ownPackage(host, hash);
    if (found.isLocked) throw LOCKED;
    if (!found.versions.some((entry) => entry.contract === contract)) return NO_SUCH_CONTRACT;
    const versions = found.versions.map((entry) =>
      entry.contract === contract ? { ...entry, isDisabled } : entry,
    );
    host.frame.store(`hash-${hash}`, { ...found, versions });
    return OK;
  };
}

export const packageCreation: HostProcedures = {
  create_contract_package_at_hash(host, hashOut, accessOut, locked): void {
    const hash = host.run.addresses.hash();
    const accessKey = host.frame.newURef();
    host.run.trace.fresh.add(hash);
    host.frame.store(`hash-${hash}`, {
      kind: 'ContractPackage',
      accessKey,
      versions: [],
      groups: new Map(),
      isLocked: locked !== 0,
    });
    host.set(hashOut, hexToBytes(hash));
    host.set(accessOut, hexToBytes(addressOf(accessKey)));
  },
};

export const versionSwitches: HostFunctions = {
  disable_contract_version: switchVersion(true),
  enable_contract_version: switchVersion(false),
};
