import type { Field } from '../../model/review.ts';
import { formatUnits } from '../../text/amount.ts';

/** A field, before it has a label and a place. */
export type Shown = Omit<Field, 'label' | 'section'>;

const MAX_HOST_LENGTH = 48;

/** The end of a host is what its owner cannot choose freely, so that is what stays. */
export function hostWords(host: string): string {
  return host.length > MAX_HOST_LENGTH ? `…${host.slice(-MAX_HOST_LENGTH)}` : host;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function counted(count: number | bigint, noun: string): string {
  return `${formatUnits(BigInt(count))} ${noun}${BigInt(count) === 1n ? '' : 's'}`;
}

/** `a, b and c`. */
export function listed(items: string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} and ${items.at(-1)}` : items.join('');
}
