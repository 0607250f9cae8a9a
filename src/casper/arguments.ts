import * as z from 'zod';
import { ByteReader, Undecodable } from './byte-reader.ts';
import type { ByteWriter } from './byte-writer.ts';
import { clTypeFromJson, readClType, writeClType } from './cl-type.ts';
import { decodeClValue, newValueBudget, type ValueBudget } from './cl-value.ts';
import { boundedList, hexBytes, reading, wellFormedText } from './json-schema.ts';
import { limitOf, MAX_ARGUMENTS, MAX_TYPE_PARTS } from './limits.ts';
import { Refusal } from './refusal.ts';
import { refuseIfTooMuchToShow } from './shown-size.ts';
import type { Argument, RawArgument } from './transaction.ts';

// `parsed` is not covered by the hash, so it is never read.
const value = z.object({ cl_type: reading((json: unknown) => clTypeFromJson(json)), bytes: hexBytes });

/** Counts in the JSON, so that a type with a million parts is not built first. */
function withFewTypeParts(json: unknown): unknown {
  let left = MAX_TYPE_PARTS;
  const count = (type: unknown): void => {
    if (typeof type === 'object' && type !== null) for (const inner of Object.values(type)) count(inner);
    if (--left < 0)
      throw new Refusal('too-large', `has more than ${limitOf(MAX_TYPE_PARTS, 'parts in its types')}`);
  };
  if (Array.isArray(json) && json.length <= MAX_ARGUMENTS) for (const pair of json) count(pair?.[1]?.cl_type);
  return json;
}

export const argumentsJson: z.ZodType<RawArgument[]> = reading(withFewTypeParts)
  .pipe(boundedList(z.tuple([wellFormedText, value]), MAX_ARGUMENTS, 'arguments'))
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
    const count = reader.u32();
    if (count > MAX_ARGUMENTS) return undefined;
    const typeParts = { left: MAX_TYPE_PARTS };
    while (args.length < count) {
      args.push({ name: reader.string(), bytes: reader.bytes(), type: readClType(reader, 0, typeParts) });
    }
    reader.expectEnd();
    const decoded = decodeArguments(args, newValueBudget());
    refuseIfTooMuchToShow(decoded);
    return decoded;
  } catch (error) {
    if (error instanceof Undecodable || error instanceof Refusal) return undefined;
    throw error;
  }
}
