import { Undecodable } from '../../casper/byte-reader.ts';
import { parseValue, type Read, type Value } from './bytes.ts';

/** In bytes. Those of 16 and more are written with a length, and without leading zeros. */
const SIZES = { U8: 1, I32: 4, U32: 4, I64: 8, U64: 8, U128: 16, U256: 32, U512: 64 };

export type IntegerName = keyof typeof SIZES;

export function isInteger(name: string): name is IntegerName {
  return Object.hasOwn(SIZES, name);
}

export function readInteger(name: IntegerName): Read<bigint> {
  const size = SIZES[name];
  return (reader) => {
    const length = size < 16 ? size : reader.u8();
    if (length > size) throw new Undecodable('the number is too long');
    const value = reader.unsigned(length);
    return name.startsWith('I') ? BigInt.asIntN(size * 8, value) : value;
  };
}

/** Wraps what does not fit. */
export function integerValue(name: IntegerName, value: bigint): Value {
  const size = SIZES[name];
  const bytes: number[] = [];
  for (let rest = BigInt.asUintN(size * 8, value); size < 16 ? bytes.length < size : rest > 0n; rest >>= 8n) {
    bytes.push(Number(rest & 0xffn));
  }
  return { type: { name }, bytes: Uint8Array.from(size < 16 ? bytes : [bytes.length, ...bytes]) };
}

export function integerIn(value: Value): bigint | undefined {
  return isInteger(value.type.name) ? parseValue(value, readInteger(value.type.name)) : undefined;
}

/** A number where that loses nothing, and else its digits. */
export function exactJson(value: bigint): number | string {
  return BigInt(Number(value)) === value ? Number(value) : String(value);
}
