import { encodeModule } from './encode.ts';
import {
  EXPORTED_FUNCTION,
  EXPORTED_GLOBAL,
  functionTypes,
  type Instruction,
  type Module,
  OP,
  redirectEntries,
} from './module.ts';

/** From each index that stays to its new one. */
function renumbering(kept: Set<number>): (index: number) => number {
  const sorted = new Map([...kept].sort((one, other) => one - other).map((old, index) => [old, index]));
  return (index) => sorted.get(index) ?? index;
}

/** The code that a node stores for a contract: a prepared module, less all that its entry points cannot reach. */
export function stripModule(module: Module, entryPoints: Set<string>): Uint8Array {
  const typeOf = functionTypes(module);
  const imported = typeOf.length - module.functions.length;
  const exports = module.exports.filter(({ name }) => entryPoints.has(name));
  const exported = (wanted: number): number[] =>
    exports.filter(({ kind }) => kind === wanted).map(({ index }) => index);
  const functions = new Set([
    ...exported(EXPORTED_FUNCTION),
    ...module.elements.flatMap(({ members }) => members),
  ]);
  const globals = new Set(exported(EXPORTED_GLOBAL));
  const types = new Set<number>();
  // A set's iterator also visits what is added on the way.
  for (const index of functions) {
    types.add(typeOf[index] as number);
    for (const { op, a } of module.functions[index - imported]?.code ?? []) {
      if (op === OP.call) functions.add(a);
      else if (op === OP.callIndirect) types.add(a);
      else if (op === OP.globalGet || op === OP.globalSet) globals.add(a);
    }
  }

  const [newFunction, newGlobal, newType] = [
    renumbering(functions),
    renumbering(globals),
    renumbering(types),
  ];
  const rewrite = (next: Instruction): Instruction => {
    if (next.op === OP.call) return { ...next, a: newFunction(next.a) };
    if (next.op === OP.callIndirect) return { ...next, a: newType(next.a) };
    return next.op === OP.globalGet || next.op === OP.globalSet ? { ...next, a: newGlobal(next.a) } : next;
  };
  let importIndex = 0;
  const stripped: Module = {
    ...module,
    types: module.types.filter((_, index) => types.has(index)),
    imports: module.imports
      .filter(({ kind }) => kind !== 'function' || functions.has(importIndex++))
      .map((entry) => (entry.kind === 'function' ? { ...entry, type: newType(entry.type) } : entry)),
    functions: module.functions
      .filter((_, index) => functions.has(imported + index))
      .map(({ type, locals, code }) => ({ type: newType(type), locals, code: code.map(rewrite) })),
    globals: module.globals.filter((_, index) => globals.has(index)),
    exports: exports.map((entry) =>
      entry.kind === EXPORTED_GLOBAL ? { ...entry, index: newGlobal(entry.index) } : entry,
    ),
  };
  redirectEntries(stripped, newFunction);
  return encodeModule(stripped, module);
}
