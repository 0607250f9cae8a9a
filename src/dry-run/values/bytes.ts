import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { ByteReader, Undecodable } from '../../casper/byte-reader.ts';
import { ByteWriter } from '../../casper/byte-writer.ts';
import { type ClType, readClType, writeClType } from '../../casper/cl-type.ts';
import { curveOf } from '../../casper/keys.ts';
import { Refusal } from '../../casper/refusal.ts';
import { keyOnCurve } from '../../casper/signature.ts';
import { Failure } from '../stops.ts';
import { keyBytes } from './keys.ts';

/** A CL value that is not decoded: the engine passes most of them on as they are. */
export interface Value {
  type: ClType;
  bytes: Uint8Array;
}

export interface NamedValue extends Value {
  name: string;
}

export type Read<Result> = (reader: ByteReader) => Result;
export type NamedKeys = Map<string, string>;

export const UNIT: Value = { type: { name: 'Unit' }, bytes: new Uint8Array() };
export const HASH_TYPE: ClType = { name: 'ByteArray', length: 32 };
export const optionOf = (type: ClType): ClType => ({ name: 'Option', inner: [type] });
export const listOf = (type: ClType): ClType => ({ name: 'List', inner: [type] });

const TOO_DEEP = new Undecodable('its type is nested too deeply');

/** A node's words for what can be wrong with bytes, by the name of the status that it gives code. */
const FAULTS = {
  EarlyEndOfStream: 'Deserialization error: early end of stream',
  Formatting: 'Deserialization error: formatting',
  LeftOverBytes: 'Deserialization error: left-over bytes',
  ExceededRecursionDepth: 'exceeded recursion depth',
};

/** Reads all of the bytes. */
export function decode<Result>(
  bytes: Uint8Array,
  read: Read<Result>,
): { result: Result; fault?: undefined } | { fault: keyof typeof FAULTS } {
  const reader = new ByteReader(bytes);
  try {
    const result = read(reader);
    return reader.remaining === 0 ? { result } : { fault: 'LeftOverBytes' };
  } catch (error) {
    if (!(error instanceof Undecodable)) throw error;
    if (error === TOO_DEEP) return { fault: 'ExceededRecursionDepth' };
    return { fault: /too soon/.test(error.reason) ? 'EarlyEndOfStream' : 'Formatting' };
  }
}

/** Fails as a node does. `stage` is where in a node that happens. */
export function parse<Result>(bytes: Uint8Array, read: Read<Result>, stage = 'Serialization error'): Result {
  const decoded = decode(bytes, read);
  if (!decoded.fault) return decoded.result;
  throw new Failure(`${stage}: ${FAULTS[decoded.fault]}`, 'A value’s bytes do not match its type.');
}

export function parseValue<Result>(value: Value, read: Read<Result>): Result {
  return parse(value.bytes, read, 'CLValue error');
}

export function tryParse<Result>(bytes: Uint8Array, read: Read<Result>): Result | undefined {
  const decoded = decode(bytes, read);
  return decoded.fault ? undefined : decoded.result;
}

/** With a node's limits in place of a request's: one level fewer, and any number of parts. */
export const readType: Read<ClType> = (reader) => {
  try {
    return readClType(reader, 1, { left: Number.POSITIVE_INFINITY });
  } catch (error) {
    throw error instanceof Refusal ? TOO_DEEP : error;
  }
};

export const readHash: Read<string> = (reader) => reader.hex(32);
export const readString: Read<string> = (reader) => reader.string();
export const readValue: Read<Value> = (reader) => ({ bytes: reader.bytes(), type: readType(reader) });

export function readList<Item>(readItem: Read<Item>): Read<Item[]> {
  return (reader) => {
    const items: Item[] = [];
    for (let left = reader.u32(); left > 0; left--) items.push(readItem(reader));
    return items;
  };
}

export function readOption<Item>(readItem: Read<Item>): Read<Item | null> {
  return (reader) => (reader.flag('an Option tag') ? readItem(reader) : null);
}

export function readMap<Item>(readItem: Read<Item>): Read<Map<string, Item>> {
  return (reader) => new Map(readList((from): [string, Item] => [from.string(), readItem(from)])(reader));
}

export const readArguments: Read<NamedValue[]> = readList((reader) => ({
  name: reader.string(),
  ...readValue(reader),
}));

export const readPublicKey: Read<string> = (reader) => {
  const tag = reader.u8();
  if (tag > 2) throw new Undecodable('the kind of public key is unknown');
  const curve = curveOf(`0${tag}`);
  const key = curve ? keyOnCurve(curve, reader.take(31 + tag)) : new Uint8Array();
  if (!key) throw new Undecodable('the key is not on its curve');
  return `0${tag}${bytesToHex(key)}`;
};

/** Rust orders strings by their UTF-8 bytes. */
export function sortedByName<Item>(entries: Iterable<[string, Item]>): [string, Item][] {
  return [...entries]
    .map((entry) => ({ entry, order: bytesToHex(utf8ToBytes(entry[0])) }))
    .sort((one, other) => (one.order < other.order ? -1 : 1))
    .map(({ entry }) => entry);
}

export function writeNamedKeys(writer: ByteWriter, keys: NamedKeys): ByteWriter {
  writer.u32(keys.size);
  for (const [name, key] of sortedByName(keys)) writer.string(name).raw(keyBytes(key));
  return writer;
}

export function writeValue(writer: ByteWriter, { type, bytes }: Value): ByteWriter {
  writeClType(writer.bytes(bytes), type);
  return writer;
}

export function listBytes(items: Uint8Array[]): Uint8Array {
  return items.reduce((writer, item) => writer.raw(item), new ByteWriter().u32(items.length)).finish();
}

/** A node uses the first of a repeated name. */
export function argument(args: NamedValue[], name: string): NamedValue | undefined {
  return args.find((arg) => arg.name === name);
}
