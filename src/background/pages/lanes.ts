import { type CallReply, MAX_CALLS_IN_FLIGHT, TOO_MANY_CALLS } from '../../messages/bridge.ts';
import { type Caller, pageOf } from './callers.ts';

interface Lane {
  inFlight: number;
  last: Promise<unknown>;
}

const LONGEST_REST_MS = 250;

const lanes = new Map<string, Lane>();

/**
 * Runs one page's calls one at a time. While more of them wait, each is followed by a rest as long as it took, so
 * that no site can have more than half of the worker.
 */
export function inLane(caller: Caller, task: () => Promise<CallReply>): Promise<CallReply> {
  const page = pageOf(caller);
  const lane = lanes.get(page) ?? { inFlight: 0, last: Promise.resolve() };
  if (lane.inFlight >= MAX_CALLS_IN_FLIGHT) return Promise.resolve(TOO_MANY_CALLS);
  lanes.set(page, lane);
  lane.inFlight++;
  let startedAt = 0;
  const reply = lane.last.then(() => {
    startedAt = performance.now();
    return task();
  });
  async function rest(): Promise<void> {
    const took = lane.inFlight > 1 ? performance.now() - startedAt : 0;
    await new Promise((resolve) => setTimeout(resolve, Math.min(took, LONGEST_REST_MS)));
    if (--lane.inFlight === 0) lanes.delete(page);
  }
  lane.last = reply.then(rest, rest);
  return reply;
}
