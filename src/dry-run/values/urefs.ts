import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import type { ByteReader } from '../../casper/byte-reader.ts';
import { ByteWriter } from '../../casper/byte-writer.ts';
import type { ClType } from '../../casper/cl-type.ts';
import { listBytes, parseValue, readList, readPublicKey, type Value } from './bytes.ts';
import { integerValue, isInteger, readInteger } from './integers.ts';
import { isURef, keyBytes, readKey, readURef, urefBytes } from './keys.ts';

// A node looks for URefs in a URef or a Key, and one level inside some compound values. It decodes those and encodes
// them again, which sorts a map and shortens its numbers.

interface Member {
  bytes: Uint8Array;
  order: bigint | string;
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

function readMember(reader: ByteReader, { name }: ClType, change: Change): Member {
  if (isInteger(name)) {
    const order = readInteger(name)(reader);
    return { order, bytes: integerValue(name, order).bytes };
  }
  if (name === 'String') {
    const text = reader.string();
    return { order: bytesToHex(utf8ToBytes(text)), bytes: new ByteWriter().string(text).finish() };
  }
  if (name === 'URef' || name === 'Key') {
    const found = name === 'URef' ? readURef(reader) : readKey(reader);
    const uref = isURef(found) ? change(found) : undefined;
    const bytes = (name === 'URef' ? urefBytes : keyBytes)(uref ?? found);
    return { order: bytesToHex(bytes), bytes, uref };
  }
  if (name === 'Unit') return { order: '', bytes: new Uint8Array() };
  const order = name === 'Bool' ? `0${Number(reader.flag('a Bool'))}` : readPublicKey(reader);
  return { order, bytes: hexToBytes(order) };
}

/** The members that stay, and the whole value's bytes. */
function rewrite(reader: ByteReader, type: ClType, change: Change): [Member[], Uint8Array] {
  const member = (inner: ClType): Member => readMember(reader, inner, change);
  const joined = (members: Member[], ...tag: number[]): [Member[], Uint8Array] => [
    members,
    concatBytes(Uint8Array.from(tag), ...members.map(({ bytes }) => bytes)),
  ];
  const listed = (items: Member[][]): [Member[], Uint8Array] => [
    items.flat(),
    listBytes(items.map((item) => joined(item)[1])),
  ];
  switch (type.name) {
    case 'Option':
      return reader.flag('an Option tag') ? joined([member(type.inner[0])], 1) : joined([], 0);
    case 'Result':
      return reader.flag('a Result tag')
        ? joined([member(type.inner[0])], 1)
        : joined([member(type.inner[1])], 0);
    case 'List':
      return listed(readList(() => type.inner.map(member))(reader));
    case 'Map': {
      const pairs = readList(() => [member(type.inner[0]), member(type.inner[1])] as [Member, Member])(
        reader,
      );
      const lastOfEach = [...new Map(pairs.map((pair) => [pair[0].order, pair])).values()];
      return listed(lastOfEach.sort(([one], [other]) => (one.order < other.order ? -1 : 1)));
    }
    default:
      return joined('inner' in type ? type.inner.map(member) : [member(type)]);
  }
}

export function urefsIn(value: Value): string[] {
  if (!mayHoldURefs(value.type)) return [];
  const [members] = parseValue(value, (reader) => rewrite(reader, value.type, (uref) => uref));
  return members.flatMap(({ uref }) => uref ?? []);
}

export function changeURefs<Whole extends Value>(value: Whole, change: Change): Whole {
  if (!mayHoldURefs(value.type)) return value;
  return { ...value, bytes: parseValue(value, (reader) => rewrite(reader, value.type, change))[1] };
}
