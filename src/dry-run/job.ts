import * as z from 'zod';
import { MAX_QUESTIONS, questionSchema } from '../model/questions.ts';
import { rulesSchema } from './rules.ts';

const hash = z.string().regex(/^[0-9a-f]{64}$/);
const count = z.int().min(0);
const version = { version: count.nullable(), protocolMajor: count.nullable() };

const contract = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('contract-hash'), hash }),
  z.object({ kind: z.literal('contract-name'), name: z.string() }),
  z.object({ kind: z.literal('package-hash'), hash, ...version }),
  z.object({ kind: z.literal('package-name'), name: z.string(), ...version }),
]);

const target = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('native'), entryPoint: z.string() }),
  z.object({ kind: z.literal('stored'), contract, entryPoint: z.string() }),
  z.object({ kind: z.literal('wasm'), code: z.string(), mayInstall: z.boolean() }),
]);

/** One transaction and the block that it is tried in, as plain JSON. Bytes are in hex. */
export const jobSchema = z.object({
  hash,
  payer: hash,
  target,
  /** Serialised, as a contract passes them. */
  args: z.string(),
  gasLimit: count,
  /** The account hash of the key that is about to sign, if that is known. */
  signer: hash.optional(),
  /** Those of the approvals that came with it, which are not verified. */
  approvers: z.array(hash),
  expiry: count,
  /** The time of the block that it would be in. */
  time: count,
  /** That block's parent, whose state is read. */
  parent: z.object({
    hash,
    height: count,
    stateRootHash: hash,
    protocolVersion: z.string().regex(/^\d{1,9}\.\d{1,9}\.\d{1,9}$/),
    gasPrice: count.min(1).max(255),
  }),
  rules: rulesSchema,
  /** Where set, these are asked in place of running the target. */
  questions: z.array(questionSchema).max(MAX_QUESTIONS).optional(),
});

export type Job = z.output<typeof jobSchema>;
