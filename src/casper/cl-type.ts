import { quoted } from '../text/visible.ts';
import { type ByteReader, Undecodable } from './byte-reader.ts';
import type { ByteWriter } from './byte-writer.ts';
import { isRecord, onlyVariant } from './json-schema.ts';
import { MAX_TYPE_DEPTH, MAX_TYPE_PARTS } from './limits.ts';
import { Refusal } from './refusal.ts';

/** A name's position is its tag. */
// biome-ignore format: a table
const NAMES = [
  'Bool', 'I32', 'I64', 'U8', 'U32', 'U64', 'U128', 'U256', 'U512', 'Unit', 'String', 'Key', 'URef',
  'Option', 'List', 'ByteArray', 'Result', 'Map', 'Tuple1', 'Tuple2', 'Tuple3', 'Any', 'PublicKey',
] as const;

const INNER_COUNTS = { Option: 1, List: 1, Result: 2, Map: 2, Tuple1: 1, Tuple2: 2, Tuple3: 3 };

type CompoundName = keyof typeof INNER_COUNTS;
type SimpleName = Exclude<(typeof NAMES)[number], CompoundName | 'ByteArray'>;

export type ClType =
  | { name: SimpleName }
  | { name: 'ByteArray'; length: number }
  | { name: 'Option' | 'List'; inner: [ClType] }
  | { name: 'Result' | 'Map'; inner: [ClType, ClType] }
  | { name: 'Tuple1' | 'Tuple2' | 'Tuple3'; inner: ClType[] };

function isCompound(name: string): name is CompoundName {
  return Object.hasOwn(INNER_COUNTS, name);
}

function compound(name: CompoundName, depth: number, readInner: (index: number) => ClType): ClType {
  if (depth >= MAX_TYPE_DEPTH) {
    throw new Refusal('too-large', `the type is nested deeper than the limit of ${MAX_TYPE_DEPTH}`);
  }
  const inner: ClType[] = [];
  while (inner.length < INNER_COUNTS[name]) inner.push(readInner(inner.length));
  return { name, inner } as ClType;
}

function innerJson(name: CompoundName, content: unknown): unknown[] {
  if (name === 'Option' || name === 'List') return [content];
  if (name === 'Result' && isRecord(content)) return [content.ok, content.err];
  if (name === 'Map' && isRecord(content)) return [content.key, content.value];
  if (name.startsWith('Tuple') && Array.isArray(content) && content.length === INNER_COUNTS[name])
    return content;
  throw new Refusal('malformed', `${name} needs ${INNER_COUNTS[name]} inner types`);
}

export function clTypeFromJson(json: unknown, depth = 0): ClType {
  const [text, content] = onlyVariant(json);
  const name = NAMES.find((known) => known === text);
  if (!name) throw new Refusal('malformed', `${quoted(text)} is not a CL type`);
  if (isCompound(name)) {
    const inner = innerJson(name, content);
    return compound(name, depth, (index) => clTypeFromJson(inner[index], depth + 1));
  }
  if (name === 'ByteArray') {
    if (typeof content === 'number' && content >>> 0 === content) return { name, length: content };
    throw new Refusal('malformed', 'the length of a ByteArray must be a 32-bit unsigned integer');
  }
  if (content !== undefined) throw new Refusal('malformed', `${name} takes no inner type`);
  return { name };
}

export function readClType(reader: ByteReader, depth = 0, parts = { left: MAX_TYPE_PARTS }): ClType {
  if (--parts.left < 0) throw new Undecodable('its types have too many parts');
  const tag = reader.u8();
  const name = NAMES[tag];
  if (!name) throw new Undecodable(`${tag} is not the tag of a CL type`);
  if (isCompound(name)) return compound(name, depth, () => readClType(reader, depth + 1, parts));
  return name === 'ByteArray' ? { name, length: reader.u32() } : { name };
}

export function writeClType(writer: ByteWriter, type: ClType): void {
  writer.u8(NAMES.indexOf(type.name));
  if (type.name === 'ByteArray') writer.u32(type.length);
  if ('inner' in type) for (const inner of type.inner) writeClType(writer, inner);
}

/** `U512`, `ByteArray(32)`, `List<Map<String, String>>`. */
export function clTypeName(type: ClType): string {
  if (type.name === 'ByteArray') return `ByteArray(${type.length})`;
  return 'inner' in type ? `${type.name}<${type.inner.map(clTypeName).join(', ')}>` : type.name;
}
