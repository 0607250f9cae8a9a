import type { Transaction } from '../casper/transaction.ts';
import { type DryRunOptions, DryRuns, drive, type RunnerHandle } from '../dry-run/index.ts';
import type { Outcome } from '../model/outcome.ts';

/** The build puts it beside every chunk of the library. */
const WORKER_FILE = './dry-run-worker.js';
const MAX_HEAP_MIB = 512;

/** Code and chainspecs are kept from one review to the next, for each way of fetching. */
const dryRuns = new WeakMap<typeof fetch, DryRuns>();

function startThread(onMessage: (message: unknown) => void, onCrash: () => void): RunnerHandle {
  // Not an import, which would keep the library from being bundled for a browser.
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const thread = new Worker(new URL(WORKER_FILE, import.meta.url), {
    env: {},
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MIB },
  });
  thread.on('message', onMessage).on('error', onCrash).on('exit', onCrash);
  return { post: (message) => thread.postMessage(message), end: () => void thread.terminate() };
}

/** Never rejects. */
export function dryRunInThread(
  transaction: Transaction,
  options: DryRunOptions,
  send = fetch,
): Promise<Outcome> {
  const runs =
    dryRuns.get(send) ?? new DryRuns({ fetch: (url, request) => send(url, request), now: Date.now });
  dryRuns.set(send, runs);
  return drive(runs.begin(transaction, options), startThread);
}
