// A module of WebAssembly 1.0 with sign extension, which is all that a Casper node takes.

export interface Instruction {
  op: number;
  /** An index, label, block type, alignment or i32 constant. */
  a: number;
  /** A memory offset, an i64 constant, a float's bytes, or the targets of a `br_table` before its default. */
  b?: number | bigint | Uint8Array | number[];
}

export interface Signature {
  params: number[];
  results: number[];
}

export interface Limits {
  initial: number;
  maximum?: number;
}

export type Import = { module: string; name: string } & (
  | { kind: 'function'; type: number }
  | { kind: 'memory'; limits: Limits }
);

export interface Func {
  type: number;
  locals: { count: number; type: number }[];
  code: Instruction[];
}

export interface Module {
  types: Signature[];
  imports: Import[];
  functions: Func[];
  tables: Limits[];
  memories: Limits[];
  globals: { type: number; mutable: number; init: Instruction[] }[];
  exports: { name: string; kind: number; index: number }[];
  start?: number;
  elements: { offset: Instruction[]; members: number[] }[];
  data: { offset: Instruction[]; bytes: Uint8Array }[];
  /** The size of the debugging names, which a node stores with the code. */
  namesSize: number;
}

export const HEADER = '0061736d01000000';
export const I32 = 0x7f;
export const NO_RESULT = -0x40;
export const EXPORTED_FUNCTION = 0;
export const EXPORTED_GLOBAL = 3;

// biome-ignore format: a table
export const OP = {
  unreachable: 0x00, nop: 0x01, block: 0x02, loop: 0x03, if: 0x04, else: 0x05, end: 0x0b, br: 0x0c, brIf: 0x0d,
  brTable: 0x0e, return: 0x0f, call: 0x10, callIndirect: 0x11, drop: 0x1a, select: 0x1b, localGet: 0x20,
  globalGet: 0x23, globalSet: 0x24, memorySize: 0x3f, memoryGrow: 0x40, i32Const: 0x41, i64Const: 0x42,
  f32Const: 0x43, f64Const: 0x44, i32GtU: 0x4b, i32Add: 0x6a, i32Sub: 0x6b, i32Mul: 0x6c,
} as const;

/** All are made here, so that they have one shape and loops over them stay quick. */
export function instruction(op: number, a = 0, b?: Instruction['b']): Instruction {
  return { op, a, b };
}

/** The type of each function by its index, in which imports come first. */
export function functionTypes(module: Module): number[] {
  const imported = module.imports.flatMap((entry) => (entry.kind === 'function' ? [entry.type] : []));
  return [...imported, ...module.functions.map(({ type }) => type)];
}

/** The first type with this signature, which is added if there is none. */
export function typeIndex(module: Module, signature: Signature): number {
  const text = ({ params, results }: Signature): string => `${params}>${results}`;
  const index = module.types.findIndex((type) => text(type) === text(signature));
  return index >= 0 ? index : module.types.push(signature) - 1;
}

/** Renumbers the functions that can be called from outside the code: exports and table entries. */
export function redirectEntries(module: Module, renumber: (index: number) => number): void {
  module.exports = module.exports.map((entry) =>
    entry.kind === EXPORTED_FUNCTION ? { ...entry, index: renumber(entry.index) } : entry,
  );
  module.elements = module.elements.map(({ offset, members }) => ({
    offset,
    members: members.map(renumber),
  }));
}
