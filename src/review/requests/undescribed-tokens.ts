import { MAX_DESCRIBED_TOKENS } from '../../model/outcome-limits.ts';
import type { TokenHashes } from '../../model/review.ts';
import { cluesOf } from '../draft/clue.ts';
import type { Draft } from '../draft/draft.ts';
import { found } from '../scene/context.ts';
import { tokenAt } from '../scene/token.ts';

/** The request's tokens that a look-up found, but with no symbol or no decimals. None until every look-up of them is over. */
export function undescribedTokensIn({ scene, standard, clues }: Draft): TokenHashes[] {
  const { contract, token, tokens = {} } = scene.context.facts ?? {};
  const others = [...new Set(cluesOf(clues, 'token').map(({ hash }) => hash))].map((hash) => tokens[hash]);
  if ([contract, token, ...others].some((fact) => fact?.status === 'pending')) return [];
  const called = standard ? found(contract)?.value : undefined;
  return [called, ...others.map((fact) => found(fact)?.value)]
    .flatMap((each) => (each?.packageHash ? { contract: each.contractHash, package: each.packageHash } : []))
    .filter((hashes) => {
      const { symbol, decimals } = tokenAt([hashes.contract, hashes.package], scene) ?? {};
      return symbol === undefined || decimals === undefined;
    })
    .slice(0, MAX_DESCRIBED_TOKENS);
}
