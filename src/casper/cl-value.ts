import { ByteReader, decodeUtf8, Undecodable } from './byte-reader.ts';
import type { ClType } from './cl-type.ts';
import { limitOf, MAX_VALUES, MAX_ZERO_SIZE_ITEMS } from './limits.ts';
import { Refusal } from './refusal.ts';
import { readStateKey, readURef, type StateKey } from './state-key.ts';

export type ClValue =
  | { kind: 'bool'; value: boolean }
  | { kind: 'integer'; value: bigint }
  | { kind: 'unit' }
  | { kind: 'string'; value: string }
  /** A `ByteArray` or a `List<U8>`. */
  | { kind: 'bytes'; value: Uint8Array }
  /** A `Key` or a `URef`. */
  | { kind: 'key'; value: StateKey }
  | { kind: 'public-key'; value: string }
  | { kind: 'option'; value: ClValue | null }
  | { kind: 'result'; ok: boolean; value: ClValue }
  | { kind: 'list' | 'tuple'; items: ClValue[] }
  | { kind: 'map'; entries: [ClValue, ClValue][] };

export type DecodedValue =
  | ClValue
  /** The value holds an `Any`, whose layout only the contract knows. */
  | { kind: 'opaque' }
  | { kind: 'undecodable'; reason: string };

/** Shared by all the values of one request, so that many small ones cannot add up to a hang. */
export interface ValueBudget {
  left: number;
}

export function newValueBudget(): ValueBudget {
  return { left: MAX_VALUES };
}

const FIXED_SIZES = { I32: 4, I64: 8, U8: 1, U32: 4, U64: 8 };
const MAX_SIZES = { U128: 16, U256: 32, U512: 64 };
const PUBLIC_KEY_SIZES = [0, 32, 33];
const HOLDS_ANY = new Undecodable('it holds an Any');

const zeroSize = new WeakMap<ClType, boolean>();

function takesNoBytes(type: ClType): boolean {
  if (type.name === 'Unit') return true;
  if (type.name === 'ByteArray') return type.length === 0;
  if (!('inner' in type) || !type.name.startsWith('Tuple')) return false;
  const answer = zeroSize.get(type) ?? type.inner.every(takesNoBytes);
  zeroSize.set(type, answer);
  return answer;
}

function readCount(reader: ByteReader, itemTypes: ClType[]): number {
  const count = reader.u32();
  if (itemTypes.every(takesNoBytes)) {
    if (count <= MAX_ZERO_SIZE_ITEMS) return count;
    throw new Refusal(
      'too-large',
      `A list holds more than the limit of ${MAX_ZERO_SIZE_ITEMS} zero-size items.`,
    );
  }
  if (count > reader.remaining)
    throw new Undecodable(`it declares ${count} items, more than its bytes can hold`);
  return count;
}

export function readPublicKey(reader: ByteReader): string {
  const tag = reader.u8();
  const size = PUBLIC_KEY_SIZES[tag];
  if (size === undefined) throw new Undecodable(`${tag} is not the tag of a public key`);
  return `0${tag}${reader.hex(size)}`;
}

function readValue(reader: ByteReader, type: ClType, budget: ValueBudget): ClValue {
  if (--budget.left < 0) {
    throw new Refusal('too-large', `The arguments hold more than ${limitOf(MAX_VALUES, 'values')}.`);
  }
  switch (type.name) {
    case 'Bool':
      return { kind: 'bool', value: reader.flag('a Bool') };
    case 'I32':
    case 'I64': {
      const size = FIXED_SIZES[type.name];
      return { kind: 'integer', value: BigInt.asIntN(size * 8, reader.unsigned(size)) };
    }
    case 'U8':
    case 'U32':
    case 'U64':
      return { kind: 'integer', value: reader.unsigned(FIXED_SIZES[type.name]) };
    case 'U128':
    case 'U256':
    case 'U512': {
      const size = reader.u8();
      if (size > MAX_SIZES[type.name]) throw new Undecodable(`${size} bytes do not fit a ${type.name}`);
      return { kind: 'integer', value: reader.unsigned(size) };
    }
    case 'Unit':
      return { kind: 'unit' };
    case 'String':
      return { kind: 'string', value: reader.string() };
    case 'Key':
      return { kind: 'key', value: readStateKey(reader) };
    case 'URef':
      return { kind: 'key', value: readURef(reader) };
    case 'PublicKey':
      return { kind: 'public-key', value: readPublicKey(reader) };
    case 'ByteArray':
      return { kind: 'bytes', value: reader.take(type.length) };
    case 'Option':
      return {
        kind: 'option',
        value: reader.flag('an Option tag') ? readValue(reader, type.inner[0], budget) : null,
      };
    case 'Result': {
      const ok = reader.flag('a Result tag');
      return { kind: 'result', ok, value: readValue(reader, type.inner[ok ? 0 : 1], budget) };
    }
    case 'List': {
      const [item] = type.inner;
      if (item.name === 'U8') return { kind: 'bytes', value: reader.bytes() };
      const length = readCount(reader, type.inner);
      return { kind: 'list', items: Array.from({ length }, () => readValue(reader, item, budget)) };
    }
    case 'Map': {
      const [key, value] = type.inner;
      const readEntry = (): [ClValue, ClValue] => [
        readValue(reader, key, budget),
        readValue(reader, value, budget),
      ];
      return { kind: 'map', entries: Array.from({ length: readCount(reader, type.inner) }, readEntry) };
    }
    case 'Tuple1':
    case 'Tuple2':
    case 'Tuple3':
      return { kind: 'tuple', items: type.inner.map((inner) => readValue(reader, inner, budget)) };
    case 'Any':
      throw HOLDS_ANY;
  }
}

function tryRead(reader: ByteReader, type: ClType, budget: ValueBudget): ClValue | Undecodable {
  try {
    const value = readValue(reader, type, budget);
    reader.expectEnd();
    return value;
  } catch (error) {
    if (error instanceof Undecodable) return error;
    throw error;
  }
}

/** Reads strings as casper-js-sdk 5.0.12 writes them: the length counts UTF-16 units, not bytes. */
class MiscountedStringReader extends ByteReader {
  override string(): string {
    let text = '';
    for (const length = this.u32(); text.length < length; ) {
      const lead = this.u8();
      const following = Math.max(Math.clz32(~(lead << 24)) - 1, 0);
      text +=
        lead < 0x80 ? String.fromCharCode(lead) : decodeUtf8(Uint8Array.of(lead, ...this.take(following)));
    }
    return text;
  }
}

/** Never fails on bad bytes: they come back as `undecodable`. Throws a `Refusal` only past a limit. */
export function decodeClValue(
  type: ClType,
  bytes: Uint8Array,
  budget: ValueBudget = newValueBudget(),
): DecodedValue {
  const retryBudget = { ...budget };
  const result = tryRead(new ByteReader(bytes), type, budget);
  if (!(result instanceof Undecodable)) return result;
  if (result === HOLDS_ANY) return { kind: 'opaque' };
  const miscounted = !(tryRead(new MiscountedStringReader(bytes), type, retryBudget) instanceof Undecodable);
  budget.left = Math.min(budget.left, retryBudget.left);
  const likelyCause = miscounted
    ? '; its length probably counts characters instead of bytes, as casper-js-sdk 5.0.12 writes it'
    : '';
  return { kind: 'undecodable', reason: result.reason + likelyCause };
}
