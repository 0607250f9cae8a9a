/** Each unit with its length in seconds, and the count from which it is used. */
const UNITS = [
  ['year', 31_557_600, 2],
  ['day', 86_400, 2],
  ['hour', 3_600, 2],
  ['minute', 60, 1],
] as const;

/** `in 10 minutes`, `3 days ago`. */
export function relativeTime(moment: number, now: number): string {
  const seconds = Math.round(Math.abs(moment - now) / 1000);
  const [unit, size] = UNITS.find(([, size, least]) => seconds >= size * least) ?? ['second', 1];
  const count = Math.round(seconds / size);
  const span = `${count} ${unit}${count === 1 ? '' : 's'}`;
  return moment < now ? `${span} ago` : `in ${span}`;
}

// In the user's own language and time zone.

export const localDate = (moment: number): string =>
  new Date(moment).toLocaleDateString(undefined, { dateStyle: 'medium' });

export const localTime = (moment: number): string =>
  new Date(moment).toLocaleTimeString(undefined, { timeStyle: 'short' });

export const localMoment = (moment: number): string =>
  new Date(moment).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
