import { ByteReader, decodeUtf8, Undecodable } from '../../casper/byte-reader.ts';
import { type Instruction, instruction, NO_RESULT, OP } from './module.ts';
import { OPCODES } from './opcodes.ts';

const EXTENSIONS: Record<number, string> = {
  252: 'Bulk memory operations are not supported',
  253: 'SIMD operations are not supported',
  254: 'Atomic operations are not supported',
};

/** No result, or one number. */
const BLOCK_TYPES = [NO_RESULT, -1, -2, -3, -4];

/** Reads WebAssembly's LEB128 numbers, lists and instructions. */
export class WasmReader extends ByteReader {
  #leb(isSigned: boolean): number {
    let value = 0;
    for (let scale = 1; scale <= 2 ** 28; scale *= 128) {
      const byte = this.u8();
      value += (byte & 0x7f) * scale;
      if (byte >= 0x80) continue;
      if (isSigned && byte & 0x40) value -= scale * 128;
      if (value === (isSigned ? value | 0 : value >>> 0)) return value;
      break;
    }
    throw new Undecodable('a number is too long');
  }

  number(): number {
    return this.#leb(false);
  }

  #i64(): bigint {
    let value = 0n;
    for (let bits = 7; bits <= 70; bits += 7) {
      const byte = this.u8();
      value |= BigInt(byte & 0x7f) << BigInt(bits - 7);
      if (byte >= 0x80) continue;
      const signed = BigInt.asIntN(bits, value);
      if (signed === BigInt.asIntN(64, signed)) return signed;
      break;
    }
    throw new Undecodable('a number is too long');
  }

  /** Every item takes a byte at least, so a count that is too large soon meets the end. */
  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (let left = this.number(); left > 0; left--) items.push(readItem());
    return items;
  }

  sized(): Uint8Array {
    return this.take(this.number());
  }

  name(): string {
    return decodeUtf8(this.sized());
  }

  #instruction(): Instruction {
    const op = this.u8();
    switch (OPCODES[op]?.operand) {
      case 'none':
        return instruction(op);
      case 'zero':
        if (this.u8() !== 0) throw new Undecodable('it names a second memory');
        return instruction(op);
      case 'index':
        return instruction(op, this.number());
      case 'i32':
        return instruction(op, this.#leb(true));
      case 'i64':
        return instruction(op, 0, this.#i64());
      case 'float':
        return instruction(op, 0, this.take(op === OP.f32Const ? 4 : 8));
      case 'memory':
      case 'indirect':
        return instruction(op, this.number(), this.number());
      case 'table': {
        const targets = this.list(() => this.number());
        return instruction(op, this.number(), targets);
      }
      case undefined:
        throw new Undecodable(EXTENSIONS[op] ?? 'Encountered an unsupported operation');
    }
  }

  /** Up to and with the `end` that closes it. */
  expression(): Instruction[] {
    const code: Instruction[] = [];
    for (let depth = 1; depth > 0; ) {
      const next = this.#instruction();
      if (next.op === OP.end) depth--;
      else if (next.op >= OP.block && next.op <= OP.if) {
        if (!BLOCK_TYPES.includes(next.a)) throw new Undecodable('a block is of an unsupported type');
        depth++;
      }
      code.push(next);
    }
    return code;
  }
}
