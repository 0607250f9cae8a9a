import { type ClType, clTypeName } from '../../casper/cl-type.ts';
import { lacksRight, mismatch, notFound } from '../engine/failures.ts';
import type { Frame } from '../engine/frame.ts';
import { Unknown } from '../stops.ts';
import { parse, readValue, type Value } from '../values/bytes.ts';
import { type IntegerName, integerValue, isInteger, readInteger } from '../values/integers.ts';
import { ADD, isURef, rightsOf, slotOf, urefBytes, WRITE } from '../values/keys.ts';
import { stored, storedSize } from '../values/stored.ts';
import type { HostProcedures } from './host.ts';

/** The types that can be added, and Rust's names for them. */
const ADDENDS: Partial<Record<IntegerName, string>> = {
  I32: 'i32',
  U64: 'u64',
  U128: 'casper_types::uint::macro_code::U128',
  U256: 'casper_types::uint::macro_code::U256',
  U512: 'casper_types::uint::macro_code::U512',
};

/** Besides URefs, code may change two kinds of key: its own entity's, and those of that entity's names. */
function isOwnEntityKey({ contract, run }: Frame, key: string, prefix: '' | 'named-key-'): boolean {
  return key.startsWith(
    `${prefix}entity-${contract ? `contract-${contract}` : `account-${run.account.hash}`}`,
  );
}

export function requireRight(frame: Frame, key: string, right: number): void {
  // What is written there cannot be queried afterwards.
  if (isOwnEntityKey(frame, key, 'named-key-'))
    throw new Unknown('The code uses a named key’s own address, which a dry run does not follow.');
  if (right === ADD && isOwnEntityKey(frame, key, '')) return;
  if (!isURef(key) || !(rightsOf(key) & right)) throw lacksRight(right);
  frame.validate(key);
}

/** As Rust prints a type. */
function typeName(type: ClType): string {
  if (!('inner' in type)) return clTypeName(type);
  const inner = type.inner.map(typeName);
  if (type.name === 'Result') return `Result { ok: ${inner[0]}, err: ${inner[1]} }`;
  if (type.name === 'Map') return `Map { key: ${inner[0]}, value: ${inner[1]} }`;
  return type.name.startsWith('Tuple') ? `${type.name}([${inner.join(', ')}])` : `${type.name}(${inner[0]})`;
}

const numberIn = (name: IntegerName, { bytes }: Value): bigint => parse(bytes, readInteger(name));

/** Numbers wrap in the type of the one that is stored. */
function sum(old: Value, added: Value): Value {
  const [name, addend] = [old.type.name, added.type.name];
  if (typeName(added.type) === 'Tuple2([String, Key])')
    throw mismatch('Contract or Account', typeName(old.type));
  if (!isInteger(addend) || !Object.hasOwn(ADDENDS, addend))
    throw mismatch('I32, U64, U128, U256, U512 or (String, Key) tuple', typeName(added.type));
  const amount = numberIn(addend, added);
  if (!isInteger(name))
    throw mismatch(`integral type compatible with ${ADDENDS[addend]}`, typeName(old.type));
  return integerValue(name, numberIn(name, old) + amount);
}

export const writing: HostProcedures = {
  new_uref(host, out, pointer, size): void {
    host.set(out, urefBytes(host.frame.newURef(host.get(readValue, pointer, size))));
  },

  write(host, keyPointer, keySize, pointer, size): void {
    const [key, value] = [host.key(keyPointer, keySize), host.get(readValue, pointer, size)];
    requireRight(host.frame, key, WRITE);
    host.frame.validateValue(value);
    host.frame.store(key, stored(value));
  },

  add(host, keyPointer, keySize, pointer, size): void {
    const { frame, run } = host;
    const [key, value] = [host.key(keyPointer, keySize), host.get(readValue, pointer, size)];
    requireRight(frame, key, ADD);
    frame.validateValue(value);
    run.gas.charge(storedSize(stored(value)) * run.rules.gasPerByte);
    const old = run.state.read(key);
    if (!old) throw notFound(slotOf(key), 'a stored value');
    if (old.kind !== 'CLValue') throw mismatch('CLValue', old.kind);
    frame.store(key, stored(sum(old, value)), 0);
  },
};
