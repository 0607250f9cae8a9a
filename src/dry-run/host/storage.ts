import { clTypeName } from '../../casper/cl-type.ts';
import { api } from '../engine/codes.ts';
import { lacksRight, mismatch, notFound } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import { Unknown } from '../stops.ts';
import { readValue } from '../values/bytes.ts';
import { integerIn, integerValue, isInteger } from '../values/integers.ts';
import { ADD, isURef, READ, readKey, readURef, rightsOf, slotOf, urefBytes, WRITE } from '../values/keys.ts';
import { type Stored, stored, storedSize } from '../values/stored.ts';
import { BUFFER_FULL, type Host, type HostFunctions, type HostProcedures } from './host.ts';

const ADDENDS = ['I32', 'U64', 'U128', 'U256', 'U512'];

export function requireRight(frame: Frame, key: string, right: number): void {
  if (!isURef(key) || !(rightsOf(key) & right)) throw lacksRight(right);
  frame.validate(key);
}

export function giveStored(host: Host, found: Stored | undefined, sizeOut: number): number {
  if (!found) return api('ValueNotFound');
  if (found.kind === 'Other')
    throw new Unknown('The code reads a kind of record that a dry run does not follow.');
  if (found.kind !== 'CLValue') throw mismatch('StoredValue', found.kind);
  return host.give(found, sizeOut);
}

export const reading: HostFunctions = {
  read_value(host, pointer, size, sizeOut): number {
    if (host.buffer) return BUFFER_FULL;
    const key = host.get(readKey, pointer, size);
    if (isURef(key)) requireRight(host.frame, key, READ);
    else if (!/^(dictionary|balance|hash|account-hash|system-entity-registry)-/.test(key)) {
      throw new Unknown('The code reads a kind of key that a dry run does not follow.');
    }
    return giveStored(host, host.run.state.read(key), sizeOut);
  },

  is_valid_uref: (host, pointer, size) => Number(host.frame.knows(host.get(readURef, pointer, size))),
};

export const writing: HostProcedures = {
  new_uref(host, out, pointer, size): void {
    host.set(out, urefBytes(host.frame.newURef(host.get(readValue, pointer, size))));
  },

  write(host, keyPointer, keySize, pointer, size): void {
    const [key, value] = [host.get(readKey, keyPointer, keySize), host.get(readValue, pointer, size)];
    requireRight(host.frame, key, WRITE);
    host.frame.validateValue(value);
    host.frame.store(key, stored(value));
  },

  add(host, keyPointer, keySize, pointer, size): void {
    const { frame, run } = host;
    const [key, value] = [host.get(readKey, keyPointer, keySize), host.get(readValue, pointer, size)];
    requireRight(frame, key, ADD);
    frame.validateValue(value);
    run.gas.charge(storedSize(stored(value)) * run.rules.gasPerByte);
    const old = run.state.read(key);
    if (!old) throw notFound(slotOf(key), 'a stored value');
    if (!ADDENDS.includes(value.type.name)) {
      throw mismatch('I32, U64, U128, U256, U512 or (String, Key) tuple', clTypeName(value.type));
    }
    if (old.kind !== 'CLValue') throw mismatch('CLValue', old.kind);
    const { name } = old.type;
    if (!isInteger(name)) {
      const addend = value.type.name.replace(/^(I32|U64)$/, (type) => type.toLowerCase());
      throw mismatch(`integral type compatible with ${addend}`, clTypeName(old.type));
    }
    frame.store(key, stored(integerValue(name, (integerIn(old) ?? 0n) + (integerIn(value) ?? 0n))), 0);
  },
};
