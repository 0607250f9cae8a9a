import { BASE } from '../engine/codes.ts';
import { expectKind } from '../engine/failures.ts';
import { listBytes, listOf, type Read, readHash, readList, readString } from '../values/bytes.ts';
import { readURef, urefBytes } from '../values/keys.ts';
import type { Package } from '../values/stored.ts';
import { BUFFER_FULL, type Host, type HostFunctions, OK } from './host.ts';
import { ownPackage } from './packages.ts';

const MAX_GROUPS = 10;
const MAX_UREFS = 100;
const EXISTS = BASE.package + 3;
const TOO_MANY_GROUPS = BASE.package + 4;
const TOO_MANY_UREFS = BASE.package + 5;
const NO_SUCH_GROUP = BASE.package + 6;
const NOT_A_MEMBER = BASE.package + 7;
const IN_USE = BASE.package + 8;

const readURefSet: Read<string[]> = (reader) => [...new Set(readList(readURef)(reader))];
const urefCount = ({ groups }: Package): number => [...groups.values()].flat().length;

function named(host: Host, hash: number, hashSize: number, name: number, nameSize: number): [string, string] {
  return [host.get(readHash, hash, hashSize), host.get(readString, name, nameSize)];
}

function admitsGroup({ run }: Host, contract: string, group: string): boolean {
  const { entryPoints } = expectKind(run.state.read(`hash-${contract}`), 'Contract', `hash-${contract}`);
  return [...entryPoints.values()].some(({ access }) => Array.isArray(access) && access.includes(group));
}

export const groups: HostFunctions = {
  create_contract_user_group(host, pointer, size, name, nameSize, count, urefs, urefsSize, sizeOut): number {
    const [hash, group] = named(host, pointer, size, name, nameSize);
    const given = host.get(readURefSet, urefs, urefsSize);
    const found = ownPackage(host, hash);
    if (found.groups.has(group)) return EXISTS;
    if (found.groups.size >= MAX_GROUPS) return TOO_MANY_GROUPS;
    if (urefCount(found) + count + given.length > MAX_UREFS) return TOO_MANY_UREFS;
    const made = Array.from({ length: count }, () => host.frame.newURef());
    if (host.buffer) return BUFFER_FULL;
    found.groups.set(group, [...new Set([...given, ...made])]);
    host.give({ type: listOf({ name: 'URef' }), bytes: listBytes(made.map(urefBytes)) }, sizeOut, 8);
    host.frame.store(`hash-${hash}`, found);
    return OK;
  },

  provision_contract_user_group_uref(host, pointer, size, name, nameSize, sizeOut): number {
    const [hash, group] = named(host, pointer, size, name, nameSize);
    const found = ownPackage(host, hash);
    if (urefCount(found) >= MAX_UREFS) return TOO_MANY_UREFS;
    const members = found.groups.get(group);
    if (!members) return NO_SUCH_GROUP;
    // A node holds a group's members to the limit on groups.
    if (members.length >= MAX_GROUPS) return TOO_MANY_UREFS;
    const uref = host.frame.newURef();
    found.groups.set(group, [...members, uref]);
    host.frame.store(`hash-${hash}`, found);
    return host.buffer
      ? BUFFER_FULL
      : host.give({ type: { name: 'URef' }, bytes: urefBytes(uref) }, sizeOut, 8);
  },

  remove_contract_user_group_urefs(host, pointer, size, name, nameSize, urefs, urefsSize): number {
    const [hash, group] = named(host, pointer, size, name, nameSize);
    const leaving = host.get(readURefSet, urefs, urefsSize);
    const found = ownPackage(host, hash);
    const members = found.groups.get(group);
    if (!members) return NO_SUCH_GROUP;
    if (leaving.length === 0) return OK;
    if (!leaving.every((uref) => members.includes(uref))) return NOT_A_MEMBER;
    found.groups.set(
      group,
      members.filter((uref) => !leaving.includes(uref)),
    );
    host.frame.store(`hash-${hash}`, found);
    return OK;
  },

  remove_contract_user_group(host, pointer, size, name, nameSize): number {
    const [hash, group] = named(host, pointer, size, name, nameSize);
    const found = ownPackage(host, hash);
    if (!found.groups.delete(group)) return NO_SUCH_GROUP;
    if (found.versions.some(({ contract }) => admitsGroup(host, contract, group))) return IN_USE;
    host.frame.store(`hash-${hash}`, found);
    return OK;
  },
};
