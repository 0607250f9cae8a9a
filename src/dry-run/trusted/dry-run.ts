import type { Transaction } from '../../casper/transaction.ts';
import { type Outcome, unknownOutcome } from '../../model/outcome.ts';
import { type Chainspecs, type FetchPool, NodeClient, nodeAddress } from '../../node/index.ts';
import { errorMessage } from '../../text/error-message.ts';
import type { Machine } from '../engine/run.ts';
import { firstKeys, foresee } from '../foresight.ts';
import type { Job } from '../job.ts';
import { MAX_FETCHED_BYTES, MAX_READS, TIME_LIMIT_MS } from '../limits.ts';
import { type Answer, fromRunner, type ToRunner } from '../protocol.ts';
import { RemoteState } from '../remote-state.ts';
import { blockOf, simulate, stoppedOutcome } from '../simulate.ts';
import { Failure, Unknown } from '../stops.ts';
import { REGISTRY_KEY } from '../values/keys.ts';
import { rulesOf } from './chain-rules.ts';
import { latestBlock } from './latest-block.ts';
import { makeJob, offeredGas } from './make-job.ts';
import { type Pace, pacedFetcher } from './paced-fetcher.ts';
import type { Recent } from './recent.ts';
import { StateReader } from './state-reader.ts';

/** What runs have in common. */
export interface Shared {
  pool: FetchPool;
  pace: Pace;
  chainspecs: Chainspecs;
  code: Recent<unknown>;
  /** The keys that the last run of a like transaction read. */
  habits: Recent<string[]>;
  now: () => number;
}

export interface DryRunOptions {
  nodeUrl: string;
  /** The public key, in hex, that is about to sign. */
  signer?: string;
  /** The time to run at, if not the clock's. */
  now?: number;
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
  throw new Unknown('The node’s system contracts do not fit together.');
}
const NO_MACHINE: Machine = { runSession: refuseCode, runContract: refuseCode };

/** The trusted side of one run, as steps. It talks to the node, keeps the caps, and never runs foreign code. */
export class DryRun {
  readonly #shared: Shared;
  readonly #transaction: Transaction;
  readonly #options: DryRunOptions;
  readonly #cancel = new AbortController();
  readonly #timer = setTimeout(() => this.stop(), TIME_LIMIT_MS);
  #keysAsked = 0;
  #begun?: { job: Job; reader: StateReader; habit: string };
  #outcome?: Outcome;
  #fetchedBytes = 0;

  constructor(shared: Shared, transaction: Transaction, options: DryRunOptions) {
    this.#shared = shared;
    this.#transaction = transaction;
    this.#options = options;
  }

  get mayRunCode(): boolean {
    return this.#transaction.session.target.kind !== 'native';
  }

  /** The first outcome stands. */
  #end(outcome: Outcome): Outcome {
    this.#outcome ??= { ...outcome, ...(this.#begun && { block: blockOf(this.#begun.job) }) };
    clearTimeout(this.#timer);
    this.#cancel.abort();
    return this.#outcome;
  }

  stop(reason = OUT_OF_TIME): Outcome {
    return this.#end(unknownOutcome(reason));
  }

  #connect(): NodeClient {
    const { pool, pace } = this.#shared;
    const fetcher = pacedFetcher(pool, pace, this.#cancel.signal, (count) => {
      this.#fetchedBytes += count;
      if (this.#fetchedBytes > MAX_FETCHED_BYTES)
        this.stop(`It needs more than ${MAX_FETCHED_BYTES / 2 ** 20} MiB from the node.`);
    });
    return new NodeClient(nodeAddress(this.#options.nodeUrl), fetcher);
  }

  async #begin(): Promise<Step> {
    const { chainspecs, code, habits, now } = this.#shared;
    offeredGas(this.#transaction);
    const node = this.#connect();
    const block = latestBlock(node);
    const version = block.then(({ parent }) => {
      if (parent.protocolVersion.startsWith('2.')) return parent.protocolVersion;
      throw new Unknown(`The network runs protocol ${parent.protocolVersion}, and a dry run follows 2.x.`);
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
    const reader = new StateReader(node, job.parent.stateRootHash, code);
    const { target } = job;
    const keys = firstKeys(job);
    const habit = [
      node.url.href,
      target.kind === 'wasm' ? target.code.length : target.entryPoint,
      ...keys,
    ].join(' ');
    this.#begun = { job, reader, habit };
    const likely = habits.get(habit) ?? [];
    void reader.read([...keys, ...likely]);

    const called =
      target.kind === 'stored' && target.contract.kind === 'contract-hash' && target.contract.hash;
    const isSystem = called && JSON.stringify(await reader.read([REGISTRY_KEY])).includes(called);
    const state = new RemoteState(async (wanted) => (await reader.read(wanted)).map(withoutCode));
    if (target.kind === 'native' || isSystem)
      return { outcome: this.#end(await simulate(job, state, NO_MACHINE)) };
    // The runner looks ahead in the same way, but not while it is loading or preparing code.
    foresee(job, state);
    return { send: { type: 'job', job, likely } };
  }

  /** A native call, or one to the mint or the auction, ends here. Any other gives the job for a runner. */
  async start(): Promise<Step> {
    try {
      const step = await this.#begin();
      return this.#outcome ? { outcome: this.#outcome } : step;
    } catch (error) {
      const isOwn = error instanceof Unknown || error instanceof Failure;
      return { outcome: isOwn ? this.#end(stoppedOutcome(error)) : this.stop(errorMessage(error)) };
    }
  }

  /** Takes one message from the runner. Several may be under way at once. */
  async receive(data: unknown): Promise<Step> {
    const message = fromRunner.safeParse(data).data;
    if (!message || !this.#begun)
      return { outcome: this.stop('The dry run sent a message that could not be read.') };
    const { reader, habit } = this.#begun;
    if (message.type === 'outcome') {
      this.#shared.habits.set(habit, message.used.slice(0, MAX_LIKELY_KEYS));
      return { outcome: this.#end(message.outcome) };
    }
    // A runner has no need to ask twice, so repeats count as well.
    this.#keysAsked += message.keys.length;
    if (this.#keysAsked > MAX_READS) this.stop(`It needs more than the limit of ${MAX_READS} reads.`);
    const answers = this.#outcome ? [] : await reader.read(message.keys);
    return this.#outcome ? { outcome: this.#outcome } : { send: { type: 'values', answers } };
  }
}
