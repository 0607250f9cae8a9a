import { bytesToHex } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { blake2b256 } from './hash.ts';
import { hexBytes, publicKeyHex, reading, unsigned } from './json-schema.ts';
import { MAX_APPROVALS } from './limits.ts';
import { Refusal } from './refusal.ts';
import { parseTimestamp, parseTtl } from './time.ts';
import type { Approval } from './transaction.ts';

// What a Deploy and a TransactionV1 write alike.

export const timestampJson: z.ZodType<number> = z.string().pipe(reading(parseTimestamp));

export const ttlJson: z.ZodType<number> = z.string().pipe(reading(parseTtl));

/** Left out or `null` is the latest; 0 is a version like any other. */
export const versionJson: z.ZodType<number | null> = unsigned(2 ** 32 - 1)
  .nullable()
  .default(null);

export const approvalsJson: z.ZodType<Approval[]> = z
  .array(z.object({ signer: publicKeyHex, signature: hexBytes.transform((bytes) => bytesToHex(bytes)) }))
  .refine((approvals) => approvals.length <= MAX_APPROVALS, {
    message: `has more than the limit of ${MAX_APPROVALS} approvals`,
    params: { code: 'too-large' },
  })
  .default([]);

export function verifyHash(what: string, claimed: string, content: Uint8Array): void {
  const actual = bytesToHex(blake2b256(content));
  if (actual !== claimed) {
    throw new Refusal(
      'hash-mismatch',
      `The ${what} does not match the content: the request says ${claimed}, but its content hashes to ${actual}.`,
      what,
    );
  }
}
