import type { Facts } from '../../model/facts.ts';
import type { HistoryEntry } from '../../model/wallet.ts';
import { storedSignable } from '../queue/signable.ts';
import type { Entry } from '../queue/state.ts';
import { knownState, wallet } from '../wallet/the-wallet.ts';
import { loadReview } from './load-review.ts';
import { reviewContext } from './review-context.ts';

export async function recordDecision(
  entry: Entry,
  outcome: HistoryEntry['outcome'],
  facts?: Facts,
): Promise<void> {
  const { id, kind, caller, publicKey } = entry;
  const state = await knownState();
  if (kind === 'connect' || kind === 'switch') return;
  const line = { id, kind, outcome, time: Date.now(), origin: caller.origin, account: publicKey };
  if (kind === 'decryption') return wallet.record({ ...line, headline: 'Decrypt a message' });
  const { acquaintancesOf, review } = await loadReview();
  const { request } = await storedSignable(entry);
  const context = state.status === 'unlocked' ? await reviewContext(entry, state, facts) : { now: line.time };
  const { headline, hash, network } = review(request, context);
  const learned = outcome === 'approved' ? acquaintancesOf(request, context) : undefined;
  await wallet.record({ ...line, headline, hash, chainName: network?.chainName }, learned);
}
