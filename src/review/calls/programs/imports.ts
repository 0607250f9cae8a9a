import { ByteReader, decodeUtf8, Undecodable } from '../../../casper/byte-reader.ts';
import { limitOf } from '../../../casper/limits.ts';

export interface WasmImport {
  module: string;
  name: string;
  kind: (typeof KINDS)[number];
}

const HEADER = '0061736d01000000';
const IMPORT_SECTION = 2;
const LAST_SECTION = 13;
/** The host has fewer than a hundred functions. */
const MAX_IMPORTS = 1_000;
const KINDS = ['function', 'table', 'memory', 'global', 'tag'] as const;
/** i32, i64, f32, f64, v128, funcref and externref: the types that take one byte. */
const VALUE_TYPES = [0x7f, 0x7e, 0x7d, 0x7c, 0x7b, 0x70, 0x6f];

/** An unsigned LEB128 number of at most 32 bits. */
function readNumber(reader: ByteReader): number {
  let value = 0;
  for (let shift = 0; shift < 35; shift += 7) {
    const byte = reader.u8();
    value += (byte & 0x7f) * 2 ** shift;
    if (byte < 0x80 && value < 2 ** 32) return value;
  }
  throw new Undecodable('a number is too long');
}

function readName(reader: ByteReader): string {
  return decodeUtf8(reader.take(readNumber(reader)));
}

function skipValueType(reader: ByteReader): void {
  if (!VALUE_TYPES.includes(reader.u8())) throw new Undecodable('an import has an unknown type');
}

function skipLimits(reader: ByteReader): void {
  const flags = reader.u8();
  if (flags > 3) throw new Undecodable('an import has unknown limits');
  readNumber(reader);
  if (flags & 1) readNumber(reader);
}

function readImport(reader: ByteReader): WasmImport {
  const module = readName(reader);
  const name = readName(reader);
  const kind = KINDS[reader.u8()];
  if (!kind) throw new Undecodable('an import is of an unknown kind');
  if (kind === 'table' || kind === 'global') skipValueType(reader);
  if (kind === 'global' || kind === 'tag') reader.u8();
  if (kind === 'table' || kind === 'memory') skipLimits(reader);
  if (kind === 'function' || kind === 'tag') readNumber(reader);
  return { module, name, kind };
}

function readImportSection(reader: ByteReader): WasmImport[] {
  const imports: WasmImport[] = [];
  const count = readNumber(reader);
  if (count > MAX_IMPORTS) throw new Undecodable(`it has more than ${limitOf(MAX_IMPORTS, 'imports')}`);
  while (imports.length < count) imports.push(readImport(reader));
  reader.expectEnd();
  return imports;
}

/** A module's imports, in one pass that compiles and runs nothing. Throws `Undecodable` otherwise. */
export function readImports(code: Uint8Array): WasmImport[] {
  const reader = new ByteReader(code);
  if (code.length === 0) throw new Undecodable('it is empty');
  if (code.length < 8 || reader.hex(8) !== HEADER) throw new Undecodable('it is not a WebAssembly module');
  let imports: WasmImport[] | undefined;
  // The walk goes on to the end, so that a second import section cannot hide behind a harmless one.
  while (reader.remaining > 0) {
    const id = reader.u8();
    if (id > LAST_SECTION) throw new Undecodable('it has a section of an unknown kind');
    const content = reader.take(readNumber(reader));
    if (id !== IMPORT_SECTION) continue;
    if (imports) throw new Undecodable('it has two import sections');
    imports = readImportSection(new ByteReader(content));
  }
  return imports ?? [];
}
