import { isPublicKey } from '../casper/keys.ts';
import { Refusal } from '../casper/refusal.ts';
import { readTransactionFile } from '../casper/transaction-file.ts';
import type { Review } from '../model/review.ts';
import { type ReviewContext, review } from '../review/index.ts';

export interface ReviewOptions {
  /** The time to judge expiry by, in ms since 1970. The clock's unless given. */
  now?: number;
  /** The public key, in hex, of the account that would sign. */
  signer?: string;
}

export interface TransactionReview extends Review {
  format: 'Deploy' | 'TransactionV1';
}

/** @internal */
export function contextOf({ now = Date.now(), signer }: ReviewOptions): ReviewContext {
  if (!Number.isFinite(now))
    throw new Refusal('malformed', 'The option "now" must be a time in milliseconds.');
  const publicKey = signer === undefined ? undefined : String(signer).toLowerCase();
  if (publicKey !== undefined && !isPublicKey(publicKey)) {
    throw new Refusal('malformed', 'The option "signer" must be a public key in hex.');
  }
  return { now, signer: publicKey };
}

/**
 * The review that the signing screen shows for a Deploy or TransactionV1, made offline.
 *
 * @param input An object, JSON text or a file's bytes: bare, wrapped, or in a node's request, reply or event.
 * @throws An `Error` whose `code` is a `RefusalCode`.
 */
export function reviewTransaction(input: unknown, options: ReviewOptions = {}): TransactionReview {
  return review(
    { kind: 'transaction', transaction: readTransactionFile(input).transaction },
    contextOf(options),
  ) as TransactionReview;
}
