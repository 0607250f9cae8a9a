import { protocolOf } from '../../model/protocol.ts';
import { type GetterAnswer, MAX_ANSWER_TEXT, type Question } from '../../model/questions.ts';
import { Addresses } from '../engine/addresses.ts';
import type { Machine } from '../engine/frame.ts';
import { Gas } from '../engine/gas.ts';
import { type Run, systemContracts } from '../engine/run.ts';
import { type Source, State } from '../engine/state.ts';
import { Trace } from '../engine/trace.ts';
import type { Job } from '../job.ts';
import type { RemoteState } from '../remote-state.ts';
import { Unknown } from '../stops.ts';
import { urefOf } from '../values/keys.ts';
import { newAccount } from '../values/stored.ts';
import { callGetter } from './call-getter.ts';

/** Nobody pays for a question, so the account that asks it need not exist. */
function emptyRun(job: Job, source: Source): Run {
  return {
    job,
    rules: job.rules,
    protocol: protocolOf(job.parent.protocolVersion),
    state: new State(source),
    gas: new Gas(0),
    addresses: new Addresses(job.hash),
    trace: new Trace(),
    account: newAccount(job.payer, urefOf(job.payer, 0)),
    signers: [job.payer],
    held: 0n,
    uncounted: { amount: 0n, staked: 0n, hasBurnt: false },
    system: systemContracts(source),
    messages: 0,
  };
}

/** One answer for each, in order. They wait for the node together, and none can spoil another. */
export function answerQuestions(
  job: Job,
  questions: Question[],
  state: RemoteState,
  machine: Machine,
): Promise<GetterAnswer[]> {
  const answer = (question: Question): Promise<GetterAnswer> =>
    state
      .settle(() => callGetter(emptyRun(job, state), machine, state, question))
      .catch((stop: unknown) => {
        if (stop instanceof Unknown) return { failure: stop.reason.slice(0, MAX_ANSWER_TEXT) };
        throw stop;
      });
  return Promise.all(questions.map(answer));
}
