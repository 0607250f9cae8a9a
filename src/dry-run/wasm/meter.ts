import { Failure } from '../stops.ts';
import {
  functionTypes,
  I32,
  type Instruction,
  instruction,
  type Module,
  OP,
  redirectEntries,
  typeIndex,
} from './module.ts';
import { OPCODES } from './opcodes.ts';

export type OpcodePrices = Record<string, number>;

/** Instructions that run together unless one traps. They are paid for at `start`. */
interface Stretch {
  start: number;
  cost: number;
}

interface Construct {
  stretch: Stretch;
  isLoop: boolean;
  /** The outermost construct that a forward branch from within can leave. */
  exit: number;
}

const FORBIDDEN = new Failure(
  'Wasm preprocessing error: Encountered operation forbidden by gas rules. Consult instruction -> metering config map',
  'The code uses floating-point numbers or a bad branch, which the network forbids.',
);

type CostOf = (next: Instruction) => number;

function costsFrom(prices: OpcodePrices): CostOf {
  const costs = OPCODES.map((opcode) => (opcode?.price ? opcode.cycles * (prices[opcode.price] ?? 0) : -1));
  const perTarget = (OPCODES[OP.brTable]?.cycles ?? 0) * (prices.br_table_target ?? 0);
  return ({ op, b }) => {
    const cost = costs[op] ?? -1;
    if (cost < 0) throw FORBIDDEN;
    return op === OP.brTable ? cost + (b as number[]).length * perTarget : cost;
  };
}

/** Those that cost anything, in order. */
function stretchesOf(code: Instruction[], costOf: CostOf): Stretch[] {
  const stretches: Stretch[] = [];
  const begin = (start: number): Stretch => stretches[stretches.push({ start, cost: 0 }) - 1] as Stretch;
  const open: Construct[] = [{ stretch: begin(0), isLoop: false, exit: 0 }];
  code.forEach((next, position) => {
    const { op, a, b } = next;
    const top = open[open.length - 1] as Construct;
    top.stretch.cost += costOf(next);
    if (op > OP.return) return;
    if (op >= OP.block && op <= OP.if) {
      const stretch = op === OP.block ? top.stretch : begin(position + 1);
      open.push({ stretch, isLoop: op === OP.loop, exit: open.length });
    } else if (op === OP.end) {
      open.pop();
      const outer = open.at(-1);
      if (!outer || top.exit >= open.length) return;
      outer.exit = Math.min(outer.exit, top.exit);
      outer.stretch = begin(position + 1);
    } else if (op === OP.else) top.stretch = begin(position + 1);
    else if (op >= OP.br && op <= OP.return) {
      top.stretch = begin(position + 1);
      const labels = op === OP.return ? [open.length - 1] : [a, ...((b as number[] | undefined) ?? [])];
      for (const label of labels) {
        const target = open[open.length - 1 - label];
        if (!target) throw FORBIDDEN;
        if (!target.isLoop) top.exit = Math.min(top.exit, open.length - 1 - label);
      }
    }
  });
  return stretches.filter(({ cost }) => cost > 0);
}

/** Imports `env.gas`, and calls it before each stretch of code and for each page of memory that is added. */
export function addMetering(module: Module, prices: OpcodePrices): void {
  const gas = functionTypes(module).length - module.functions.length;
  const type = typeIndex(module, { params: [I32], results: [] });
  module.imports.push({ module: 'env', name: 'gas', kind: 'function', type });
  const renumber = (index: number): number => (index >= gas ? index + 1 : index);
  const callGas = instruction(OP.call, gas);
  const perPage = prices.grow_memory ?? 0;
  const callGrow = instruction(OP.call, gas + 1 + module.functions.length);
  const costOf = costsFrom(prices);
  let grows = false;
  for (const func of module.functions) {
    const stretches = stretchesOf(func.code, costOf);
    let paid = 0;
    const metered: Instruction[] = [];
    func.code.forEach((next, position) => {
      if (paid < stretches.length && stretches[paid]?.start === position) {
        metered.push(instruction(OP.i32Const, stretches[paid++]?.cost), callGas);
      }
      const isGrow = next.op === OP.memoryGrow && perPage > 0;
      grows ||= isGrow;
      metered.push(next.op === OP.call ? instruction(OP.call, renumber(next.a)) : isGrow ? callGrow : next);
    });
    func.code = metered;
  }
  redirectEntries(module, renumber);
  if (!grows) return;
  const pages = instruction(OP.localGet, 0);
  const charge = [pages, instruction(OP.i32Const, perPage), instruction(OP.i32Mul), callGas];
  module.functions.push({
    type: typeIndex(module, { params: [I32], results: [I32] }),
    locals: [],
    code: [pages, ...charge, instruction(OP.memoryGrow), instruction(OP.end)],
  });
}
