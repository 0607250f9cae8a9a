import { type CallReply, MAX_CALLS_IN_FLIGHT, TOO_MANY_CALLS } from '../../messages/bridge.ts';
import { type Caller, pageOf } from './callers.ts';

interface Lane {
  inFlight: number;
  last: Promise<unknown>;
}

/** A call that is quicker, with none behind it, needs no rest. */
const TRIFLE_MS = 10;
/** One that took longer was waiting, not working. */
const LONGEST_REST_MS = 2000;

const lanes = new Map<string, Lane>();

/**
 * Runs one page's calls one at a time. Each is followed by a rest as long as it took, so that the wallet's own
 * messages get their turn.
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
    const took = performance.now() - startedAt;
    const restMs = lane.inFlight > 1 || took > TRIFLE_MS ? Math.min(took, LONGEST_REST_MS) : 0;
    await new Promise((resolve) => setTimeout(resolve, restMs));
    if (--lane.inFlight === 0) lanes.delete(page);
  }
  lane.last = reply.then(rest, rest);
  return reply;
}
