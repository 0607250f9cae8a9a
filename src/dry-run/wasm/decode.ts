import { Undecodable } from '../../casper/byte-reader.ts';
import { Unknown } from '../stops.ts';
import { type Func, HEADER, type Import, type Limits, type Module, type Signature } from './module.ts';
import { WasmReader } from './reader.ts';

const CODE_SECTION = 10;
const FUNCTION_FORM = 0x60;

function valueType(reader: WasmReader): number {
  const type = reader.u8();
  if (type < 0x7c || type > 0x7f) throw new Undecodable('a value is of an unsupported type');
  return type;
}

function signature(reader: WasmReader): Signature {
  if (reader.u8() !== FUNCTION_FORM) throw new Undecodable('a type is not a function’s');
  const [params, results] = [reader.list(() => valueType(reader)), reader.list(() => valueType(reader))];
  if (results.length > 1) throw new Undecodable('Multi value extension is not supported');
  return { params, results };
}

function limits(reader: WasmReader): Limits {
  const isBounded = reader.flag('the flag of a limit');
  return { initial: reader.number(), maximum: isBounded ? reader.number() : undefined };
}

function importEntry(reader: WasmReader): Import {
  const [module, name, kind] = [reader.name(), reader.name(), reader.u8()];
  if (kind === 0) return { module, name, kind: 'function', type: reader.number() };
  if (kind === 2) return { module, name, kind: 'memory', limits: limits(reader) };
  throw new Undecodable('it imports something that is neither a function nor a memory');
}

function table(reader: WasmReader): Limits {
  if (reader.u8() !== 0x70) throw new Undecodable('a table does not hold functions');
  return limits(reader);
}

function segmentOffset(reader: WasmReader): Func['code'] {
  if (reader.number() !== 0) throw new Undecodable('a segment is not for the first table or memory');
  return reader.expression();
}

function readBodies(reader: WasmReader, functions: Func[]): void {
  if (reader.number() !== functions.length)
    throw new Undecodable('its functions and bodies differ in number');
  for (const func of functions) {
    const body = new WasmReader(reader.sized());
    func.locals = body.list(() => ({ count: body.number(), type: valueType(body) }));
    func.code = body.expression();
    body.expectEnd();
  }
}

function readSection(id: number, reader: WasmReader, module: Module): void {
  const list = <Item>(read: (from: WasmReader) => Item): Item[] => reader.list(() => read(reader));
  if (id === 1) module.types = list(signature);
  else if (id === 2) module.imports = list(importEntry);
  else if (id === 3) module.functions = list(() => ({ type: reader.number(), locals: [], code: [] }));
  else if (id === 4) module.tables = list(table);
  else if (id === 5) module.memories = list(limits);
  else if (id === 6)
    module.globals = list(() => ({
      type: valueType(reader),
      mutable: reader.u8(),
      init: reader.expression(),
    }));
  else if (id === 7)
    module.exports = list(() => ({ name: reader.name(), kind: reader.u8(), index: reader.number() }));
  else if (id === 8) module.start = reader.number();
  else if (id === 9)
    module.elements = list(() => ({ offset: segmentOffset(reader), members: list(() => reader.number()) }));
  else if (id === CODE_SECTION) readBodies(reader, module.functions);
  else if (id === 11) module.data = list(() => ({ offset: segmentOffset(reader), bytes: reader.sized() }));
  else throw new Undecodable('it has a section of an unknown kind');
  reader.expectEnd();
}

/** Throws `Undecodable` where a node's parser would stop too. An `outline` leaves the bodies unread. */
export function decodeModule(bytes: Uint8Array, extent: 'whole' | 'outline' = 'whole'): Module {
  const reader = new WasmReader(bytes);
  if (bytes.length < 8 || reader.hex(8) !== HEADER) throw new Undecodable('it is not a WebAssembly module');
  // biome-ignore format: one line of empty lists
  const module: Module = {
    types: [], imports: [], functions: [], tables: [], memories: [], globals: [], exports: [], elements: [], data: [],
    namesSize: 0,
  };
  for (let last = 0; reader.remaining > 0; ) {
    const id = reader.u8();
    const content = new WasmReader(reader.sized());
    if (id === 0) {
      if (content.name() === 'name') module.namesSize += content.remaining;
      continue;
    }
    if (id === 12) throw new Unknown('The code has a data count section, which a dry run does not follow.');
    if (id <= last) throw new Undecodable('its sections are out of order');
    last = id;
    if (id !== CODE_SECTION || extent === 'whole') readSection(id, content, module);
  }
  if (extent === 'whole' && module.functions.some(({ code }) => code.length === 0)) {
    throw new Undecodable('its functions have no bodies');
  }
  return module;
}
