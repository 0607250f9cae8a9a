export type { RefusalCode } from '../casper/refusal.ts';
export type * from '../inpage/types.ts';
export type { AtWorst, Reach } from '../model/at-worst.ts';
export type { Fact, Facts } from '../model/facts.ts';
export type { ArgumentRow, Field, Review, Risk, Severity } from '../model/review.ts';
export type { ReviewedChange, ReviewedOutcome } from '../model/review-outcome.ts';
export { type ReviewOptions, reviewTransaction, type TransactionReview } from './review-transaction.ts';
export {
  type LookupReviewOptions,
  type ReviewWithFacts,
  reviewTransactionAsync,
} from './review-transaction-async.ts';
