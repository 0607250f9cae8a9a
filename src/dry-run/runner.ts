import { defeatedOutcome } from '../model/outcome.ts';
import { WasmMachine } from './host/machine.ts';
import { type Answer, type FromRunner, toRunner } from './protocol.ts';
import { RemoteState } from './remote-state.ts';
import { simulate } from './simulate.ts';

const UNREADABLE = defeatedOutcome('The dry run got a message that it could not read.');

/**
 * The side that runs foreign code. It takes one job, asks for the values that it needs, and posts one outcome.
 * It may never finish, so whoever starts it must be able to end it.
 *
 * @returns What to give each message from the trusted side.
 */
export function createRunner(post: (message: FromRunner) => void): (message: unknown) => void {
  /** By the first key of each batch. No key is asked for twice. */
  const waiting = new Map<string | undefined, (answers: Answer[]) => void>();
  const fetchValues = (keys: string[]): Promise<Answer[]> =>
    new Promise((resolve) => {
      waiting.set(keys[0], resolve);
      post({ type: 'read', keys });
    });
  let hasJob = false;
  return (data) => {
    const message = toRunner.safeParse(data).data;
    if (!message) post({ type: 'outcome', outcome: UNREADABLE, used: [] });
    else if (message.type === 'values') waiting.get(message.answers[0]?.key)?.(message.answers);
    else if (!hasJob) {
      hasJob = true;
      const state = new RemoteState(fetchValues);
      const running = simulate(message.job, state, new WasmMachine());
      state.prefetch(message.likely);
      void running.then((outcome) => post({ type: 'outcome', outcome, used: [...state.used] }));
    }
  };
}
