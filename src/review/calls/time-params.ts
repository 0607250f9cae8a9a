import type { Clue } from '../draft/clue.ts';
import type { Shown } from '../words/wording.ts';
import { integer, U64 } from './params.ts';
import type { Given, Param } from './shape.ts';

/** The start of the year 10000, in ms since 1970. */
const FAR_FUTURE = 253_402_300_800_000n;

function momentWords(milliseconds: bigint): string {
  return milliseconds < FAR_FUTURE ? new Date(Number(milliseconds)).toISOString() : 'Never';
}

/** A moment in Unix seconds. */
export function seconds(label: string): Param<bigint> {
  const show = (count: bigint): Shown[] => [{ value: momentWords(count * 1000n), display: 'time' }];
  return { ...integer(label, U64), show };
}

export function milliseconds(label: string): Param<bigint> {
  return { ...integer(label, U64), show: (count) => [{ value: momentWords(count), display: 'time' }] };
}

/** Contracts differ on a permit's unit of time. Seconds give the later moment, so they give the value. */
export const permitDeadline: Param<bigint> = {
  ...seconds('Deadline'),
  show(count): Shown[] {
    const [value, earlier] = [momentWords(count * 1000n), momentWords(count)];
    if (value !== 'Never' || earlier === 'Never') return [{ value, display: 'time' }];
    return [
      {
        value: `${earlier}, or never`,
        display: 'time',
        note: 'Never, if the contract counts seconds, as many do.',
      },
    ];
  },
};

export function bound(kind: 'starts' | 'ends', { value, row }: Given<bigint>, unitMs = 1000): Clue {
  return { kind, at: Number(value) * unitMs, rows: [row] };
}
