import type { OtherToken } from '../../model/facts.ts';
import type { Outcome } from '../../model/outcome.ts';
import { factOf } from '../../node/fact.ts';
import { MAX_TOKENS } from '../limits.ts';
import type { Context } from './context.ts';
import { chooseVersion } from './contract.ts';
import { pendingRecord } from './pending.ts';
import { readToken } from './token.ts';

/** The tokens and collections that a dry run's outcome names, in its order: losses first. */
export function tokensIn({ changes, atExpiry }: Outcome): string[] {
  const hashes = [...changes, ...(atExpiry?.changes ?? [])].flatMap((change) =>
    'package' in change && change.kind !== 'install' ? change.contract : [],
  );
  return [...new Set(hashes)];
}

async function readOtherToken(hash: string, context: Context): Promise<OtherToken | undefined> {
  const { chain } = context;
  const inPackage = await chain.package(hash);
  const contractHash = inPackage ? chooseVersion(inPackage, { version: null, protocolMajor: null }) : hash;
  const stored = await chain.contract(contractHash);
  if (!stored) return undefined;
  return { ...(await readToken(stored, undefined, context)), contractHash, packageHash: stored.packageHash };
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
