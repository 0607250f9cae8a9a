import * as z from 'zod';
import { excerpt, quoted } from '../text/visible.ts';
import { readHex } from './hex.ts';
import { isPublicKey } from './keys.ts';
import { limitOf } from './limits.ts';
import { Refusal, type RefusalCode } from './refusal.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Turns a plain reader into a schema: a `Refusal` that it throws gains the path of the member. */
export function reading<Input, Output>(read: (input: Input) => Output): z.ZodTransform<Output, Input> {
  return z.transform((input: Input, context) => {
    try {
      return read(input);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      context.issues.push({ code: 'custom', input, message: error.message, params: { code: error.code } });
      return z.NEVER;
    }
  }) as z.ZodTransform<Output, Input>;
}

/** The one member of an enum written as `"Name"` or `{ Name: content }`. A node reads `{ Name: null }` as `"Name"`. */
export function onlyVariant(json: unknown): [name: string, content: unknown] {
  if (typeof json === 'string') return [json, undefined];
  if (json === undefined) throw new Refusal('malformed', 'is missing');
  if (!isRecord(json)) throw new Refusal('malformed', 'must name exactly one variant');
  const [first, second] = Object.keys(json);
  if (first === undefined) throw new Refusal('malformed', 'names no variant');
  if (second !== undefined) {
    throw new Refusal('malformed', `has two variants, ${quoted(first)} and ${quoted(second)}`);
  }
  return [first, json[first] ?? undefined];
}

function describeIssue(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  return issue.input === undefined ? 'is missing' : `must be of type ${issue.expected}`;
}

// zod copies this and sets `async`. Were that a new member, each copy would slow every schema that reads it.
const IN_OUR_WORDS = { error: describeIssue, async: false };

/** An enum. A union would take the first variant that fits and pass over a second one. */
export function variants<Output>(
  schemas: Record<string, z.ZodType<Output>>,
  whenUnknown: RefusalCode = 'malformed',
): z.ZodType<Output> {
  const known = reading((json: unknown): [string, z.ZodType<Output>, unknown] => {
    const [name, content] = onlyVariant(json);
    const schema = Object.hasOwn(schemas, name) ? schemas[name] : undefined;
    if (schema) return [name, schema, content];
    const expected = Object.keys(schemas).join(', ');
    throw new Refusal(whenUnknown, `${quoted(name)} is not supported (expected ${expected})`);
  });
  return known.transform(([name, schema, content], context) => {
    const result = schema.safeParse(content, IN_OUR_WORDS);
    if (result.success) return result.data;
    const [issue] = result.error.issues;
    context.issues.push({
      ...issue,
      input: content,
      path: [name, ...(issue?.path ?? [])],
    } as z.core.$ZodRawIssue);
    return z.NEVER;
  });
}

/** A variant that is written as its bare name. */
export function bare<Output>(value: Output): z.ZodType<Output> {
  return z.undefined('takes no content').transform(() => value);
}

export function parseOrRefuse<Output>(schema: z.ZodType<Output>, json: unknown, what: string): Output {
  const result = schema.safeParse(json, IN_OUR_WORDS);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const code: RefusalCode = (issue?.code === 'custom' && issue.params?.code) || 'malformed';
  const path = issue?.path.length ? `${excerpt(z.core.toDotPath(issue.path), 200)}: ` : '';
  throw new Refusal(code, `${what} cannot be read. ${path}${issue?.message}.`);
}

/** The count comes first: a schema reads every item, and keeps every fault, before it looks at the length. */
export function boundedList<Item>(item: z.ZodType<Item>, max: number, what: string): z.ZodType<Item[]> {
  return reading((json: unknown) => {
    if (!Array.isArray(json) || json.length <= max) return json;
    throw new Refusal('too-large', `has more than ${limitOf(max, what)}`);
  }).pipe(z.array(item));
}

export const hexBytes: z.ZodType<Uint8Array> = z.string().pipe(reading(readHex));

export const hash32: z.ZodType<string> = z
  .string()
  .regex(/^[0-9a-fA-F]{64}$/, 'must be 64 hex digits')
  .toLowerCase();

export const publicKeyHex: z.ZodType<string> = z
  .string()
  .toLowerCase()
  .refine(isPublicKey, 'must be a public key: 01 and 32 bytes, or 02 and 33 bytes, in hex');

/** A lone surrogate has no UTF-8 form, so two different strings would hash alike. */
export const wellFormedText: z.ZodType<string> = z
  .string()
  .refine((text) => text.isWellFormed(), 'has a lone surrogate, which is not valid text');

export function unsigned(max: number = Number.MAX_SAFE_INTEGER): z.ZodType<number> {
  const inRange = (value: number): boolean => Number.isSafeInteger(value) && value >= 0 && value <= max;
  return z.number().refine(inRange, `must be a safe integer from 0 to ${max}`);
}
