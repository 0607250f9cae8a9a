import type { ReactElement } from 'react';
import { relativeTime } from '../../text/time-words.ts';
import { useNow } from '../shared/use-now.ts';

const UNITS: [name: string, seconds: number][] = [
  ['d', 86_400],
  ['h', 3_600],
  ['min', 60],
  ['s', 1],
];

/** The two largest units: `29 min 58 s`. */
function roughly(seconds: number): string {
  return UNITS.map(
    ([name, size], index) =>
      [Math.floor((seconds % (UNITS[index - 1]?.[1] ?? Infinity)) / size), name, size] as const,
  )
    .filter(([, , size]) => seconds >= size || size === 1)
    .slice(0, 2)
    .map(([count, name]) => `${count} ${name}`)
    .join(' ');
}

/** `2026-01-15T12:00:00.000Z` becomes `2026-01-15 12:00:00 UTC`. */
export function readableTime(text: string): string {
  return text.replace(/T([\d:]{8})\.\d{3}Z/, ' $1 UTC');
}

export function FromNow({ moment }: { moment: number }): ReactElement {
  return <span className="hint unbroken">{relativeTime(moment, useNow())}</span>;
}

export function Countdown({ to, exact }: { to: number; exact: string }): ReactElement {
  const seconds = Math.round((to - useNow()) / 1000);
  return (
    <>
      <span className="countdown">{seconds > 0 ? `in ${roughly(seconds)}` : `${roughly(-seconds)} ago`}</span>{' '}
      <span className="hint exact-time">{readableTime(exact)}</span>
    </>
  );
}
