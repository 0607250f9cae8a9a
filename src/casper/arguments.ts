import * as z from 'zod';
import { ByteReader, Undecodable } from './byte-reader.ts';
import type { ByteWriter } from './byte-writer.ts';
import { clTypeFromJson, readClType, writeClType } from './cl-type.ts';
import { decodeClValue, newValueBudget, type ValueBudget } from './cl-value.ts';
import { hexBytes, reading, wellFormedText } from './json-schema.ts';
import { Refusal } from './refusal.ts';
import type { Argument, RawArgument } from './transaction.ts';

// `parsed` is not covered by the hash, so it is never read.
const value = z.object({ cl_type: reading((json: unknown) => clTypeFromJson(json)), bytes: hexBytes });

export const argumentsJson: z.ZodType<RawArgument[]> = z
  .array(z.tuple([wellFormedText, value]))
  .transform((pairs) => pairs.map(([name, { cl_type, bytes }]) => ({ name, type: cl_type, bytes })));

export function writeArguments(writer: ByteWriter, args: RawArgument[]): ByteWriter {
  writer.u32(args.length);
  for (const { name, type, bytes } of args) writeClType(writer.string(name).bytes(bytes), type);
  return writer;
}

export function decodeArguments(args: RawArgument[], budget: ValueBudget): Argument[] {
  return args.map(({ name, type, bytes }) => ({
    name,
    type,
    bytes,
    value: decodeClValue(type, bytes, budget),
  }));
}

/** Arguments that were serialised into a value, as a proxy module takes them; `undefined` if they are not that. */
export function argumentsFromBytes(serialised: Uint8Array): Argument[] | undefined {
  const reader = new ByteReader(serialised);
  const args: RawArgument[] = [];
  try {
    for (let left = reader.u32(); left > 0; left--) {
      args.push({ name: reader.string(), bytes: reader.bytes(), type: readClType(reader) });
    }
    reader.expectEnd();
    return decodeArguments(args, newValueBudget());
  } catch (error) {
    if (error instanceof Undecodable || error instanceof Refusal) return undefined;
    throw error;
  }
}
