import { quoted } from '../text/visible.ts';
import { limitOf } from './limits.ts';
import { Refusal } from './refusal.ts';

// Both readers follow humantime 2.2.0, which casper-node 2.0.3 is built with.

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d):(\d\d)(?:\.(\d*))?(?:Z|\+00:00)?$/;

/** Milliseconds since 1970. Like the node, this reads a time without a zone as UTC, and a leap second as the one before. */
export function parseTimestamp(text: string): number {
  const [, day, minute, second, fraction = ''] = TIMESTAMP.exec(text) ?? [];
  const canonical = `${day}T${minute}:${second === '60' ? '59' : second}.${fraction.slice(0, 3).padEnd(3, '0')}Z`;
  const milliseconds = Date.parse(canonical);
  // `Date.parse` rolls 30 February over into March.
  if (milliseconds >= 0 && new Date(milliseconds).toISOString() === canonical) return milliseconds;
  throw new Refusal('malformed', `${quoted(text)} is not an RFC 3339 time in UTC, from 1970 on`);
}

const SECOND = 1_000_000_000n;

/** The units of Rust's humantime, which the node uses, in nanoseconds. */
const UNITS = new Map(
  Object.entries({
    'nanos nsec ns': 1n,
    'usec us': 1_000n,
    'millis msec ms': 1_000_000n,
    'seconds second secs sec s': SECOND,
    'minutes minute mins min m': 60n * SECOND,
    'hours hour hrs hr h': 3_600n * SECOND,
    'days day d': 86_400n * SECOND,
    'weeks week w': 604_800n * SECOND,
    'months month M': 2_630_016n * SECOND,
    'years year y': 31_557_600n * SECOND,
  }).flatMap(([names, size]) => names.split(' ').map((name) => [name, size] as const)),
);

/** Keeps the expiry within what a `Date` can hold. */
const MAX_TTL_YEARS = 100_000n;
const MAX_TTL_LENGTH = 1_000;

function notADuration(text: string): Refusal {
  const why = /\d\.\d/.test(text)
    ? 'has a fraction, which a node does not read: write 1s 500ms for 1.5s'
    : 'is not a duration such as 30m or 1h 30m';
  return new Refusal('malformed', `${quoted(text)} ${why}`);
}

/** Milliseconds, from text such as `30m` or `1h 30m`. The node skips blank space even within a number. */
export function parseTtl(text: string): number {
  if (text.length > MAX_TTL_LENGTH) {
    throw new Refusal('too-large', `is longer than ${limitOf(MAX_TTL_LENGTH, 'characters')}`);
  }
  const part = /\p{White_Space}*(\d[\d\p{White_Space}]*)([a-zA-Z]+)\p{White_Space}*/uy;
  let nanoseconds = 0n;
  do {
    const [, count, unit = ''] = part.exec(text) ?? [];
    const size = UNITS.get(unit);
    if (!count || !size) throw notADuration(text);
    nanoseconds += BigInt(count.replace(/\D/g, '')) * size;
  } while (part.lastIndex < text.length);
  if (nanoseconds > MAX_TTL_YEARS * 31_557_600n * SECOND) {
    throw new Refusal('too-large', `is longer than the limit of ${MAX_TTL_YEARS} years`);
  }
  return Number(nanoseconds / 1_000_000n);
}
