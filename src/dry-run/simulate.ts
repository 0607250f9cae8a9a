import { defeatedOutcome, type Outcome, unknownOutcome } from '../model/outcome.ts';
import { isWorse } from './changes/compare.ts';
import { describeTokens } from './changes/described.ts';
import { findEvents } from './changes/events.ts';
import { bounded } from './changes/findings.ts';
import { type Explanation, explain } from './changes/index.ts';
import { type Execution, execute } from './engine/execute.ts';
import type { Machine } from './engine/frame.ts';
import { Gas } from './engine/gas.ts';
import { answerQuestions } from './getters/answer-questions.ts';
import type { Job } from './job.ts';
import { MAX_EXTRA_STEPS } from './limits.ts';
import { prefetchFor } from './prefetch.ts';
import type { RemoteState } from './remote-state.ts';
import { Failure, isCodesDoing, OUT_OF_GAS, Refused, Unavailable, Unknown, Unread } from './stops.ts';

/** One transaction's runs. A repeat, with a gas limit of its own, is held to less work. */
interface Trials {
  attempt(job: Job, repeatLimit?: number): Promise<Execution>;
  explain(execution: Execution): Promise<Explanation>;
  /** Contracts' own words. They only add detail, so none is given where they cannot be had. */
  quote<Words>(find: (machine: Machine) => Words[]): Promise<Words[]>;
}

const OUT_OF_ALL_GAS = new Unknown('The code uses more gas than a dry run can give it.');
const NOTHING: Explanation = { changes: [], unexplained: [] };

export const blockOf = ({ parent }: Job): Outcome['block'] => ({
  height: parent.height,
  stateRootHash: parent.stateRootHash,
});

/** What the payer is left out of pocket. A failure gets no refund. */
function costOf({ run, stop }: Execution): bigint {
  const { gas, held, job, rules } = run;
  if (stop) return held;
  const [part, whole] = rules.refund;
  return held - (BigInt(gas.limit - gas.used) * BigInt(job.parent.gasPrice) * BigInt(part)) / BigInt(whole);
}

/** An install's gas is only an estimate, so on chain it may get past where it ran out here. */
const mayHaveEnoughGas = ({ run, stop }: Execution): boolean =>
  stop === OUT_OF_GAS && run.trace.gasIsEstimate;

function blame(stop: Execution['stop']): Pick<Outcome, 'defeatedBy'> {
  return stop instanceof Unknown && isCodesDoing(stop) ? { defeatedBy: bounded(stop.reason) } : {};
}

/** The changes of a run that did not fail. Where it stopped, they are those made so far, if they can be told. */
async function findingsOf(execution: Execution, trials: Trials): Promise<Explanation> {
  const stop = mayHaveEnoughGas(execution) ? OUT_OF_ALL_GAS : execution.stop;
  if (stop instanceof Failure) return NOTHING;
  const explaining = trials.explain(execution);
  return { ...(await (stop ? explaining.catch(() => NOTHING) : explaining)), ...blame(stop) };
}

/** Code that reads the time may take more later, even if it fails now. What a repeat did before it stopped counts. */
async function atExpiry(
  { run: { job, trace } }: Execution,
  now: Explanation,
  trials: Trials,
): Promise<Pick<Outcome, 'atExpiry' | 'defeatedBy'>> {
  if (!(trace.dependsOn.has('time') || trace.dependsOn.has('block')) || job.expiry <= job.time) return {};
  const blocksLeft = Math.floor((job.expiry - job.time) / Math.max(job.rules.minimumBlockTime, 1));
  const last = {
    ...job,
    time: job.expiry,
    parent: { ...job.parent, height: job.parent.height + blocksLeft },
  };
  const first = await trials.attempt(last, job.gasLimit);
  const later = mayHaveEnoughGas(first) ? await trials.attempt(last, job.rules.mostGas) : first;
  if (later.stop instanceof Failure && !mayHaveEnoughGas(later)) return {};
  const { changes, unexplained, defeatedBy } = await findingsOf(later, trials);
  const differs = JSON.stringify(changes) !== JSON.stringify(now.changes);
  return {
    ...(differs && { atExpiry: { changes, unexplained, isNoWorse: !isWorse(changes, now.changes) } }),
    ...(defeatedBy && { defeatedBy }),
  };
}

function endingOf(execution: Execution): Omit<Outcome, keyof Explanation> {
  const { run, stop } = execution;
  const { gasIsEstimate } = run.trace;
  if (stop instanceof Unknown) return { status: 'unknown', reason: bounded(stop.reason) };
  if (mayHaveEnoughGas(execution)) {
    const reason = 'It may run out of gas: the gas of this install is only an estimate.';
    return { status: 'unknown', reason, gasIsEstimate };
  }
  const spent = { gas: String(run.gas.used), cost: String(costOf(execution)) };
  if (stop) return { status: 'fails', reason: bounded(stop.reason), error: bounded(stop.error), ...spent };
  return { status: 'succeeds', ...spent, ...(gasIsEstimate && { gasIsEstimate }) };
}

async function outcomeOf(execution: Execution, trials: Trials): Promise<Outcome> {
  const { run, stop, assumesCosigners } = execution;
  const { job } = run;
  const withMoreGas = stop === OUT_OF_GAS ? await trials.attempt(job, job.rules.mostGas) : undefined;
  const judged = withMoreGas && mayHaveEnoughGas(execution) ? withMoreGas : execution;
  const describing = trials.quote((machine) => describeTokens(judged, machine));
  const findings = await findingsOf(judged, trials);
  const events = judged.stop ? [] : await trials.quote(() => findEvents(judged.run, findings.unexplained));
  const tokens = await describing;
  const { dependsOn } = judged.run.trace;
  return {
    ...endingOf(execution),
    block: blockOf(job),
    offered: String(run.held),
    ...(assumesCosigners && { assumesCosigners }),
    ...(dependsOn.size > 0 && { dependsOn: [...dependsOn] }),
    ...(withMoreGas && !withMoreGas.stop && { feeNeeded: String(withMoreGas.run.gas.needed) }),
    ...(!(judged.stop instanceof Unknown) && (await atExpiry(judged, findings, trials))),
    ...(tokens.length > 0 && { tokens }),
    ...(events.length > 0 && { events }),
    ...findings,
  };
}

/** For what was thrown outside the code's own run. */
export function stoppedOutcome(stop: unknown, block?: Outcome['block']): Outcome {
  if (stop instanceof Refused)
    return { ...unknownOutcome(stop.reason, block), status: 'fails', error: stop.error };
  const cause = stop instanceof Failure ? 'some values do not fit together' : 'it met something unexpected';
  const reason = stop instanceof Unknown ? stop.reason : `The dry run stopped: ${cause}.`;
  return (isCodesDoing(stop) ? defeatedOutcome : unknownOutcome)(reason, block);
}

/** An attempt throws this only for what it reads before any code runs. */
function blameNode(stop: unknown): never {
  throw stop instanceof Unread ? new Unavailable(stop.reason) : stop;
}

/** Never rejects: whatever goes wrong is an outcome that is unknown. */
export async function simulate(job: Job, state: RemoteState, machine: Machine): Promise<Outcome> {
  const trials: Trials = {
    attempt: (tried, limit) =>
      state.settle(() => execute(tried, state, machine, limit ? new Gas(limit, MAX_EXTRA_STEPS) : undefined)),
    explain: ({ run }) => state.settle(() => explain(run, machine)),
    quote: (find) => state.settle(() => find(machine)).catch(() => []),
  };
  try {
    prefetchFor(job, state);
    if (job.questions) {
      const answers = await answerQuestions(job, job.questions, state, machine);
      return { status: 'succeeds', block: blockOf(job), ...NOTHING, answers };
    }
    return await outcomeOf(await trials.attempt(job).catch(blameNode), trials);
  } catch (stop) {
    return stoppedOutcome(stop, blockOf(job));
  } finally {
    state.onValue = undefined;
  }
}
