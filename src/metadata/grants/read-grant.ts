import { type Fact, MAX_TOKEN_NAME, type OtherToken } from '../../model/facts.ts';
import type { GrantState, GrantTerms } from '../../model/grants.ts';
import { type ChainState, textOf } from '../../node/chain-state.ts';
import { Absent, factOf } from '../../node/fact.ts';
import type { StoredContract } from '../../node/replies.ts';
import { line } from '../../text/bounded-text.ts';
import { quoted } from '../../text/visible.ts';
import { optional } from '../resolve/context.ts';
import { chooseVersion } from '../resolve/contract.ts';
import { readToken } from '../resolve/token.ts';
import { isPermitOpen, readGrantState } from './layouts.ts';

export interface NewestContract {
  contractHash: string;
  stored: StoredContract;
}

/** The newest enabled contract of the package that this is the hash of, or that holds the contract with this hash. */
export async function newestContract(hash: string, chain: ChainState): Promise<NewestContract> {
  const inPackage = await chain.package(hash).then(async (found) => {
    const packageHash = found ? undefined : (await chain.contract(hash))?.packageHash;
    return packageHash ? chain.package(packageHash) : found;
  });
  const contractHash = inPackage && chooseVersion(inPackage, { version: null, protocolMajor: null });
  const stored = contractHash && (await chain.contract(contractHash));
  if (!contractHash || !stored) throw new Absent('The node knows no such contract.');
  return { contractHash, stored };
}

export async function tokenOf(
  { token, isAlias, owner }: GrantTerms,
  chain: ChainState,
): Promise<NewestContract> {
  const hash = isAlias ? (await chain.account(owner))?.namedKeys.get(token)?.slice(-64) : token;
  if (!hash || !/^[0-9a-f]{64}$/.test(hash))
    throw new Absent(`The account has no contract named ${quoted(token)}.`);
  return newestContract(hash, chain);
}

/**
 * What is left of a grant now, by the token's storage unless its getters have `answered`. Rejects where that cannot be
 * read: it never gives zero for unknown.
 */
export async function readGrant(
  terms: GrantTerms,
  chain: ChainState,
  now: number,
  answered?: GrantState,
): Promise<GrantState> {
  if (terms.permit?.isKeptElsewhere)
    throw new Error('Its allowance is kept by another contract than the token, which Plainsign cannot read.');
  const { stored } = await tokenOf(terms, chain);
  const [state, isOpen] = await Promise.all([
    answered ?? readGrantState(terms, stored, chain),
    isPermitOpen(terms, stored, chain, now),
  ]);
  return isOpen ? { ...state, isPermitOpen: true } : state;
}

/** What a grant's token and spender call themselves. */
export interface GrantNames {
  token: Fact<OtherToken>;
  spender?: string;
}

async function spenderName({ spender }: GrantTerms, chain: ChainState): Promise<string | undefined> {
  if (!/^(hash|package|entity-contract)-/.test(spender)) return undefined;
  const name = textOf(
    await chain.value((await newestContract(spender.slice(-64), chain)).stored, 'contract_name'),
  );
  return name && line(name, MAX_TOKEN_NAME);
}

/** Never rejects. */
export async function readGrantNames(terms: GrantTerms, chain: ChainState): Promise<GrantNames> {
  const described = tokenOf(terms, chain).then(async ({ contractHash, stored }) => ({
    ...(await readToken(stored, terms.kind === 'allowance' ? 'CEP-18' : 'CEP-85', { chain })),
    contractHash,
    packageHash: stored.packageHash,
  }));
  const [token, spender] = await Promise.all([
    factOf(chain.url, described),
    optional(spenderName(terms, chain)),
  ]);
  return { token, spender };
}
