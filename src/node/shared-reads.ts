import * as z from 'zod';
import { nodeAddress } from './address.ts';
import { until } from './bounded-fetch.ts';
import { boundedList } from './bounded-list.ts';
import { Chainspecs } from './chainspec.ts';
import { NodeClient } from './client.ts';
import type { CacheStore, FetchEnvironment } from './environment.ts';
import { type Fetcher, FetchPool } from './fetch-pool.ts';
import { latestBlock } from './latest-block.ts';
import { DEADLINE_MS, MAX_EARLY_READS, MAX_EARLY_REPLY_BYTES } from './limits.ts';

/** Stands for the state root in a remembered request. */
const ANY_ROOT = '"<root>"';
const ROOT = /(?<="(?:StateRootHash|state_root_hash)":)"[0-9a-f]{64}"/;
/** A node reads the same value whatever rights the key names. */
const RIGHTS = /(?<="key":"uref-[0-9a-f]{64})-\d{3}/;

const requestList = boundedList(z.string(), MAX_EARLY_READS);
const status = z.object({ chainspec_name: z.string() });

const sameFor = (body: string): string => body.replace(RIGHTS, '-000');

/**
 * One node's replies, shared by the look-ups and the dry run of one request, so that both see one block and nothing is
 * fetched twice. Only replies are shared. Each reader keeps its own caps and deadline, and meets its own failures.
 */
export class SharedReads {
  readonly #url: URL;
  readonly #replies = new Map<string, Promise<Uint8Array>>();
  readonly #needed = new Set<string>();

  constructor(url: URL) {
    this.#url = url;
  }

  /** `own` fetches what no other reader has. `patienceMs` bounds a read that begins by waiting for another's. */
  through(own: Fetcher, patienceMs?: number): Fetcher {
    return (ask) => {
      if (ask.url !== this.#url.href || !ask.body) return own(ask);
      const key = sameFor(ask.body);
      const fetch = (): Promise<Uint8Array> => {
        const reply = own(ask);
        this.#replies.set(key, reply);
        return reply;
      };
      const joined = this.#replies
        .get(key)
        ?.then((bytes) => (bytes.length > ask.maxBytes ? own(ask) : bytes), fetch);
      if (!joined || patienceMs === undefined) return joined ?? fetch();
      const late = (): Error => new Error(`${this.#url.host} did not answer in time.`);
      return until(AbortSignal.timeout(patienceMs), late, joined);
    };
  }

  /** As `through`, for a reader that needs all that it asks for, and has a look-up's deadline. */
  forLookups(own: Fetcher): Fetcher {
    const shared = this.through(own, DEADLINE_MS);
    const asked = new Map<string | undefined, Promise<Uint8Array>>();
    return (ask) => {
      if (ask.body?.includes('"params"')) this.markNeeded(ask.body);
      const reply = asked.get(ask.body) ?? shared(ask);
      asked.set(ask.body, reply);
      return reply;
    };
  }

  markNeeded(body: string): void {
    if (this.#needed.size < MAX_EARLY_READS) this.#needed.add(sameFor(body).replace(ROOT, ANY_ROOT));
  }

  /** What to give `readAhead` for a like request. It holds questions only, and none of the answers. */
  needed(): string[] {
    return [...this.#needed];
  }

  /** Asks for the latest block, and then for what a like request needed, all at once. Never rejects. */
  async readAhead(own: Fetcher, chainName: string, needed: Promise<unknown>): Promise<void> {
    const fetcher = this.through(own);
    const node = new NodeClient(this.#url, fetcher);
    try {
      const [{ parent }, { chainspec_name: served }, bodies] = await Promise.all([
        latestBlock(node),
        node.call({ method: 'info_get_status', reply: status }),
        needed.then((list) => requestList.parse(list ?? [])),
      ]);
      // Nothing about the user is asked of a node of another chain.
      if (served !== chainName) return;
      const asks = bodies.map((body) => ({
        url: this.#url.href,
        body: body.replace(ANY_ROOT, `"${parent.stateRootHash}"`),
        maxBytes: MAX_EARLY_REPLY_BYTES,
      }));
      await Promise.allSettled(asks.map(fetcher));
    } catch {
      // The readers ask again, and say what is wrong.
    }
  }
}

/** Reads that are already under way. No more of them leave once `signal` fires. */
export function readsFrom(
  { nodeUrl, chainName }: { nodeUrl: string; chainName: string },
  needed: Promise<unknown>,
  environment: FetchEnvironment & { cache: CacheStore; now: () => number },
  signal: AbortSignal,
): SharedReads {
  const url = nodeAddress(nodeUrl);
  const reads = new SharedReads(url);
  const own = new FetchPool(environment, MAX_EARLY_READS).fetcher(signal, Number.POSITIVE_INFINITY);
  void reads.readAhead(own, chainName, needed);
  new Chainspecs(environment).readAhead(new NodeClient(url, reads.through(own))).catch(() => undefined);
  return reads;
}
