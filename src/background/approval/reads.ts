import { askableNetwork } from '../../model/settings.ts';
import type { CacheStore } from '../../node/environment.ts';
import type { SharedReads } from '../../node/shared-reads.ts';
import { storedSignable } from '../queue/signable.ts';
import type { Entry } from '../queue/state.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { environment } from './environment.ts';
import { nodeCacheFor } from './node-cache.ts';
import { requestKind } from './request-kind.ts';

// The reads of the transaction at the head of the queue. The block is asked for while its window opens, and then all that
// a like request needed at once, so its look-ups and its dry run find most of their answers waiting.

/** Less than the time between two blocks. */
const FRESH_MS = 5000;

type Reader = 'look-ups' | 'dry run';

interface Round {
  id: string;
  since: number;
  /** A reader that comes back wants the chain as it is now, so it begins a new round. */
  takenBy: Set<Reader>;
  /** Resolved by the first reader, which comes once the window has drawn the review. */
  drawn: PromiseWithResolvers<void>;
  reads: Promise<SharedReads | undefined>;
  life: AbortController;
  memory?: { cache: CacheStore; name: string };
}

let current: Round | undefined;

async function readAhead(entry: Entry, round: Omit<Round, 'reads'>): Promise<SharedReads | undefined> {
  const [{ request }, state] = await Promise.all([storedSignable(entry), knownState()]);
  if (state.status !== 'unlocked' || request.kind !== 'transaction') return undefined;
  const { transaction } = request;
  const nodeUrl = askableNetwork(state.settings, transaction.chainName)?.nodeUrl;
  if (!nodeUrl || round.life.signal.aborted) return undefined;
  const cache = nodeCacheFor(entry.caller);
  const name = `${nodeUrl} reads ${state.settings.dryRun} ${requestKind(transaction)}`;
  round.memory = { cache, name };
  const remembered = cache.get(name).catch(() => undefined);
  // Dozens of replies would take the processor from the first screen. They come while the sandbox loads.
  const needed = round.drawn.promise.then(() => remembered);
  const { readsFrom } = await import('../../node/shared-reads.ts');
  return readsFrom({ nodeUrl, chainName: transaction.chainName }, needed, environment, round.life.signal);
}

function begin(entry: Entry): Round {
  stopReads();
  const round = {
    id: entry.id,
    since: performance.now(),
    takenBy: new Set<Reader>(),
    drawn: Promise.withResolvers<void>(),
    life: new AbortController(),
  };
  // Without them each reader asks for itself, and says what is wrong.
  current = Object.assign(round, { reads: readAhead(entry, round).catch(() => undefined) });
  return current;
}

/** For the request that a window is opening to show. Resolves once the first requests have left. */
export async function startReads(entry: Entry): Promise<void> {
  if (entry.kind === 'transaction') await begin(entry).reads;
}

export async function readsFor(entry: Entry, reader: Reader): Promise<SharedReads | undefined> {
  if (entry.kind !== 'transaction') return undefined;
  const round =
    current?.id === entry.id && !current.takenBy.has(reader) && performance.now() - current.since < FRESH_MS
      ? current
      : begin(entry);
  round.takenBy.add(reader);
  round.drawn.resolve();
  return round.reads;
}

/** Keeps what has been needed so far, for the next request of its kind. */
export async function rememberReads(id: string): Promise<void> {
  const round = current?.id === id ? current : undefined;
  const needed = (await round?.reads)?.needed();
  if (needed?.length) await round?.memory?.cache.set(round.memory.name, needed).catch(() => undefined);
}

export function stopReads(onlyOf?: string): void {
  if (onlyOf && current?.id !== onlyOf) return;
  current?.life.abort();
  current = undefined;
}
