import type { Transaction } from '../casper/transaction.ts';
import { MAX_QUESTIONS, type Question } from '../model/questions.ts';
import type { TokenHashes } from '../model/review.ts';
import { type CacheStore, Chainspecs, FetchPool } from '../node/index.ts';
import { MAX_CACHED_CODE_BYTES, MAX_READS_AT_ONCE, TIME_LIMIT_MS } from './limits.ts';
import { DryRun, type DryRunOptions, type Shared } from './trusted/dry-run.ts';
import { Inquiry, type InquiryOptions } from './trusted/inquiry.ts';
import { Pace } from './trusted/paced-fetcher.ts';
import { Recent } from './trusted/recent.ts';
import { TokenInquiry } from './trusted/token-inquiry.ts';

export { drive, type RunnerHandle, type StartRunner } from './trusted/drive.ts';
export type { DryRun, DryRunOptions, Step } from './trusted/dry-run.ts';

export interface DryRunEnvironment {
  fetch: typeof fetch;
  /** Milliseconds since 1970. */
  now: () => number;
  /** For chainspecs, which are otherwise kept in memory. */
  cache?: CacheStore;
}

function inMemory(): CacheStore {
  const values = new Recent<unknown>(MAX_CACHED_CODE_BYTES);
  return {
    get: async (key) => values.get(key),
    set: async (key, value) => values.set(key, value, key.length + JSON.stringify(value).length),
  };
}

/** Begins runs, and keeps what makes the next one quicker. */
export class DryRuns {
  readonly #shared: Shared;

  constructor({ fetch, now, cache = inMemory() }: DryRunEnvironment) {
    // A contract's code can take longer than a look-up may.
    const deadline = (): AbortSignal => AbortSignal.timeout(TIME_LIMIT_MS);
    this.#shared = {
      pool: new FetchPool({ fetch, deadline }, MAX_READS_AT_ONCE),
      pace: new Pace(),
      chainspecs: new Chainspecs({ cache, now }),
      kept: inMemory(),
      now,
    };
  }

  /** The run's time counts from here. */
  begin(transaction: Transaction, options: DryRunOptions): DryRun {
    return new DryRun(this.#shared, transaction, options);
  }

  /**
   * Asks tokens' getters, at the latest block. It is driven as any run is, and its outcome has `answers`, or else a
   * `reason`. A batch shares a run's caps, so ask a few tokens at a time.
   */
  ask(questions: Question[], options: InquiryOptions): DryRun {
    if (questions.length > MAX_QUESTIONS)
      throw new Error(`One run answers at most ${MAX_QUESTIONS} questions.`);
    return new Inquiry(this.#shared, questions, options);
  }

  /** For a request that has no code to run. Its outcome is unknown, and has `tokens`. */
  describe(tokens: TokenHashes[], options: InquiryOptions): DryRun {
    return new TokenInquiry(this.#shared, tokens, options);
  }
}
