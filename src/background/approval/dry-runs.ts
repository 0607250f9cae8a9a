import type { Transaction } from '../../casper/transaction.ts';
import type { DryRun, DryRuns, Step } from '../../dry-run/index.ts';
import type { DryRunStep } from '../../model/approval.ts';
import { defeatedOutcome, type Outcome } from '../../model/outcome.ts';
import type { WalletState } from '../../model/wallet.ts';
import { storedSignable } from '../queue/signable.ts';
import type { Entry } from '../queue/state.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { environment } from './environment.ts';
import { loadReview } from './load-review.ts';
import { factsOf, lookUpOutcome, lookupPlan } from './lookups.ts';
import { hasSandbox, mayRunCode } from './may-run-code.ts';
import { nodeCacheFor } from './node-cache.ts';
import { keepOutcome } from './outcomes.ts';
import { readsFor, rememberReads } from './reads.ts';
import { reviewContext } from './review-context.ts';

// The worker's side of a dry run: it asks the node, and runs no foreign code.

/** An outcome waits so long for its tokens' units, so that its figures do not change as the user reads them. */
const UNITS_WAIT_MS = 1000;

const NO_SANDBOX =
  'The Firefox build does not run a contract’s code. In Chrome or Edge, Plainsign can show the result.';
const CRASHED = 'The code could not be run to its end.';

interface Active {
  entry: Entry;
  runId: string;
  run: DryRun;
  kept?: Promise<void>;
}

/** Loaded on first use, which is after the review has been drawn. */
let dryRuns: Promise<DryRuns> | undefined;
/** Only the request on screen is run. */
let active: Active | undefined;

/** `undefined` unless this is a transaction, and the settings let a node be asked about it. */
export async function dryRunPlan(
  entry: Entry,
  state: WalletState,
): Promise<{ transaction: Transaction; nodeUrl: string } | undefined> {
  if (state.status !== 'unlocked' || entry.kind !== 'transaction') return undefined;
  const { dryRun, lookups, networks } = state.settings;
  const { request } = await storedSignable(entry);
  if (!dryRun || lookups === 'nothing' || request.kind !== 'transaction') return undefined;
  const { transaction } = request;
  const nodeUrl = networks.find(({ chainName }) => chainName === transaction.chainName)?.nodeUrl;
  return nodeUrl ? { transaction, nodeUrl } : undefined;
}

/** Nothing more is asked of the node, and no outcome is kept. */
export function abandonDryRun(onlyOf?: string): void {
  if (onlyOf && active?.entry.id !== onlyOf) return;
  active?.run.stop();
  active = undefined;
}

async function keep(entry: Entry, outcome: Outcome): Promise<void> {
  const patience = new Promise((resolve) => setTimeout(resolve, UNITS_WAIT_MS));
  await Promise.race([lookUpOutcome(entry, outcome).catch(console.error), patience]);
  await keepOutcome(entry.id, outcome);
  void rememberReads(entry.id);
}

async function follow(current: Active, step: Step): Promise<DryRunStep> {
  if (active !== current) return 'lost';
  if ('send' in step && hasSandbox()) return step;
  current.kept ??= keep(current.entry, 'outcome' in step ? step.outcome : current.run.giveUp(NO_SANDBOX));
  await current.kept;
  return 'ended';
}

/** Typed data has nothing to run, but its tokens may tell their units only when they are called. */
async function beginTokenInquiry(entry: Entry, runs: DryRuns): Promise<DryRun | undefined> {
  const [{ review }, { request }, facts] = await Promise.all([
    loadReview(),
    storedSignable(entry),
    factsOf(entry),
  ]);
  const state = await knownState();
  if (state.status !== 'unlocked' || !mayRunCode(state)) return undefined;
  const { undescribedTokens } = review(request, await reviewContext(entry, state, facts));
  const [, options] = (await lookupPlan(entry, state)) ?? [];
  const { nodeUrl, chainName = '' } = options?.network ?? {};
  if (!undescribedTokens || !nodeUrl) return undefined;
  return runs.describe(undescribedTokens, { nodeUrl, chainName, kept: nodeCacheFor(entry.caller) });
}

export async function startDryRun(entry: Entry, runId: string): Promise<DryRunStep> {
  const reads = await readsFor(entry, 'dry run');
  dryRuns ??= import('../../dry-run/index.ts').then(({ DryRuns }) => new DryRuns(environment));
  const loaded = await dryRuns;
  const plan = await dryRunPlan(entry, await knownState());
  const run = plan
    ? loaded.begin(plan.transaction, {
        nodeUrl: plan.nodeUrl,
        signer: entry.publicKey,
        kept: nodeCacheFor(entry.caller),
        reads,
      })
    : await beginTokenInquiry(entry, loaded);
  if (!run) return 'ended';
  abandonDryRun();
  const current = { entry, runId, run };
  active = current;
  return follow(current, await run.start());
}

export async function relayDryRun(runId: string, message: unknown): Promise<DryRunStep> {
  const current = active;
  return current?.runId === runId ? follow(current, await current.run.receive(message)) : 'lost';
}

/** The window has ended the sandbox. */
export async function stopDryRun(entry: Entry, cause: 'time' | 'crash'): Promise<void> {
  if (active?.entry.id === entry.id)
    await follow(active, { outcome: active.run.stop(cause === 'crash' ? CRASHED : undefined) });
  else await keepOutcome(entry.id, defeatedOutcome(CRASHED));
}
