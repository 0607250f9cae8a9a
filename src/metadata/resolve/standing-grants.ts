import type { ContractFacts, StandingGrant, Subjects } from '../../model/facts.ts';
import type { GrantTerms } from '../../model/grants.ts';
import { factOf } from '../../node/fact.ts';
import { readGrant } from '../grants/read-grant.ts';
import { type Context, optional } from './context.ts';
import { announceTokens, resolveTokens } from './other-tokens.ts';

/** A line has room for no more, and says that there may be others. */
const MAX_GRANTS_READ = 4;

/** One that cannot be read is left out, since the words that stand for an unknown grant cover it. */
async function standing(grants: GrantTerms[], context: Context): Promise<StandingGrant[]> {
  const read = async (terms: GrantTerms): Promise<StandingGrant[]> => {
    const left = (await optional(readGrant(terms, context.chain, 0)))?.left ?? '0';
    return left === '0' ? [] : [{ ...terms, left }];
  };
  return (await Promise.all(grants.slice(0, MAX_GRANTS_READ).map(read))).flat();
}

/** What the called contract may already take, and what the request's own grant replaces. Never rejects. */
export async function resolveStandingGrants(
  { contractHash, packageHash }: ContractFacts,
  { grantsToContracts = [], replaces }: Subjects,
  context: Context,
): Promise<void> {
  const { facts, chain } = context;
  const toCalled = grantsToContracts.filter(({ spender }) =>
    [contractHash, packageHash].includes(spender.slice(-64)),
  );
  const named = async (grants: StandingGrant[]): Promise<StandingGrant[]> => {
    await resolveTokens(
      announceTokens(
        grants.map(({ token }) => token),
        context,
      ),
      context,
    );
    return grants;
  };
  if (toCalled.length === 0 && !replaces) return;
  const [allowed, replaced] = await Promise.all([
    toCalled.length > 0 && factOf(chain.url, standing(toCalled, context).then(named)),
    replaces && factOf(chain.url, standing(replaces, context)),
  ]);
  Object.assign(facts, allowed && { allowed }, replaced && { replaced });
  context.changed();
}
