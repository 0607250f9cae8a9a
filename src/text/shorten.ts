const KEPT_AT_EACH_END = 4;

/** Matches what `shorten` writes, in one capturing group. */
export const SHORTENED_PATTERN: RegExp = /([0-9a-f]{4}…[0-9a-f]{4})/;

/** `dead…beef`. Every long run of hex is shortened in place, so a prefix such as `hash-` stays. */
export function shorten(identifier: string): string {
  return identifier.replace(
    /[0-9a-f]{20,}/g,
    (hex) => `${hex.slice(0, KEPT_AT_EACH_END)}…${hex.slice(-KEPT_AT_EACH_END)}`,
  );
}
