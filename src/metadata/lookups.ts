import type { Facts, Subjects } from '../model/facts.ts';
import { nodeOf } from '../node/address.ts';
import { ChainState, type NodeStatus } from '../node/chain-state.ts';
import { Chainspecs } from '../node/chainspec.ts';
import { unavailable } from '../node/fact.ts';
import { FetchPool } from '../node/fetch-pool.ts';
import type { SharedReads } from '../node/shared-reads.ts';
import type { LookupEnvironment, LookupOptions } from './environment.ts';
import { FETCHES_PER_TOKEN, MAX_FETCHES, MAX_UNASKED_IMAGE_BYTES } from './limits.ts';
import { FileCache } from './net/file-cache.ts';
import { digestOf, type SiteAccess } from './net/sites.ts';
import type { Context } from './resolve/context.ts';
import { announceTokens, resolveTokens } from './resolve/other-tokens.ts';
import { announceValidators } from './resolve/other-validators.ts';
import { pendingFacts, settlePending } from './resolve/pending.ts';
import { resolveBids, resolveSubjects } from './resolve/subjects.ts';

export interface LookupRun {
  /** What is known now. Each call gives a copy. */
  facts(): Facts;
  /** Resolves when nothing is pending, and never rejects. */
  settled(): Promise<Facts>;
  /** Loads something that this run offered, and updates the facts. Rejects only for an id that it never offered. */
  open(id: string): Promise<void>;
  /** Looks up more tokens, by package or contract hash, into `facts.tokens`. Never rejects. */
  addTokens(hashes: string[]): Promise<void>;
  /** Looks up more validators, by public key, into `facts.bids`. Never rejects. */
  addValidators(keys: string[]): Promise<void>;
  /** No further request leaves, and `onChange` is not called again. */
  abort(): void;
}

type Load = (sites: SiteAccess) => Promise<boolean>;

function chooseNode({ scope, network }: LookupOptions, { chainName }: Subjects): URL {
  if (scope === 'nothing') throw new Error('Look-ups are turned off.');
  return nodeOf(network.chainName === chainName ? network : {});
}

/** Through JSON, so that absent members are absent, as they will be after any message or file. */
function snapshot(facts: Facts): Facts {
  return JSON.parse(JSON.stringify(facts));
}

function withoutNode(cause: unknown): LookupRun {
  const facts = (): Facts => ({ node: unavailable(cause), items: {}, accounts: {}, tampered: [] });
  return {
    facts,
    settled: async () => facts(),
    open: () => Promise.reject(notOffered()),
    addTokens: async () => {},
    addValidators: async () => {},
    abort: () => {},
  };
}

function notOffered(): Error {
  return new Error('This request offers nothing to load under that id.');
}

/** One for each worker or process: it holds the limit on requests at once, and shares identical ones. */
export class Lookups {
  readonly #pool: FetchPool;
  readonly #cache: FileCache;
  readonly #chainspecs: Chainspecs;
  readonly #now: () => number;

  constructor(environment: LookupEnvironment) {
    this.#pool = new FetchPool(environment);
    this.#cache = new FileCache(environment.cache);
    this.#now = () => environment.now();
    this.#chainspecs = new Chainspecs({ cache: environment.cache, now: this.#now });
  }

  /** Returns at once; `onChange` is first called later. `refresh` passes over cached files and failures. */
  start(
    subjects: Subjects,
    options: LookupOptions,
    onChange: (facts: Facts) => void,
    { refresh = false, reads }: { refresh?: boolean; reads?: SharedReads } = {},
  ): LookupRun {
    let node: URL;
    try {
      node = chooseNode(options, subjects);
    } catch (error) {
      return withoutNode(error);
    }
    const life = new AbortController();
    let allowance = MAX_FETCHES;
    const fetcher = this.#pool.fetcher(life.signal, () => allowance);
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
      chain: new ChainState(node, reads?.forLookups(fetcher) ?? fetcher, {
        followsBlock: reads !== undefined,
      }),
      chainspecs: this.#chainspecs,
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

    const confirmed = context.chain.confirmChain(chainName);
    let done: Promise<unknown> = Promise.resolve();
    const begin = (work: (status: NodeStatus) => Promise<void>): Promise<void> => {
      const ended = confirmed
        .then(work)
        .catch((error: unknown) => {
          const { items, accounts, bids = {}, tokens = {} } = facts;
          for (const record of [facts, items, accounts, bids, tokens])
            settlePending(record, unavailable(error));
          context.changed();
        })
        .then(() => notice);
      done = Promise.all([done, ended]);
      return ended;
    };
    const addTokens = (hashes: string[]): Promise<void> => {
      const fresh = announceTokens(hashes, context);
      allowance += fresh.length * FETCHES_PER_TOKEN;
      return fresh.length > 0 ? begin(() => resolveTokens(fresh, context)) : done.then(() => {});
    };
    void begin((status) => resolveSubjects(subjects, status, context));
    void addTokens(subjects.tokens ?? []);

    return {
      facts: () => snapshot(facts),
      settled: () => done.then(() => snapshot(facts)),
      addTokens,
      addValidators: async (keys) => {
        const validators = announceValidators(keys, context);
        if (validators.length > 0) await begin(() => resolveBids({ staking: { validators } }, context));
      },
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
