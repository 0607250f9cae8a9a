// Those of the Casper app 3.0.7. They choose words, and refuse nothing: a later app may lift them.

export const LEAST_VERSION = [3, 0, 7] as const;

/** The longest body that the app holds whole. */
export const BUFFER_BYTES = 16_250;

/** The longest TransactionV1 for which the app is known to show the right hash. */
export const LONGEST_WITH_HASH_BYTES = 23_800;
