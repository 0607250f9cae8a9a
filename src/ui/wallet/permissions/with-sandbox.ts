import type { DryRunStep } from '../../../model/approval.ts';
import type { GrantRow } from '../../../model/permissions.ts';
import { carryRun } from '../../approval/dry-run/relay.ts';
import { runtime } from '../../shared/runtime.ts';
import { callWorker, insist } from '../../shared/worker.ts';

// What the page needs a contract's code for. A run that comes to nothing stops neither.

/** Gives the id under which the worker holds the outcome, if there is one. */
async function run(start: (runId: string) => Promise<DryRunStep>): Promise<string> {
  let lastId = '';
  if (!('sandbox' in runtime.getManifest())) return lastId;
  await carryRun({
    start(runId): Promise<DryRunStep> {
      lastId = runId;
      return start(runId);
    },
    relay: (runId, message) => callWorker('permissions.relayRun', { runId, message }),
    runsCode: true,
  });
  return lastId;
}

/** Tries the revocation to learn its fee, and opens the signing window. */
export async function revoke(key: string): Promise<void> {
  const trial = await run((runId) => callWorker('permissions.startTrial', { key, runId }));
  await insist('permissions.revoke', { key, trial });
}

/** The rows of these grants, once their tokens' getters have been asked. */
export async function rowsByGetters(keys: string[]): Promise<Record<string, GrantRow>> {
  const inquiry = await run((runId) => callWorker('permissions.startInquiry', { keys, runId }));
  return insist('permissions.rows', { keys, askNode: true, inquiry });
}
