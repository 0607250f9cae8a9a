/** What follows an opcode. */
export type Operand = 'none' | 'zero' | 'index' | 'table' | 'indirect' | 'memory' | 'i32' | 'i64' | 'float';

export interface Opcode {
  operand: Operand;
  /** Its entry among the chainspec's opcode costs. Float arithmetic has none, and is forbidden. */
  price?: string;
  /** What that entry is multiplied by. */
  cycles: number;
  /** Values taken from the stack and put on it, where the opcode alone decides that. */
  pops: number;
  pushes: number;
}

type Row = [
  first: number,
  last: number,
  Operand,
  price: string,
  cycles: number,
  pops: number,
  pushes: number,
];

// biome-ignore format: a table
const ROWS: Row[] = [
  [0x00, 0x00, 'none', 'unreachable', 1, 0, 0],
  [0x01, 0x01, 'none', 'nop', 1, 0, 0],
  // A node reads a block's type as a signed number, so it takes one that is written long.
  [0x02, 0x02, 'i32', 'block', 1, 0, 0],
  [0x03, 0x03, 'i32', 'loop', 1, 0, 0],
  [0x04, 0x04, 'i32', 'if', 3, 1, 0],
  [0x05, 0x05, 'none', 'else', 0, 0, 0],
  [0x0b, 0x0b, 'none', 'end', 0, 0, 0],
  [0x0c, 0x0c, 'index', 'br', 1, 0, 0],
  [0x0d, 0x0d, 'index', 'br_if', 3, 1, 0],
  [0x0e, 0x0e, 'table', 'br_table', 5, 0, 0],
  [0x0f, 0x0f, 'none', 'return', 1, 0, 0],
  [0x10, 0x10, 'index', 'call', 22, 0, 0],
  [0x11, 0x11, 'indirect', 'call_indirect', 27, 1, 0],
  [0x1a, 0x1a, 'none', 'drop', 1, 1, 0],
  [0x1b, 0x1b, 'none', 'select', 11, 3, 1],
  [0x20, 0x20, 'index', 'local', 5, 0, 1],
  [0x21, 0x21, 'index', 'local', 5, 1, 0],
  [0x22, 0x22, 'index', 'local', 5, 1, 1],
  [0x23, 0x23, 'index', 'global', 7, 0, 1],
  [0x24, 0x24, 'index', 'global', 5, 1, 0],
  [0x28, 0x35, 'memory', 'load', 8, 1, 1],
  [0x36, 0x3e, 'memory', 'store', 4, 2, 0],
  [0x3f, 0x3f, 'zero', 'current_memory', 5, 0, 1],
  [0x40, 0x40, 'zero', 'grow_memory', 5, 1, 1],
  [0x41, 0x41, 'i32', 'const', 5, 0, 1],
  [0x42, 0x42, 'i64', 'const', 5, 0, 1],
  [0x43, 0x44, 'float', '', 0, 0, 1],
  [0x45, 0xbf, 'none', '', 0, 0, 0],
  [0x45, 0x5a, 'none', 'integer_comparison', 5, 2, 1],
  [0x45, 0x45, 'none', 'integer_comparison', 5, 1, 1],
  [0x50, 0x50, 'none', 'integer_comparison', 5, 1, 1],
  // The i64 operations repeat the i32 ones, 18 opcodes later.
  ...[0, 18].flatMap((shift): Row[] => [
    [0x67 + shift, 0x69 + shift, 'none', 'bit', 5, 1, 1],
    [0x6a + shift, 0x6b + shift, 'none', 'add', 5, 2, 1],
    [0x6c + shift, 0x6c + shift, 'none', 'mul', 5, 2, 1],
    [0x6d + shift, 0x70 + shift, 'none', 'div', 5, 2, 1],
    [0x71 + shift, 0x78 + shift, 'none', 'bit', 5, 2, 1],
  ]),
  [0xa7, 0xa7, 'none', 'conversion', 5, 1, 1],
  [0xac, 0xad, 'none', 'conversion', 5, 1, 1],
  [0xc0, 0xc4, 'none', 'sign', 5, 1, 1],
];

/** By opcode. A later row overrides an earlier one. */
export const OPCODES: (Opcode | undefined)[] = Array.from({ length: 256 }, (_, op) => {
  const row = ROWS.findLast(([first, last]) => op >= first && op <= last);
  if (!row) return undefined;
  const [, , operand, price, cycles, pops, pushes] = row;
  return { operand, price: price || undefined, cycles, pops, pushes };
});
