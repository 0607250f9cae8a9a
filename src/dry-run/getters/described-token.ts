import { MAX_DECIMALS } from '../../model/facts.ts';
import type { DescribedToken } from '../../model/outcome.ts';
import type { TokenHashes } from '../../model/review.ts';

export const DESCRIBING_GETTERS = ['name', 'symbol', 'decimals'] as const;

/** A list of one, or of none where the token answers nothing. */
export function describedToken(
  hashes: TokenHashes,
  answerTo: (getter: (typeof DESCRIBING_GETTERS)[number]) => string | undefined,
): DescribedToken[] {
  const [name, symbol, places = ''] = DESCRIBING_GETTERS.map(answerTo);
  const decimals = /^\d+$/.test(places) && Number(places) <= MAX_DECIMALS ? Number(places) : undefined;
  return (name ?? symbol ?? decimals) === undefined ? [] : [{ name, symbol, decimals, ...hashes }];
}
