const KIB = 1024;
const MINUTE = 60_000;

/** For one request's look-ups, and again for each click. */
export const MAX_FETCHES = 40;
/** What each token beside the called one adds to that: up to three to find it, and five named keys. */
export const FETCHES_PER_TOKEN = 8;

export const MAX_DOCUMENT_BYTES = 512 * KIB;
export const MAX_IMAGE_BYTES = 1024 * KIB;
export const MAX_VIEWER_POINTER_BYTES = KIB;
/** A small file can decode to a huge bitmap. */
export const MAX_IMAGE_SIDE = 4096;
/** Of all the images that one request loads without a click. */
export const MAX_UNASKED_IMAGE_BYTES = 1280 * KIB;

export const MAX_DOCUMENT_VALUES = 10_000;
export const MAX_LIST_ENTRIES = 50;
export const MAX_PROFILE_ROWS = 200;
export const MAX_ACCOUNTS = 10;
export const MAX_ITEMS = 5;
export const MAX_VALIDATORS = 3;
/** Of those that a request names, and again of those in its outcome. */
export const MAX_TOKENS = 8;
export const MAX_AFFILIATES = 8;

export const CACHE_LIFE_MS = 45 * MINUTE;
/** The wait after the first failure and after the second. The third is final. */
export const RETRY_WAITS_MS = [10 * MINUTE, 20 * MINUTE];
export const MAX_CACHE_ENTRIES = 128;
export const MAX_CACHE_CHARACTERS = 2_500_000;
