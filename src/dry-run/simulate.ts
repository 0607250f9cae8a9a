import { type Outcome, unknownOutcome } from '../model/outcome.ts';
import { isWorse } from './changes/compare.ts';
import { bounded } from './changes/findings.ts';
import { explain } from './changes/index.ts';
import { type Execution, execute } from './engine/execute.ts';
import { Gas } from './engine/gas.ts';
import type { Machine } from './engine/run.ts';

import { foresee } from './foresight.ts';
import type { Job } from './job.ts';
import { MAX_EXTRA_STEPS } from './limits.ts';
import type { RemoteState } from './remote-state.ts';
import { Failure, OUT_OF_GAS, Refused, Unknown } from './stops.ts';

/** A repeat, with a gas limit of its own, is held to less work. */
type Attempt = (job: Job, repeatLimit?: number) => Promise<Execution>;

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

/** The payment with which a run that was out of gas would succeed, if there is one. */
async function feeNeeded(job: Job, attempt: Attempt): Promise<Pick<Outcome, 'feeNeeded'>> {
  const { run, stop } = await attempt(job, job.rules.mostGas);
  return stop ? {} : { feeNeeded: String(run.gas.needed) };
}

/** Code that reads the time may take more later, even if it fails now. What a repeat did before it stopped counts. */
async function atExpiry(
  { run }: Execution,
  now: Outcome['changes'],
  attempt: Attempt,
  state: RemoteState,
): Promise<Pick<Outcome, 'atExpiry'>> {
  const { job, trace } = run;
  if (!(trace.dependsOn.has('time') || trace.dependsOn.has('block')) || job.expiry <= job.time) return {};
  const blocksLeft = Math.floor((job.expiry - job.time) / Math.max(job.rules.minimumBlockTime, 1));
  const parent = { ...job.parent, height: job.parent.height + blocksLeft };
  const later = await attempt({ ...job, time: job.expiry, parent }, job.gasLimit);
  if (later.stop instanceof Failure) return {};
  const { changes } = await state.settle(() => explain(later.run));
  return isWorse(changes, now) ? { atExpiry: { changes } } : {};
}

async function outcomeOf(job: Job, state: RemoteState, machine: Machine): Promise<Outcome> {
  const attempt: Attempt = (tried, limit) =>
    state.settle(() => execute(tried, state, machine, limit ? new Gas(limit, MAX_EXTRA_STEPS) : undefined));
  const execution = await attempt(job);
  const { run, stop, assumesCosigners } = execution;
  const { gasIsEstimate, dependsOn } = run.trace;
  const common = {
    block: blockOf(job),
    offered: String(run.held),
    ...(assumesCosigners && { assumesCosigners }),
    ...(dependsOn.size > 0 && { dependsOn: [...dependsOn] }),
  };
  const nothing = { changes: [], unexplained: [] };
  if (stop instanceof Unknown) {
    const soFar = await state.settle(() => explain(run)).catch(() => nothing);
    return { status: 'unknown', reason: bounded(stop.reason), ...common, ...soFar };
  }
  const needed = stop === OUT_OF_GAS ? await feeNeeded(job, attempt) : {};
  if (stop === OUT_OF_GAS && gasIsEstimate) {
    const reason = 'It may run out of gas: the gas of this install is only an estimate.';
    return { status: 'unknown', reason, ...common, gasIsEstimate, ...needed, ...nothing };
  }
  const spent = { gas: String(run.gas.used), cost: String(costOf(execution)) };
  if (stop) {
    const why = { reason: bounded(stop.reason), error: bounded(stop.error) };
    const later = await atExpiry(execution, [], attempt, state);
    return { status: 'fails', ...why, ...common, ...spent, ...needed, ...nothing, ...later };
  }

  const explanation = await state.settle(() => explain(run));
  const later = await atExpiry(execution, explanation.changes, attempt, state);
  return {
    status: 'succeeds',
    ...common,
    ...spent,
    ...(gasIsEstimate && { gasIsEstimate }),
    ...explanation,
    ...later,
  };
}

/** For what was thrown outside the code's own run. */
export function stoppedOutcome(stop: unknown, block?: Outcome['block']): Outcome {
  if (stop instanceof Refused)
    return { ...unknownOutcome(stop.reason, block), status: 'fails', error: stop.error };
  // Here a `Failure` means only that the node's values make no sense.
  const cause =
    stop instanceof Failure ? 'the node’s values do not fit together' : 'it met something unexpected';
  return unknownOutcome(stop instanceof Unknown ? stop.reason : `The dry run stopped: ${cause}.`, block);
}

/** Never rejects: whatever goes wrong is an outcome that is unknown. */
export async function simulate(job: Job, state: RemoteState, machine: Machine): Promise<Outcome> {
  try {
    foresee(job, state);
    return await outcomeOf(job, state, machine);
  } catch (stop) {
    return stoppedOutcome(stop, blockOf(job));
  } finally {
    state.onValue = undefined;
  }
}
