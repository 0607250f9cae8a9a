import { MAX_TOKEN_NAME, type OtherToken } from '../../model/facts.ts';
import { gravestFirst, isLossOrGrant, type Outcome } from '../../model/outcome.ts';
import { textOf } from '../../node/chain-state.ts';
import { factOf } from '../../node/fact.ts';
import { line } from '../../text/bounded-text.ts';
import { MAX_TOKENS } from '../limits.ts';
import { type Context, optional } from './context.ts';
import { chooseVersion } from './contract.ts';
import { pendingRecord } from './pending.ts';
import { readToken } from './token.ts';

/**
 * The tokens and collections that a dry run's outcome names, losses first, then the contracts that get a grant, and
 * while there is room those on the other side.
 */
export function tokensIn({ changes, atExpiry }: Outcome): string[] {
  const all = gravestFirst([...changes, ...(atExpiry?.changes ?? [])]);
  const hashes = all.flatMap((change) =>
    'package' in change && change.kind !== 'install' ? change.contract : [],
  );
  const grantees = all.filter(isLossOrGrant).flatMap((change) => {
    const party = 'spender' in change ? change.spender : 'operator' in change ? change.operator : undefined;
    return party?.kind === 'contract' ? party.hash : [];
  });
  const sides = all.flatMap((change) => ('parties' in change ? change.parties.slice(0, 1) : []));
  const needed = new Set([...hashes, ...grantees]);
  for (const { kind, hash } of sides) if (kind === 'contract' && needed.size < MAX_TOKENS) needed.add(hash);
  return [...needed];
}

async function readOtherToken(hash: string, context: Context): Promise<OtherToken | undefined> {
  const { chain } = context;
  const inPackage = await chain.package(hash);
  const contractHash = inPackage ? chooseVersion(inPackage, { version: null, protocolMajor: null }) : hash;
  const stored = await chain.contract(contractHash);
  if (!stored) return undefined;
  const { packageHash } = stored;
  const [token, name, { locked } = {}] = await Promise.all([
    readToken(stored, undefined, context),
    optional(chain.value(stored, 'contract_name')).then(textOf),
    inPackage ?? optional(chain.package(packageHash)),
  ]);
  const upgradable = locked === undefined ? undefined : !locked;
  return {
    ...token,
    contractHash,
    packageHash,
    contractName: name && line(name, MAX_TOKEN_NAME),
    upgradable,
  };
}

/** Enters as pending those that the facts lack, and gives those that will be read. */
export function announceTokens(hashes: string[], { facts }: Pick<Context, 'facts'>): string[] {
  const known = facts.tokens ?? {};
  const fresh = hashes.filter((hash) => /^[0-9a-f]{64}$/.test(hash) && !known[hash]);
  if (fresh.length === 0) return [];
  const room = Math.min(MAX_TOKENS, 2 * MAX_TOKENS - Object.keys(known).length);
  const added = pendingRecord(fresh, room, `Only the first ${MAX_TOKENS} tokens are looked up.`);
  facts.tokens = Object.assign(known, added);
  return Object.keys(added).filter((hash) => added[hash]?.status === 'pending');
}

/** Names and units only: nothing that such a token points to is fetched. Never rejects. */
export async function resolveTokens(hashes: string[], context: Context): Promise<void> {
  const resolve = async (hash: string): Promise<void> => {
    const fact = await factOf(context.chain.url, readOtherToken(hash, context));
    Object.assign(context.facts.tokens ?? {}, { [hash]: fact });
    context.changed();
  };
  await Promise.all(hashes.map(resolve));
}
