import { bytesToHex } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { blake2b256 } from './hash.ts';
import { longHex, readHex, SHORTENED_HEX } from './hex.ts';
import { boundedList, publicKeyHex, reading, unsigned } from './json-schema.ts';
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

const signatureJson = z
  .string()
  .pipe(
    reading(
      (text: string): Omit<Approval, 'signer'> =>
        SHORTENED_HEX.test(text)
          ? { signature: '', isShortened: true }
          : { signature: longHex(readHex(text)) },
    ),
  );

export const approvalsJson: z.ZodType<Approval[]> = boundedList(
  z
    .object({ signer: publicKeyHex, signature: signatureJson })
    .transform(({ signer, signature }) => ({ signer, ...signature })),
  MAX_APPROVALS,
  'approvals',
).default([]);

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
