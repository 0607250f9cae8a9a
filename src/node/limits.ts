export const DEADLINE_MS = 5000;
export const MAX_AT_ONCE = 6;
/** A reply carries a Merkle proof that repeats the whole value in hex. */
export const MAX_REPLY_BYTES = 2 * 1024 * 1024;
/** For replies that may hold a module: a transaction, or the chainspec with an upgrade's state beside it. */
export const MAX_LONG_REPLY_BYTES = 8 * 1024 * 1024;
/** Balances or transactions, in one call from the wallet's pages. */
export const MAX_QUESTIONS = 50;
