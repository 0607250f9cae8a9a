import type { Facts } from '../../model/facts.ts';
import type { HistoryEntry } from '../../model/wallet.ts';
import { storedSignable } from '../queue/signable.ts';
import type { Decided, Entry, Turn } from '../queue/state.ts';
import { knownState, wallet } from '../wallet/the-wallet.ts';
import { loadReview } from './load-review.ts';
import { reviewContext } from './review-context.ts';

/** Enough for what the history keeps of it. */
const LONGEST_HEADLINE = 400;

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
  const { acquaintancesOf, review } = await loadReview();
  const [{ request }, state] = await Promise.all([storedSignable(entry), knownState()]);
  const context = state.status === 'unlocked' ? await reviewContext(entry, state, facts) : { now: line.time };
  const { headline, hash, network } = review(request, context);
  return [
    {
      line: { ...line, headline: headline.slice(0, LONGEST_HEADLINE), hash, chainName: network?.chainName },
      learned: outcome === 'approved' ? acquaintancesOf(request, context) : undefined,
    },
  ];
}

/** What the browser cannot save now is tried again after the next answer. */
export async function recordDecisions({ state: { unrecorded }, save }: Turn): Promise<void> {
  if (unrecorded.length === 0) return;
  try {
    for (const { line, learned } of unrecorded) await wallet.record(line, learned);
    await save({ unrecorded: [] });
  } catch (error) {
    console.error(error);
  }
}
