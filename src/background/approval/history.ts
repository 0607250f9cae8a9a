import type { Facts } from '../../model/facts.ts';
import type { StoredGrant } from '../../model/grants.ts';
import type { Review } from '../../model/review.ts';
import { trustTick } from '../../model/ticks.ts';
import type { Trust } from '../../model/trust.ts';
import type { HistoryEntry, Learned } from '../../model/wallet.ts';
import type { ReviewContext } from '../../review/index.ts';
import { storedSignable } from '../queue/signable.ts';
import type { Decided, Entry, Turn } from '../queue/state.ts';
import { knownState, wallet } from '../wallet/the-wallet.ts';
import { loadReview } from './load-review.ts';
import { outcomeOf } from './outcomes.ts';
import { reviewContext } from './review-context.ts';

/** Enough for what the history keeps of it. */
const LONGEST_HEADLINE = 400;
/** The queue's storage must hold them until they are recorded. */
const MAX_GRANTS_OF_REQUEST = 200;
/** Past any chain's name, and any id that a dictionary can file. */
const LONGEST_GRANT_TEXT = 256;

function grantsToKeep(granted: StoredGrant[], origin: string): Pick<Learned, 'grants' | 'droppedFrom'> {
  const grants = granted
    .filter(({ chainName, token, spender, id = '' }) =>
      [chainName, token, spender, id].every(({ length }) => length <= LONGEST_GRANT_TEXT),
    )
    .slice(0, MAX_GRANTS_OF_REQUEST)
    .map((grant) => ({ ...grant, origin }));
  return { grants, droppedFrom: grants.length < granted.length ? [origin] : [] };
}

/** What the history is to say of a request; nothing of connections, or of private windows. */
export async function decisionOn(
  entry: Entry,
  outcome: HistoryEntry['outcome'],
  facts?: Facts,
): Promise<Decided[]> {
  const { id, kind, caller, publicKey } = entry;
  if (kind === 'connect' || kind === 'switch' || caller.isPrivate) return [];
  const line = { id, kind, outcome, time: Date.now(), origin: caller.origin, account: publicKey };
  if (kind === 'decryption') return [{ line: { ...line, headline: 'Decrypt a message' } }];
  const { acquaintancesOf, grantsOf, review } = await loadReview();
  const [{ request }, state] = await Promise.all([storedSignable(entry), knownState()]);
  const known = state.status === 'unlocked' ? await reviewContext(entry, state, facts) : { now: line.time };
  // Some tokens are named only by their getters, whose answers come with the outcome.
  const context = { ...known, outcome: await outcomeOf(entry) };
  const { headline, hash, network } = review(request, context);
  const expiresAt =
    request.kind === 'transaction' ? request.transaction.timestamp + request.transaction.ttl : undefined;
  const worded = {
    ...line,
    headline: headline.slice(0, LONGEST_HEADLINE),
    hash,
    chainName: network?.chainName,
    expiresAt,
  };
  if (outcome === 'refused') return [{ line: worded }];
  const granted = grantsOf(request, context);
  const learned = { ...acquaintancesOf(request, context), ...grantsToKeep(granted, caller.origin) };
  return [{ line: worded, learned }];
}

/** What a signature has the wallet trust. A danger that was ticked in the question's place gives no trust. */
export async function trustGiven(entry: Entry, review: Review, context: ReviewContext): Promise<Trust[]> {
  const { request } = await storedSignable(entry);
  const isGiven = review.atWorst?.trust?.status === 'given' || trustTick(review) !== undefined;
  return isGiven && request.kind === 'transaction'
    ? (await loadReview()).trustFrom(request.transaction, context)
    : [];
}

/** What the browser cannot save now is tried again after the next answer. */
export async function recordDecisions({ state: { unrecorded }, save }: Turn): Promise<void> {
  if (unrecorded.length === 0) return;
  try {
    for (const { line, learned, trusted = [] } of unrecorded) {
      await wallet.trust(trusted);
      await wallet.record(line, learned);
    }
    await save({ unrecorded: [] });
  } catch (error) {
    console.error(error);
  }
}
