import { TIME_LIMIT_MS } from '../../../dry-run/limits.ts';
import type { DryRunStep } from '../../../model/approval.ts';
import { callWorker, insist, WorkerStopped } from '../../shared/worker.ts';
import { openSandbox, type Sandbox } from './sandbox.ts';

type Ending = 'ended' | 'lost' | 'crash' | 'aborted';

/** The browser may stop the worker in the middle of a run, which is then begun again. */
const ATTEMPTS = 4;

/** The messages by which the worker's side of one kind of run is reached. */
interface Route {
  start(runId: string): Promise<DryRunStep>;
  relay(runId: string, message: unknown): Promise<DryRunStep>;
  runsCode: boolean;
}

function attempt({ start, relay, runsCode }: Route, signal: AbortSignal): Promise<Ending> {
  return new Promise((resolve) => {
    const runId = crypto.randomUUID();
    let sandbox: Sandbox | undefined;
    function end(ending: Ending): void {
      sandbox?.end();
      resolve(ending);
    }
    function follow(reply: Promise<DryRunStep>): void {
      reply.then(
        (step) => (typeof step === 'string' ? end(step) : sandbox?.post(step.send)),
        (error) => end(error instanceof WorkerStopped ? 'lost' : 'crash'),
      );
    }
    signal.addEventListener('abort', () => end('aborted'));
    follow(start(runId));
    // It loads while the node is asked for the block.
    if (runsCode)
      sandbox = openSandbox(
        (message) => follow(relay(runId, message)),
        () => end('crash'),
      );
  });
}

/** Carries a run's messages between the worker and a sandbox, until it ends, runs out of time or is left. */
export async function carryRun(route: Route, leaving?: AbortSignal): Promise<'ended' | 'time' | 'crash'> {
  const signal = AbortSignal.any([...(leaving ? [leaving] : []), AbortSignal.timeout(TIME_LIMIT_MS)]);
  let ending: Ending = 'lost';
  for (let count = 0; count < ATTEMPTS && ending === 'lost' && !signal.aborted; count++)
    ending = await attempt(route, signal);
  if (ending === 'ended') return ending;
  return signal.aborted ? 'time' : 'crash';
}

/** Resolves once the worker holds the request's outcome, or `leaving` says that none is wanted. */
export async function relayDryRun(id: string, runsCode: boolean, leaving: AbortSignal): Promise<void> {
  const cause = await carryRun(
    {
      start: (runId) => callWorker('approval.startDryRun', { id, runId }),
      relay: (runId, message) => callWorker('approval.relayDryRun', { runId, message }),
      runsCode,
    },
    leaving,
  );
  if (cause !== 'ended' && !leaving.aborted) await insist('approval.stopDryRun', { id, cause });
}
