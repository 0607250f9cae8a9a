export const DEADLINE_MS = 5000;
export const MAX_AT_ONCE = 6;
/** A reply carries a Merkle proof that repeats the whole value in hex. */
export const MAX_REPLY_BYTES = 2 * 1024 * 1024;
/** For replies that may hold a module: a transaction, or the chainspec with an upgrade's state beside it. */
export const MAX_LONG_REPLY_BYTES = 8 * 1024 * 1024;
/** More named keys, entry points or versions than a real reply of 2 MiB has room for beside its proof. */
export const MAX_LIST_ITEMS = 20_000;
/** Before each new try of a request that a busy node has refused. */
export const RETRY_WAITS_MS = [150, 300, 600, 1200];
/** Balances or transactions, in one call from the wallet's pages. */
export const MAX_QUESTIONS = 50;
/** The reads that are made because a like request needed them. A sidecar takes 100 a second of each method. */
export const MAX_EARLY_READS = 80;
/** Room for a contract's record and its proof. Code is never read early. */
export const MAX_EARLY_REPLY_BYTES = 256 * 1024;
