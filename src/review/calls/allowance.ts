import type { Scene } from '../scene.ts';
import type { Given } from './shape.ts';

/** No token's supply comes near this many base units. */
export const UNLIMITED: bigint = 2n ** 128n;

/** "up to 5 KELP", or "any amount of KELP". */
export function limitWords(limit: Given<bigint>, { token }: Scene): string {
  if (limit.value < UNLIMITED) return `up to ${limit.words}`;
  return `an unlimited amount of ${token?.unit ?? 'tokens'}`;
}
