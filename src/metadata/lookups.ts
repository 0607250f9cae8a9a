import type { Facts, Subjects } from '../model/facts.ts';
import { nodeAddress } from '../node/address.ts';
import { ChainState } from '../node/chain-state.ts';
import { FetchPool } from '../node/fetch-pool.ts';
import type { LookupEnvironment, LookupOptions } from './environment.ts';
import { MAX_FETCHES, MAX_UNASKED_IMAGE_BYTES } from './limits.ts';
import { FileCache } from './net/file-cache.ts';
import { digestOf, type SiteAccess } from './net/sites.ts';
import { type Context, unavailable } from './resolve/context.ts';
import { pendingFacts, resolveSubjects, settlePending } from './resolve/subjects.ts';

export interface LookupRun {
  /** What is known now. Each call gives a copy. */
  facts(): Facts;
  /** Resolves when nothing is pending, and never rejects. */
  settled(): Promise<Facts>;
  /** Loads something that this run offered, and updates the facts. Rejects only for an id that it never offered. */
  open(id: string): Promise<void>;
  /** No further request leaves, and `onChange` is not called again. */
  abort(): void;
}

type Load = (sites: SiteAccess) => Promise<boolean>;

function chooseNode({ scope, network }: LookupOptions, { chainName }: Subjects): URL {
  if (scope === 'nothing') throw new Error('Look-ups are turned off.');
  if (!network.nodeUrl || network.chainName !== chainName)
    throw new Error('No node is set for this network.');
  return nodeAddress(network.nodeUrl);
}

/** Through JSON, so that absent members are absent, as they will be after any message or file. */
function snapshot(facts: Facts): Facts {
  return JSON.parse(JSON.stringify(facts));
}

function withoutNode(cause: unknown): LookupRun {
  const facts = (): Facts => ({ node: unavailable(cause), items: {}, accounts: {}, tampered: [] });
  return { facts, settled: async () => facts(), open: () => Promise.reject(notOffered()), abort: () => {} };
}

function notOffered(): Error {
  return new Error('This request offers nothing to load under that id.');
}

/** One for each worker or process: it holds the limit on requests at once, and shares identical ones. */
export class Lookups {
  readonly #pool: FetchPool;
  readonly #cache: FileCache;
  readonly #now: () => number;

  constructor(environment: LookupEnvironment) {
    this.#pool = new FetchPool(environment);
    this.#cache = new FileCache(environment.cache);
    this.#now = () => environment.now();
  }

  /** Returns at once; `onChange` is first called later. `refresh` passes over cached files and failures. */
  start(
    subjects: Subjects,
    options: LookupOptions,
    onChange: (facts: Facts) => void,
    { refresh } = { refresh: false },
  ): LookupRun {
    let node: URL;
    try {
      node = chooseNode(options, subjects);
    } catch (error) {
      return withoutNode(error);
    }
    const life = new AbortController();
    const fetcher = this.#pool.fetcher(life.signal, MAX_FETCHES);
    const facts = pendingFacts(subjects, options);
    const offers = new Map<string, Set<Load>>();
    const allowed = options.scope === 'node-and-sites';
    const { chainName } = subjects;
    const sites: SiteAccess = {
      fetcher,
      cache: this.#cache,
      now: this.#now,
      chainName,
      node,
      allowed,
      refresh,
    };

    let notice: Promise<void> | undefined;
    const notify = (): void => {
      notice = undefined;
      if (!life.signal.aborted) onChange(snapshot(facts));
    };
    const context: Context = {
      options,
      chain: new ChainState(node, fetcher),
      sites,
      facts,
      imageRoom: (MAX_UNASKED_IMAGE_BYTES * 4) / 3,
      changed: () => {
        // Changes made together are told once, and a listener that throws cannot stop a look-up.
        notice ??= Promise.resolve()
          .then(notify)
          .catch(() => {});
      },
      offer: (url, load) => {
        // By address, so that an id means the same in a run that a restarted worker begins again.
        const id = digestOf(url.href).slice(0, 32);
        offers.set(id, (offers.get(id) ?? new Set<Load>()).add(load));
        return id;
      },
    };

    const done = resolveSubjects(subjects, context)
      .catch((error: unknown) => {
        for (const record of [facts, facts.items, facts.accounts]) settlePending(record, unavailable(error));
        context.changed();
      })
      .then(() => notice);

    return {
      facts: () => snapshot(facts),
      settled: () => done.then(() => snapshot(facts)),
      abort: () => life.abort(),
      open: async (id) => {
        const loads = offers.get(id);
        if (!loads) throw notOffered();
        const asked = { ...sites, fetcher: this.#pool.fetcher(life.signal, MAX_FETCHES), refresh: true };
        await Promise.all([...loads].map(async (load) => (await load(asked)) && loads.delete(load)));
        await notice;
      },
    };
  }
}
