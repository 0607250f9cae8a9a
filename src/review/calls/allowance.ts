import { showTokens, tokenWords } from '../words/token-words.ts';
import { counted, type Shown } from '../words/wording.ts';
import { tokens } from './params.ts';
import type { Param } from './shape.ts';

/** No token's supply comes near this many base units. */
export const UNLIMITED: bigint = 2n ** 128n;

/** An amount that someone may spend. Its words are "up to 5 KELP" or "an unlimited amount of KELP". */
export function limit(label: string): Param<bigint> {
  return {
    ...tokens(label),
    words(units, scene): string {
      if (units >= UNLIMITED) return `an unlimited amount of ${scene.token?.unit ?? 'tokens'}`;
      return `${units > 0n ? 'up to ' : ''}${tokenWords(units, scene)}`;
    },
    show(units, scene): Shown[] {
      return [
        units < UNLIMITED
          ? showTokens(units, scene)
          : { value: 'Unlimited', note: counted(units, 'base unit') },
      ];
    },
  };
}
