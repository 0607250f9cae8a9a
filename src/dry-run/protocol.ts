import * as z from 'zod';
import { outcomeSchema } from '../model/outcome-schema.ts';
import { jobSchema } from './job.ts';
import { MAX_READS } from './limits.ts';

// The runner holds foreign code and has no network. The trusted side has the network and runs no foreign code.
// Each parses what the other sends, and all of it is plain JSON.

/** A key into global state: a prefix, and an address in hex. Nothing else can be said to the node. */
const key = z.string().regex(/^[a-z12-]{1,40}-[0-9a-f]{64,130}(-000|-[0-9a-f]{64})?$/);

export const keyList = z.array(key);

/** The node's `stored_value`, `null` where there is none, or why it could not be read. */
const answer = z.union([
  z.object({ key, failure: z.string(), isOutage: z.boolean().optional() }),
  z.object({ key, value: z.unknown() }),
]);

export const toRunner = z.discriminatedUnion('type', [
  /** `likely` are the keys that a like transaction used. */
  z.object({ type: z.literal('job'), job: jobSchema, likely: keyList }),
  z.object({ type: z.literal('values'), answers: z.array(answer) }),
]);

export const fromRunner = z.discriminatedUnion('type', [
  z.object({ type: z.literal('read'), keys: z.array(key).min(1).max(MAX_READS) }),
  z.object({ type: z.literal('outcome'), outcome: outcomeSchema, used: z.array(key).max(MAX_READS) }),
]);

export type Answer = z.output<typeof answer>;
export type ToRunner = z.output<typeof toRunner>;
export type FromRunner = z.output<typeof fromRunner>;
