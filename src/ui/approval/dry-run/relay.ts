import { TIME_LIMIT_MS } from '../../../dry-run/limits.ts';
import type { DryRunStep } from '../../../model/approval.ts';
import { callWorker, insist, WorkerStopped } from '../../shared/worker.ts';
import { openSandbox, type Sandbox } from './sandbox.ts';

type Ending = 'ended' | 'lost' | 'crash' | 'aborted';

/** The browser may stop the worker in the middle of a run, which is then begun again. */
const ATTEMPTS = 4;

function attempt(id: string, runsCode: boolean, signal: AbortSignal): Promise<Ending> {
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
    follow(callWorker('approval.startDryRun', { id, runId }));
    // It loads while the node is asked for the block.
    if (runsCode)
      sandbox = openSandbox(
        (message) => follow(callWorker('approval.relayDryRun', { runId, message })),
        () => end('crash'),
      );
  });
}

/** Carries a run's messages until the worker holds an outcome, or until `leaving` says that none is wanted. */
export async function relayDryRun(id: string, runsCode: boolean, leaving: AbortSignal): Promise<void> {
  const signal = AbortSignal.any([leaving, AbortSignal.timeout(TIME_LIMIT_MS)]);
  let ending: Ending = 'lost';
  for (let count = 0; count < ATTEMPTS && ending === 'lost' && !signal.aborted; count++)
    ending = await attempt(id, runsCode, signal);
  if (ending === 'ended' || leaving.aborted) return;
  await insist('approval.stopDryRun', { id, cause: signal.aborted ? 'time' : 'crash' });
}
