import { bytesToHex, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { ByteReader } from '../../casper/byte-reader.ts';
import { ByteWriter } from '../../casper/byte-writer.ts';
import type { ClType } from '../../casper/cl-type.ts';
import type { Protocol } from '../../model/protocol.ts';
import { parseValue, readList, readPublicKey, type Value } from './bytes.ts';
import { integerValue, isInteger, readInteger } from './integers.ts';
import { isURef, keyBytes, keyOrder, readKeyUnder, readURef, urefBytes } from './keys.ts';

// A node looks for URefs in a URef or a Key, and one level inside some compound values. It decodes those and encodes
// them again, which sorts a map and shortens its numbers.

interface Member {
  bytes: Uint8Array;
  order: bigint | string;
  /** A URef may be written as a Key. */
  isKey?: boolean;
  uref?: string;
}

type Change = (uref: string) => string;

const isReference = ({ name }: ClType): boolean => name === 'URef' || name === 'Key';
const isPlain = (type: ClType): boolean =>
  isReference(type) || isInteger(type.name) || ['Bool', 'Unit', 'String'].includes(type.name);

function mayHoldURefs(type: ClType): boolean {
  if (!('inner' in type)) return isReference(type);
  const fits = (inner: ClType, index: number): boolean =>
    isPlain(inner) || (type.name === 'Map' && index === 0 && inner.name === 'PublicKey');
  return type.name !== 'Tuple3' && type.inner.some(isReference) && type.inner.every(fits);
}

function reference(key: string, isKey: boolean): Member {
  const bytes = (isKey ? keyBytes : urefBytes)(key);
  return { bytes, order: keyOrder(key), isKey, uref: isURef(key) ? key : undefined };
}

/** As a map holds them: in the order of their keys, and the last of those that share one. */
function asMap(pairs: Member[][]): Member[][] {
  const lastOfEach = [...new Map(pairs.map((pair) => [(pair[0] as Member).order, pair]))];
  return lastOfEach.sort(([one], [other]) => (one < other ? -1 : 1)).map(([, pair]) => pair);
}

function readMember(reader: ByteReader, { name }: ClType, protocol: Protocol): Member {
  if (isInteger(name)) {
    const order = readInteger(name)(reader);
    return { order, bytes: integerValue(name, order).bytes };
  }
  if (name === 'String') {
    const text = reader.string();
    return { order: bytesToHex(utf8ToBytes(text)), bytes: new ByteWriter().string(text).finish() };
  }
  if (name === 'URef') return reference(readURef(reader), false);
  if (name === 'Key') return reference(readKeyUnder(protocol)(reader), true);
  if (name === 'Unit') return { order: '', bytes: new Uint8Array() };
  const order = name === 'Bool' ? `0${Number(reader.flag('a Bool'))}` : readPublicKey(reader);
  return { order, bytes: hexToBytes(order) };
}

/** The byte that picks an Option's or a Result's side, and the members: one row, or one for each item. */
function readContent(
  reader: ByteReader,
  type: ClType,
  protocol: Protocol,
): { tag: number[]; rows: Member[][] } {
  const row = (types: ClType[]): Member[] => types.map((inner) => readMember(reader, inner, protocol));
  if (!('inner' in type)) return { tag: [], rows: [row([type])] };
  if (type.name === 'Option' || type.name === 'Result') {
    const isFirst = reader.flag('a tag');
    return { tag: [Number(isFirst)], rows: [row(isFirst ? type.inner.slice(0, 1) : type.inner.slice(1))] };
  }
  if (type.name !== 'List' && type.name !== 'Map') return { tag: [], rows: [row(type.inner)] };
  const rows = readList(() => row(type.inner))(reader);
  return { tag: [], rows: type.name === 'Map' ? asMap(rows) : rows };
}

export function urefsIn(value: Value, protocol: Protocol): string[] {
  if (!mayHoldURefs(value.type)) return [];
  const { rows } = parseValue(value, (reader) => readContent(reader, value.type, protocol));
  return rows.flat().flatMap(({ uref }) => uref ?? []);
}

export function changeURefs<Whole extends Value>(value: Whole, protocol: Protocol, change: Change): Whole {
  const { type } = value;
  if (!mayHoldURefs(type)) return value;
  const { tag, rows } = parseValue(value, (reader) => readContent(reader, type, protocol));
  const changed = rows.map((row) =>
    row.map((member) => (member.uref ? reference(change(member.uref), member.isKey === true) : member)),
  );
  const kept = type.name === 'Map' ? asMap(changed) : changed;
  const writer = new ByteWriter().raw(Uint8Array.from(tag));
  if (type.name === 'List' || type.name === 'Map') writer.u32(kept.length);
  for (const { bytes } of kept.flat()) writer.raw(bytes);
  return { ...value, bytes: writer.finish() };
}
