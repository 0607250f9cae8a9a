import type { Outcome } from '../../model/outcome.ts';
import { TIME_LIMIT_MS } from '../limits.ts';
import type { ToRunner } from '../protocol.ts';
import type { DryRun, Step } from './dry-run.ts';

export interface RunnerHandle {
  post(message: ToRunner): void;
  /** Must work even while the runner is in an endless loop. */
  end(): void;
}

/** `onCrash` is for a runner that dies. */
export type StartRunner = (onMessage: (message: unknown) => void, onCrash: () => void) => RunnerHandle;

/** Takes a run through all of its steps, for a host that holds both sides. */
export function drive(run: DryRun, startRunner: StartRunner): Promise<Outcome> {
  return new Promise((resolve) => {
    let runner: RunnerHandle | undefined;
    const timer = setTimeout(() => finish(run.stop()), TIME_LIMIT_MS);
    function finish(outcome: Outcome): void {
      clearTimeout(timer);
      runner?.end();
      resolve(outcome);
    }
    const crash = (): void => finish(run.stop('The code could not be run to its end.'));
    function started(): RunnerHandle {
      runner ??= startRunner((message) => void run.receive(message).then(take).catch(crash), crash);
      return runner;
    }
    function take(step: Step): void {
      if ('outcome' in step) finish(step.outcome);
      else started().post(step.send);
    }
    run.start().then(take).catch(crash);
    try {
      // It loads while the node is asked for the block.
      if (run.mayRunCode) started();
    } catch {
      crash();
    }
  });
}
