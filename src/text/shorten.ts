const LONG_HEX = /[0-9a-f]{20,}/g;

/** Matches what `shorten` writes, in one capturing group. */
export const SHORTENED_PATTERN: RegExp = /([0-9a-f]{4}…[0-9a-f]{4})/;

/** `dead…beef`, for text that is known to be one long run of hex. */
export function ends(hex: string): string {
  return `${hex.slice(0, 4)}…${hex.slice(-4)}`;
}

/** Every long run of hex is shortened in place, so a prefix such as `hash-` stays. */
export function shorten(identifier: string): string {
  return identifier.replace(LONG_HEX, ends);
}
