import type { DryRun, DryRuns, Step } from '../../dry-run/index.ts';
import type { DryRunStep } from '../../model/approval.ts';
import type { Outcome } from '../../model/outcome.ts';
import { environment } from '../approval/environment.ts';
import { permissionEnded } from '../wallet/node-questions.ts';

// The worker's side of the Permissions page's runs in the sandbox. They are lost with the worker, and whatever waits
// for one goes on without it.

const MOST_KEPT = 8;

interface Kept {
  run: DryRun;
  outcome?: Outcome;
}

let dryRuns: Promise<DryRuns> | undefined;
const kept = new Map<string, Kept>();

function follow(current: Kept, step: Step): DryRunStep {
  if ('send' in step) return step;
  current.outcome = step.outcome;
  return 'ended';
}

/** `prepare` must ask the settings' leave. The run ends as soon as they take it back. */
export async function startRun(
  runId: string,
  prepare: () => Promise<(runs: DryRuns) => DryRun>,
): Promise<DryRunStep> {
  const ended = permissionEnded();
  dryRuns ??= import('../../dry-run/index.ts').then(({ DryRuns }) => new DryRuns(environment));
  const [begin, runs] = await Promise.all([prepare(), dryRuns]);
  if (ended.aborted) return 'ended';
  const current = { run: begin(runs) };
  ended.addEventListener('abort', () => current.run.stop());
  kept.set(runId, current);
  for (const old of [...kept.keys()].slice(0, -MOST_KEPT)) {
    kept.get(old)?.run.stop();
    kept.delete(old);
  }
  return follow(current, await current.run.start());
}

export async function relayRun(runId: string, message: unknown): Promise<DryRunStep> {
  const current = kept.get(runId);
  return current ? follow(current, await current.run.receive(message)) : 'lost';
}

export const outcomeOfRun = (runId: string | undefined): Outcome | undefined =>
  kept.get(runId ?? '')?.outcome;
