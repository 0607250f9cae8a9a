import { Failure } from '../stops.ts';
import {
  EXPORTED_FUNCTION,
  type Func,
  functionTypes,
  I32,
  type Instruction,
  instruction,
  type Module,
  NO_RESULT,
  OP,
  redirectEntries,
  type Signature,
  typeIndex,
} from './module.ts';
import { OPCODES, type Opcode } from './opcodes.ts';

interface Construct {
  base: number;
  results: number;
  /** Values that a branch to it carries. */
  carried: number;
  isDead: boolean;
}

const NO_SIGNATURE: Signature = { params: [], results: [] };

const UNDERFLOW = new Failure(
  'Wasm preprocessing error: Stack limiter error',
  'The network does not accept this code: it takes more values than it has.',
);

/**
 * A function's locals, and the most values that it holds at once. It copies a node's count even where that is wrong,
 * in code that is never reached, since the count decides how deep calls may go.
 */
function frameSize(func: Func, module: Module, types: number[]): number {
  const signature = (type = -1): Signature => module.types[type] ?? NO_SIGNATURE;
  const results = signature(func.type).results.length;
  const open: Construct[] = [{ base: 0, results, carried: results, isDead: false }];
  let height = 0;
  let most = 0;
  function pop(top: Construct, count: number): void {
    if (count === 0 || (height === top.base && top.isDead)) return;
    if (height === top.base || height < count) throw UNDERFLOW;
    height -= count;
  }
  for (const { op, a } of func.code) {
    const top = open[open.length - 1] as Construct;
    if (!top.isDead) most = Math.max(most, height);
    const { pops, pushes } = OPCODES[op] as Opcode;
    const carried = op >= OP.br && op <= OP.brTable ? (open.at(-1 - a)?.carried ?? 0) : 0;
    // A branch first takes what it carries, and a `select` its two values.
    pop(top, op === OP.select ? 2 : op === OP.return ? results : carried);
    pop(top, op === OP.select ? 1 : pops);
    height += op === OP.brIf ? carried : pushes;
    if (op > OP.callIndirect) continue;
    if (op >= OP.block && op <= OP.if) {
      const count = a === NO_RESULT ? 0 : 1;
      open.push({ base: height, results: count, carried: op === OP.loop ? 0 : count, isDead: false });
    } else if (op === OP.end) {
      open.pop();
      height = top.base + top.results;
    } else if (op === OP.call || op === OP.callIndirect) {
      const callee = signature(op === OP.call ? types[a] : a);
      pop(top, callee.params.length);
      height += callee.results.length;
    } else if (op === OP.unreachable || op === OP.br || op === OP.brTable || op === OP.return)
      top.isDead = true;
  }
  return func.locals.reduce((sum, { count }) => sum + count, most);
}

/** Counts frame sizes in a new global, and traps past the limit, so that deep recursion fails where it does on chain. */
export function addStackLimit(module: Module, limit: number): void {
  const init = [instruction(OP.i32Const, 0), instruction(OP.end)];
  const counter = module.globals.push({ type: I32, mutable: 1, init }) - 1;
  const types = functionTypes(module);
  const imported = types.length - module.functions.length;
  const [get, set] = [instruction(OP.globalGet, counter), instruction(OP.globalSet, counter)];
  const check = [get, instruction(OP.i32Const, limit), instruction(OP.i32GtU), instruction(OP.if, NO_RESULT)];
  check.push(instruction(OP.unreachable), instruction(OP.end));
  const guardedCalls = module.functions.map((func, position): Instruction[] | undefined => {
    const size = instruction(OP.i32Const, frameSize(func, module, types));
    if (size.a === 0) return undefined;
    const change = (op: number): Instruction[] => [get, size, instruction(op), set];
    return [...change(OP.i32Add), ...check, instruction(OP.call, imported + position), ...change(OP.i32Sub)];
  });
  for (const func of module.functions) {
    const code: Instruction[] = [];
    for (const next of func.code) {
      const guarded = next.op === OP.call && guardedCalls[next.a - imported];
      if (guarded) code.push(...guarded);
      else code.push(next);
    }
    func.code = code;
  }

  // Exports and table entries are not reached by a `call`, so each gets a function that makes one.
  const exported = module.exports.filter(({ kind }) => kind === EXPORTED_FUNCTION).map(({ index }) => index);
  const entries = new Set([...exported, ...module.elements.flatMap(({ members }) => members)]);
  const wrappers = new Map<number, number>();
  for (const index of [...entries].sort((one, other) => one - other)) {
    const guarded = guardedCalls[index - imported];
    const signature = module.types[types[index] ?? -1];
    if (!guarded || !signature) continue;
    const code = [
      ...signature.params.map((_, at) => instruction(OP.localGet, at)),
      ...guarded,
      instruction(OP.end),
    ];
    wrappers.set(index, imported + module.functions.length);
    module.functions.push({ type: typeIndex(module, signature), locals: [], code });
  }
  redirectEntries(module, (index) => wrappers.get(index) ?? index);
}
