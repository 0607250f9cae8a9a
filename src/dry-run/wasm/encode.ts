import { ByteWriter } from '../../casper/byte-writer.ts';
import { type Func, HEADER, type Import, type Instruction, type Limits, type Module } from './module.ts';
import { OPCODES } from './opcodes.ts';

const utf8 = new TextEncoder();

/** Writes every number in its shortest form, as a node does, since stored code is paid for by the byte. */
class WasmWriter extends ByteWriter {
  number(value: number): this {
    let rest = value;
    for (; rest >= 0x80; rest >>>= 7) this.u8((rest & 0x7f) | 0x80);
    return this.u8(rest);
  }

  i32(value: number): this {
    let rest = value | 0;
    for (; rest < -0x40 || rest >= 0x40; rest >>= 7) this.u8((rest & 0x7f) | 0x80);
    return this.u8(rest & 0x7f);
  }

  i64(value: bigint): this {
    let rest = value;
    for (; rest < -0x40n || rest >= 0x40n; rest >>= 7n) this.u8(Number(rest & 0x7fn) | 0x80);
    return this.u8(Number(rest & 0x7fn));
  }

  list<Item>(items: Item[], write: (item: Item) => unknown): this {
    this.number(items.length);
    for (const item of items) write(item);
    return this;
  }

  numbers(values: number[]): this {
    return this.list(values, (value) => this.number(value));
  }

  sized(bytes: Uint8Array): this {
    return this.number(bytes.length).raw(bytes);
  }

  name(text: string): this {
    return this.sized(utf8.encode(text));
  }

  limits({ initial, maximum }: Limits): this {
    return maximum === undefined ? this.u8(0).number(initial) : this.u8(1).number(initial).number(maximum);
  }

  code(instructions: Instruction[]): this {
    for (const { op, a, b } of instructions) {
      this.u8(op);
      const operand = OPCODES[op]?.operand;
      if (operand === 'index') this.number(a);
      else if (operand === 'i32') this.i32(a);
      else if (operand === 'zero') this.u8(0);
      else if (operand === 'memory' || operand === 'indirect') this.number(a).number(b as number);
      else if (operand === 'i64') this.i64(b as bigint);
      else if (operand === 'table') this.numbers(b as number[]).number(a);
      else if (operand === 'float') this.raw(b as Uint8Array);
    }
    return this;
  }
}

function writeImport(out: WasmWriter, entry: Import): void {
  out.name(entry.module).name(entry.name);
  if (entry.kind === 'function') out.u8(0).number(entry.type);
  else out.u8(2).limits(entry.limits);
}

function body({ locals, code }: Func): Uint8Array {
  const out = new WasmWriter();
  out.list(locals, ({ count, type }) => out.number(count).u8(type));
  return out.code(code).finish();
}

/** A section that stripping has emptied is still written, if the `original` had it. */
export function encodeModule(module: Module, original: Module = module): Uint8Array {
  const whole = new WasmWriter().hex(HEADER);
  function section<Name extends Exclude<keyof Module, 'start' | 'namesSize'>>(
    id: number,
    name: Name,
    write: (out: WasmWriter, item: Module[Name][number]) => unknown,
  ): void {
    if (original[name].length === 0) return;
    const out = new WasmWriter();
    out.list<Module[Name][number]>(module[name], (item) => write(out, item));
    whole.u8(id).sized(out.finish());
  }
  section(1, 'types', (out, { params, results }) => out.u8(0x60).numbers(params).numbers(results));
  section(2, 'imports', writeImport);
  section(3, 'functions', (out, { type }) => out.number(type));
  section(4, 'tables', (out, limits) => out.u8(0x70).limits(limits));
  section(6, 'globals', (out, { type, mutable, init }) => out.u8(type).u8(mutable).code(init));
  section(7, 'exports', (out, { name, kind, index }) => out.name(name).u8(kind).number(index));
  section(9, 'elements', (out, { offset, members }) => out.u8(0).code(offset).numbers(members));
  section(10, 'functions', (out, func) => out.sized(body(func)));
  section(11, 'data', (out, { offset, bytes }) => out.u8(0).code(offset).sized(bytes));
  return whole.finish();
}
