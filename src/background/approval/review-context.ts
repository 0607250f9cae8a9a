import { isOwnOrigin } from '../../model/approval.ts';
import type { Facts } from '../../model/facts.ts';
import { grantsOfAccount } from '../../model/grants.ts';
import type { UnlockedWallet } from '../../model/wallet.ts';
import type { ReviewContext } from '../../review/index.ts';
import { storedSignable } from '../queue/signable.ts';
import type { Entry } from '../queue/state.ts';
import { wallet } from '../wallet/the-wallet.ts';
import { loadReview } from './load-review.ts';

type Learned = Pick<ReviewContext, 'acquaintances' | 'grants'>;

/** Read once for each request: only a signature adds to them. */
let read: { id: string; learned: Learned } | undefined;

async function learnedFor(entry: Entry): Promise<Learned> {
  const { grants, ...acquaintances } = await wallet.learned();
  const standing = grantsOfAccount(grants, entry.publicKey).filter(({ isEnded }) => !isEnded);
  if (standing.length === 0) return { acquaintances, grants: [] };
  const { request } = await storedSignable(entry);
  const { chainName } =
    request.kind === 'transaction'
      ? request.transaction
      : ((await loadReview()).subjectsOf(request, { now: Date.now() }) ?? {});
  return { acquaintances, grants: standing.filter((grant) => grant.chainName === chainName) };
}

/** The public suffix list is large, and only a message can be a sign-in. */
async function originDomainOf({ kind, caller }: Entry): Promise<string | null | undefined> {
  return kind === 'message'
    ? (await import('../../text/site-domain.ts')).siteDomain(caller.origin)
    : undefined;
}

export async function reviewContext(
  entry: Entry,
  state: UnlockedWallet,
  facts?: Facts,
): Promise<ReviewContext> {
  const learned = read?.id === entry.id ? read.learned : await learnedFor(entry);
  read = { id: entry.id, learned };
  return {
    now: Date.now(),
    signer: entry.publicKey,
    origin: isOwnOrigin(entry.caller.origin) ? undefined : entry.caller.origin,
    originDomain: await originDomainOf(entry),
    topOrigin: entry.caller.topOrigin,
    networks: state.settings.networks,
    selectedChain: state.settings.selectedChain,
    ownAccounts: state.accounts,
    ...learned,
    savedNames: state.addressNames,
    trusted: state.trusted,
    facts,
  };
}
