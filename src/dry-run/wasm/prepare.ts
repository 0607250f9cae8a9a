import { Undecodable } from '../../casper/byte-reader.ts';
import type { Rules } from '../rules.ts';
import { Failure } from '../stops.ts';
import { decodeModule } from './decode.ts';
import { addMetering } from './meter.ts';
import { EXPORTED_FUNCTION, functionTypes, type Module, OP } from './module.ts';
import { addStackLimit } from './stack-limit.ts';

export const MAX_TABLE_SIZE = 4096;
/** Of globals, of one function's parameters, and of one `br_table`'s targets. */
const MAX_COUNT = 256;

const refusal = (error: string, cause: string): Failure =>
  new Failure(`Wasm preprocessing error: ${error}`, `The network does not accept this code: ${cause}.`);

function check(holds: boolean, cause: string): void {
  if (!holds) throw refusal(`Wasm validation error: ${cause}`, cause);
}

function checkIndices(module: Module): void {
  const types = functionTypes(module);
  const checkFunction = (index: number): void => {
    if (index >= types.length) check(false, `missing function index ${index}`);
  };
  for (const type of types) check(type < module.types.length, `missing type index ${type}`);
  for (const { kind, index } of module.exports) if (kind === EXPORTED_FUNCTION) checkFunction(index);
  for (const { code } of module.functions) {
    for (const { op, a } of code) {
      if (op === OP.call) checkFunction(a);
      // It would otherwise reach the counter that limits the stack.
      else if ((op === OP.globalGet || op === OP.globalSet) && a >= module.globals.length) {
        check(false, `opcode for a global access refers to non-existing global index ${a}`);
      }
    }
  }
  for (const { members } of module.elements) members.forEach(checkFunction);
}

function checkSizes({ tables, functions, globals, types }: Module): void {
  check(tables.length <= 1, 'the number of tables must be at most one');
  const within = (what: string, size: number, limit: number): void =>
    check(size <= limit, `${what} exceeds allowed limit of ${limit}`);
  for (const { initial, maximum = 0 } of tables) {
    within(`initial table size of ${initial}`, initial, MAX_TABLE_SIZE);
    within(`maximum table size of ${maximum}`, maximum, MAX_TABLE_SIZE);
  }
  for (const { code } of functions) {
    for (const { b } of code)
      if (Array.isArray(b)) within(`maximum br_table size of ${b.length}`, b.length, MAX_COUNT);
  }
  within(`declared number of globals (${globals.length})`, globals.length, MAX_COUNT);
  for (const { params } of types) {
    check(
      params.length <= MAX_COUNT,
      `use of a function type with too many parameters (limit of ${MAX_COUNT} but function declares ${params.length})`,
    );
  }
}

function decode(code: Uint8Array): Module {
  try {
    return decodeModule(code);
  } catch (error) {
    throw error instanceof Undecodable
      ? refusal(`Deserialization error: ${error.reason}`, error.reason)
      : error;
  }
}

/** Checks and instruments session code, as a node does before it runs or stores it. */
export function prepareModule(code: Uint8Array, rules: Rules): Module {
  const module = decode(code);
  checkIndices(module);
  const memory = module.memories.pop();
  if (!memory) throw refusal('Memory section should exist', 'it has no memory');
  checkSizes(module);
  const importsGas = module.imports.some((entry) => entry.module === 'env' && entry.name === 'gas');
  check(!importsGas, 'module imports a non-existent function');
  for (const table of module.tables) table.maximum ??= MAX_TABLE_SIZE;
  const limits = { initial: memory.initial, maximum: memory.maximum ?? rules.maxMemory };
  module.imports.push({ module: 'env', name: 'memory', kind: 'memory', limits });
  addMetering(module, rules.opcodePrices);
  addStackLimit(module, rules.maxStackHeight);
  return module;
}
