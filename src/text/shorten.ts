const LONG_HEX = /([0-9a-f]{4})[0-9a-f]{12,}([0-9a-f]{4})/g;

/** Matches what `shorten` writes, in one capturing group. */
export const SHORTENED_PATTERN: RegExp = /([0-9a-f]{4}…[0-9a-f]{4})/;

/** `dead…beef`. Every long run of hex is shortened in place, so a prefix such as `hash-` stays. */
export function shorten(identifier: string): string {
  return identifier.replace(LONG_HEX, '$1…$2');
}
