import type { ApprovalView } from '../../model/approval.ts';
import { callWorker } from '../shared/worker.ts';

// A script of its own, which runs before React has loaded, so that the worker's answer is there by then.

declare global {
  var firstView: Promise<ApprovalView | undefined> | undefined;
}

globalThis.firstView = callWorker('approval.view', { windowToken: location.hash.slice(1) }).catch(
  () => undefined,
);
