import browser from 'webextension-polyfill';
import { CANCELLED, type CallReply, failed } from '../../messages/bridge.ts';
import { errorMessage } from '../../text/error-message.ts';
import { screenFor } from '../approval/screens.ts';
import { notifyPages } from '../notify-pages.ts';
import { type Caller, isStillWaiting } from '../pages/callers.ts';
import { foregoneAnswer, type Question } from '../pages/permissions.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { deliver, refuse, settle } from './answers.ts';
import { putBody, removeAllBodies } from './bodies.ts';
import { keepDecoded, type Signable } from './signable.ts';
import { type Entry, readQueue, type Turn, updateEntry, withQueue } from './state.ts';
import { focusWindow, openWindow, windowExists } from './window.ts';

const MAX_PER_SITE = 10;
const MAX_IN_ALL = 50;

/** Set while requests wait. It finds what no event told: a frame that went, or an event that died with the worker. */
export const SWEEP_ALARM = 'sweep-queue';

export interface PageRequest {
  caller: Caller;
  callId: string;
}

/** A page cannot get round its cap by asking from frames of other origins. */
function isSameSite(one: Caller, other: Caller): boolean {
  return one.origin === other.origin || (one.topOrigin ?? one.origin) === (other.topOrigin ?? other.origin);
}

function capReached(entries: Entry[], caller: Caller): string | undefined {
  if (entries.filter((entry) => isSameSite(entry.caller, caller)).length >= MAX_PER_SITE) {
    return `This site has reached the limit of ${MAX_PER_SITE} waiting requests.`;
  }
  return entries.length >= MAX_IN_ALL
    ? `Plainsign has reached the limit of ${MAX_IN_ALL} waiting requests.`
    : undefined;
}

/** Closing the window is Cancel, for every request in it. */
async function refuseIfWindowClosed(turn: Turn): Promise<void> {
  const id = turn.state.window?.id;
  if (id !== undefined && !(await windowExists(id))) await refuse(turn, turn.state.entries);
}

/** Opening takes longest, so `meanwhile` runs beside it. */
async function openWindowOrFail(turn: Turn, meanwhile?: () => Promise<unknown>): Promise<void> {
  const token = crypto.randomUUID();
  const [opened, done] = await Promise.allSettled([openWindow(token), meanwhile?.()]);
  if (done.status === 'rejected') throw done.reason;
  if (opened.status === 'fulfilled') return turn.save({ window: { token, id: opened.value } });
  await settle(
    turn,
    turn.state.entries,
    failed('failed', `The approval window did not open: ${errorMessage(opened.reason)}`),
  );
}

/** Applies the wallet as it is now to the requests that wait: it may have been unlocked, or a site revoked. */
export async function applyWallet(turn: Turn): Promise<void> {
  if (turn.state.entries.length === 0) return;
  const state = await knownState();
  for (const entry of turn.state.entries) {
    const answer = await foregoneAnswer(state, entry.caller.origin, entry);
    if (answer) await settle(turn, [entry], answer);
    else if (!entry.publicKey && state.status === 'unlocked')
      await updateEntry(turn, entry.id, { publicKey: state.activeKey });
  }
}

export function enqueue(
  { caller, callId }: PageRequest,
  question: Question,
  body?: string,
  signable?: Signable,
): Promise<CallReply> {
  return withQueue(async (turn) => {
    const isRepeat = [...turn.state.entries, ...turn.state.outbox].some(
      (earlier) => earlier.callId === callId,
    );
    if (isRepeat) return 'queued';
    await refuseIfWindowClosed(turn);
    const cap = capReached(turn.state.entries, caller);
    if (cap) return failed('too-large', cap);

    const entry: Entry = { ...question, id: crypto.randomUUID(), caller, callId };
    if (signable && turn.state.entries.length === 0) keepDecoded(entry.id, signable);
    async function store(): Promise<void> {
      if (body !== undefined) await putBody(entry.id, body);
      await turn.save({ entries: [...turn.state.entries, entry] });
      browser.alarms.create(SWEEP_ALARM, { periodInMinutes: 1 });
    }

    const { window } = turn.state;
    if (window) {
      await store();
      focusWindow(window.id);
      notifyPages();
    } else {
      // Making the screen once now leaves its code compiled and its data read for when the window asks.
      await openWindowOrFail(turn, () => store().then(() => screenFor(turn, entry)));
    }
    return 'queued';
  });
}

export function withdraw(isGone: (entry: Entry) => boolean): Promise<void> {
  return withQueue((turn) => settle(turn, turn.state.entries.filter(isGone), CANCELLED));
}

export function handleWindowClosed(windowId: number): Promise<void> {
  return withQueue(async (turn) => {
    if (turn.state.window?.id === windowId) await refuse(turn, turn.state.entries);
  });
}

export async function withdrawAbandoned(): Promise<void> {
  const { entries } = await readQueue();
  await Promise.all(
    entries.map(async ({ id, caller, callId }) => {
      if (!(await isStillWaiting(caller, callId))) await withdraw((entry) => entry.id === id);
    }),
  );
}

/** Finishes whatever an earlier worker was stopped in the middle of. */
export async function resumeQueue(): Promise<void> {
  await withQueue(async (turn) => {
    deliver(turn.state.outbox).catch(console.error);
    await refuseIfWindowClosed(turn);
    await applyWallet(turn);
    if (turn.state.entries.length > 0 && !turn.state.window) await openWindowOrFail(turn);
  });
  await withdrawAbandoned();
}

export async function sweepQueue(): Promise<void> {
  await resumeQueue();
  await withQueue(async ({ state }) => {
    if (state.entries.length > 0) return;
    await removeAllBodies();
    await browser.alarms.clear(SWEEP_ALARM);
  });
}
