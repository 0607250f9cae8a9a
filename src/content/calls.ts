import {
  type Answer,
  CANCELLED,
  type CallReply,
  failed,
  MAX_CALLS_IN_FLIGHT,
  TOO_MANY_CALLS,
} from '../messages/bridge.ts';
import { isOrphaned, toPage, toWorker } from './channel.ts';
import { afterEvents } from './events.ts';
import { sendInTurn } from './send-in-turn.ts';

const ATTEMPTS = 10;
const UNREACHABLE = failed(
  'failed',
  'Plainsign cannot be reached. It may have been updated: reload the page.',
);

/** From the bridge's own id of each unanswered call to the page's id. The page cannot choose or see the first. */
const waiting = new Map<string, number>();
/** Those that are in the worker's queue. Only these need a message to withdraw them, so a page cannot flood it with such. */
const queued = new Set<string>();
let orphanWatch: ReturnType<typeof setInterval> | undefined;

let afterClick = false;

/** CSPR.click answers any refusal by asking to switch account, so that prompt must be able to say what went wrong. */
let refusal: { message: string; at: number } | undefined;
const REFUSAL_RECALLED_MS = 10_000;
const MAX_REFUSAL_LENGTH = 500;

function takeRefusal(): string | undefined {
  const { message, at = 0 } = refusal ?? {};
  refusal = undefined;
  return Date.now() - at < REFUSAL_RECALLED_MS ? message?.slice(0, MAX_REFUSAL_LENGTH) : undefined;
}

export function noteClick({ isTrusted }: Event): void {
  afterClick ||= isTrusted;
}

export function isWaiting(callId: string): boolean {
  return waiting.has(callId);
}

/** Only the first answer to a call gets through. */
export function answer(callId: string, result: Answer): void {
  const id = waiting.get(callId);
  if (id === undefined) return;
  waiting.delete(callId);
  queued.delete(callId);
  if (!result.ok && result.failure.reason === 'cancelled') afterClick = false;
  else if (!result.ok) refusal = { message: result.failure.message, at: Date.now() };
  afterEvents(() => toPage({ id, answer: result }));
}

/** Nothing tells a content script that its extension has gone, so it looks. The worker is not woken. */
function watchForOrphaning(): void {
  orphanWatch ??= setInterval(() => {
    if (isOrphaned()) for (const callId of [...waiting.keys()]) answer(callId, UNREACHABLE);
    if (waiting.size > 0) return;
    clearInterval(orphanWatch);
    orphanWatch = undefined;
  }, 2000);
}

function noteQueued(callId: string): void {
  // One click is good for one prompt.
  afterClick = false;
  if (!waiting.has(callId)) return void toWorker({ type: 'page.withdraw', callIds: [callId] });
  queued.add(callId);
  watchForOrphaning();
}

/** Sends the call again if the worker stops before it replies. The worker knows a repeat by its id. */
export async function forward(id: number, method: unknown, params: unknown): Promise<void> {
  if (waiting.size >= MAX_CALLS_IN_FLIGHT) return toPage({ id, answer: TOO_MANY_CALLS });
  const callId = crypto.getRandomValues(new Uint32Array(4)).join('-');
  const afterRefusal = method === 'state' ? undefined : takeRefusal();
  const send = async (): Promise<CallReply | undefined> =>
    waiting.has(callId)
      ? toWorker({ type: 'page.call', callId, method, params, afterClick, afterRefusal })
      : undefined;
  waiting.set(callId, id);
  for (let failures = 0; failures < ATTEMPTS && waiting.has(callId) && !isOrphaned(); ) {
    const reply = await sendInTurn(send);
    if (typeof reply === 'object' && reply) return answer(callId, reply);
    if (reply === 'queued') return noteQueued(callId);
    await new Promise((resolve) => setTimeout(resolve, reply ?? 50 * ++failures));
  }
  answer(callId, UNREACHABLE);
}

/** Takes one call, or all of them, out of the queue. A page that comes back from the cache finds them cancelled. */
export function withdraw(onlyId?: number): void {
  const callIds = [...waiting]
    .filter(([, id]) => onlyId === undefined || id === onlyId)
    .map(([callId]) => callId);
  // A page that is going gets no later chance to withdraw the calls that are still on their way.
  const isDue = onlyId === undefined ? callIds.length > 0 : callIds.some((callId) => queued.has(callId));
  if (isDue) toWorker({ type: 'page.withdraw', callIds });
  for (const callId of callIds) answer(callId, CANCELLED);
}

export function wakeWorkerIfWaiting({ isTrusted }: Event): void {
  if (isTrusted && waiting.size > 0) toWorker({ type: 'page.wake' });
}
