const MIB = 1024 * 1024;

// The trusted side holds a run to these, whatever the runner does.
export const TIME_LIMIT_MS = 20_000;
export const MAX_READS = 300;
/** A reply holds a contract's code twice in hex: as the value, and in its proof. */
export const MAX_REPLY_BYTES = 4 * MIB;
export const MAX_FETCHED_BYTES = 32 * MIB;
export const MAX_READS_AT_ONCE = 16;
/** A node's binary port takes 110 requests a second by default, and the look-ups need some of them. */
export const MAX_READS_PER_SECOND = 90;
export const MAX_CACHED_CODE_BYTES = 16 * MIB;

// The runner holds itself to these. They matter where a node's chainspec makes work free.
export const MAX_MEMORY_PAGES = 256;
export const MAX_CALL_DEPTH = 24;
export const MAX_WRITES = 10_000;
export const MAX_WRITTEN_BYTES = 8 * MIB;
export const MAX_CALLS = 5000;
/** Metered stretches of code in a run that only adds detail: a repeat with more gas, or at expiry. */
export const MAX_EXTRA_STEPS = 20_000_000;
export const MAX_GETTER_STEPS = 2_000_000;
/** An honest run meets `MAX_READS` long before it names so many holders or items. */
export const MAX_QUESTIONS_PER_GETTER = 2000;
/** Of `MAX_READS`, those that may be made on a guess. */
export const MAX_GUESSED_READS = 120;
