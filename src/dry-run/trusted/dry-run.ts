import type { Transaction } from '../../casper/transaction.ts';
import { defeatedOutcome, type Outcome, unknownOutcome } from '../../model/outcome.ts';
import { protocolOf } from '../../model/protocol.ts';
import {
  type CacheStore,
  type Chainspecs,
  type FetchPool,
  latestBlock,
  NodeClient,
  nodeAddress,
  type SharedReads,
} from '../../node/index.ts';
import { errorMessage } from '../../text/error-message.ts';
import type { Machine } from '../engine/frame.ts';
import type { Job } from '../job.ts';
import { MAX_FETCHED_BYTES, MAX_READS, TIME_LIMIT_MS } from '../limits.ts';
import { firstKeys, prefetchFor } from '../prefetch.ts';
import { type Answer, fromRunner, keyList, type ToRunner } from '../protocol.ts';
import { RemoteState } from '../remote-state.ts';
import { blockOf, simulate, stoppedOutcome } from '../simulate.ts';
import { Failure, Unavailable, Unknown } from '../stops.ts';
import { REGISTRY_KEY } from '../values/keys.ts';
import { BusyTime } from './busy-time.ts';
import { rulesOf } from './chain-rules.ts';
import { makeJob, offeredGas } from './make-job.ts';
import { type Pace, pacedFetcher } from './paced-fetcher.ts';
import { StateReader } from './state-reader.ts';

/** What runs have in common. */
export interface Shared {
  pool: FetchPool;
  pace: Pace;
  chainspecs: Chainspecs;
  /** Code, and the keys that the last run of a like transaction read. */
  kept: CacheStore;
  now: () => number;
}

export interface DryRunOptions {
  nodeUrl: string;
  /** The public key, in hex, that is about to sign. */
  signer?: string;
  /** The time to run at, if not the clock's. */
  now?: number;
  /** Where to keep code and recent keys, if not in memory. */
  kept?: CacheStore;
  /** The replies that the request's look-ups have too. They count towards this run's caps as its own do. */
  reads?: SharedReads;
}

/** The end, or a message for the runner. */
export type Step = { outcome: Outcome } | { send: ToRunner };

const OUT_OF_TIME = `It did not finish within ${TIME_LIMIT_MS / 1000} seconds.`;

const MAX_LIKELY_KEYS = 64;

function withoutCode(answer: Answer): Answer {
  return 'value' in answer && Object.hasOwn(answer.value ?? {}, 'ContractWasm')
    ? { key: answer.key, value: null }
    : answer;
}

function refuseCode(): never {
  throw new Unavailable('The node’s system contracts do not fit together.');
}
const NO_MACHINE: Machine = { runSession: refuseCode, runContract: refuseCode };

/** The trusted side of one run, as steps. It talks to the node, keeps the caps, and never runs foreign code. */
export class DryRun {
  readonly #shared: Shared;
  readonly #transaction: Transaction;
  readonly #options: DryRunOptions;
  readonly #kept: CacheStore;
  readonly #cancel = new AbortController();
  readonly #timer = setTimeout(() => this.stop(), TIME_LIMIT_MS);
  #keysAsked = 0;
  #begun?: { job: Job; reader: StateReader; requestKind: string };
  #outcome?: Outcome;
  #fetchedBytes = 0;
  readonly #nodeTime = new BusyTime();

  constructor(shared: Shared, transaction: Transaction, options: DryRunOptions) {
    this.#shared = shared;
    this.#transaction = transaction;
    this.#options = options;
    this.#kept = options.kept ?? shared.kept;
  }

  get mayRunCode(): boolean {
    return this.#transaction.session.target.kind !== 'native';
  }

  /** What is told of the way that the run ended. */
  protected reported(outcome: Outcome): Outcome {
    return outcome;
  }

  /** The first outcome stands. */
  #end(outcome: Outcome): Outcome {
    const job = this.#begun?.job;
    const protocol = job && protocolOf(job.parent.protocolVersion);
    this.#outcome ??= {
      ...this.reported(outcome),
      ...(job && { block: blockOf(job) }),
      ...(protocol?.isNewerThanChecked && { uncheckedProtocol: protocol.version }),
    };
    clearTimeout(this.#timer);
    this.#cancel.abort();
    return this.#outcome;
  }

  /** For a cause that lies in the surroundings. */
  giveUp(reason: string): Outcome {
    return this.#end(unknownOutcome(reason));
  }

  /** A runner asks for values before it runs any code. From then on, the code may be the cause. */
  stop(reason?: string): Outcome {
    const isCodesDoing = this.#keysAsked > 0 && (reason !== undefined || !this.#isNodeSlow());
    return this.#end((isCodesDoing ? defeatedOutcome : unknownOutcome)(reason ?? OUT_OF_TIME));
  }

  /** Code can use up the time by asking for much, so the node gets the blame only for being slow over little. */
  #isNodeSlow(): boolean {
    const asksLittle = this.#keysAsked <= MAX_READS / 3 && this.#fetchedBytes <= MAX_FETCHED_BYTES / 4;
    return asksLittle && this.#nodeTime.total() > TIME_LIMIT_MS * 0.75;
  }

  #connect(): NodeClient {
    const { pool, pace } = this.#shared;
    const own = pool.fetcher(this.#cancel.signal, Number.POSITIVE_INFINITY);
    const fetcher = pacedFetcher(this.#options.reads?.through(own) ?? own, pace, (count) => {
      this.#fetchedBytes += count;
      if (this.#fetchedBytes > MAX_FETCHED_BYTES)
        this.#end(defeatedOutcome(`It needs more than ${MAX_FETCHED_BYTES / 2 ** 20} MiB from the node.`));
    });
    return new NodeClient(nodeAddress(this.#options.nodeUrl), (ask) => this.#nodeTime.during(fetcher(ask)));
  }

  async #begin(): Promise<Step> {
    const { chainspecs, now } = this.#shared;
    offeredGas(this.#transaction);
    const node = this.#connect();
    const block = latestBlock(node);
    const version = block.then(({ parent }) => {
      if (parent.protocolVersion.startsWith('2.')) return parent.protocolVersion;
      throw new Unavailable(
        `The network runs protocol ${parent.protocolVersion}, and a dry run follows 2.x.`,
      );
    });
    const rules = rulesOf(
      await chainspecs.get(node, version).catch((error) => version.then(() => Promise.reject(error))),
    );
    const job = makeJob(this.#transaction, {
      ...(await block),
      rules,
      ...this.#options,
      now: this.#options.now ?? now(),
    });
    const reader = new StateReader(node, job.parent.stateRootHash, this.#kept);
    const { target } = job;
    const keys = firstKeys(job);
    const requestKind = [
      node.url.href,
      'keys',
      target.kind === 'wasm' ? target.code.length : target.entryPoint,
      ...keys,
    ].join(' ');
    this.#begun = { job, reader, requestKind };
    const likely = keyList.safeParse(await this.#kept.get(requestKind).catch(() => undefined)).data ?? [];
    void reader.read([...keys, ...likely]);

    const called =
      target.kind === 'stored' && target.contract.kind === 'contract-hash' && target.contract.hash;
    const isSystem = called && JSON.stringify(await reader.read([REGISTRY_KEY])).includes(called);
    const state = new RemoteState(async (wanted) => (await reader.read(wanted)).map(withoutCode));
    if (target.kind === 'native' || isSystem) {
      const outcome = await simulate(job, state, NO_MACHINE);
      this.#remember([...state.used]);
      return { outcome: this.#end(outcome) };
    }
    // The runner looks ahead in the same way, but not while it is loading or preparing code.
    prefetchFor(job, state);
    return { send: { type: 'job', job, likely } };
  }

  /** For the next run of a like transaction. */
  #remember(used: string[]): void {
    if (!this.#begun || this.#outcome) return;
    const { reader, requestKind } = this.#begun;
    const keys = used.slice(0, MAX_LIKELY_KEYS);
    this.#kept.set(requestKind, keys).catch(() => undefined);
    for (const request of reader.requestsFor(keys)) this.#options.reads?.markNeeded(request);
  }

  /** A native call, or one to the mint or the auction, ends here. Any other gives the job for a runner. */
  async start(): Promise<Step> {
    try {
      const step = await this.#begin();
      return this.#outcome ? { outcome: this.#outcome } : step;
    } catch (error) {
      const isOwn = error instanceof Unknown || error instanceof Failure;
      return { outcome: isOwn ? this.#end(stoppedOutcome(error)) : this.giveUp(errorMessage(error)) };
    }
  }

  /** Takes one message from the runner. Several may be under way at once. */
  async receive(data: unknown): Promise<Step> {
    const message = fromRunner.safeParse(data).data;
    if (!message || !this.#begun)
      return { outcome: this.#end(defeatedOutcome('The dry run sent a message that could not be read.')) };
    const { reader } = this.#begun;
    if (message.type === 'outcome') {
      this.#remember(message.used);
      return { outcome: this.#end(message.outcome) };
    }
    // A runner has no need to ask twice, so repeats count as well.
    this.#keysAsked += message.keys.length;
    if (this.#keysAsked > MAX_READS) this.stop(`It needs more than the limit of ${MAX_READS} reads.`);
    const answers = this.#outcome ? [] : await reader.read(message.keys);
    return this.#outcome ? { outcome: this.#outcome } : { send: { type: 'values', answers } };
  }
}
