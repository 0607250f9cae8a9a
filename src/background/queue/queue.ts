import browser from 'webextension-polyfill';
import { type CallReply, failed } from '../../messages/bridge.ts';
import { errorMessage } from '../../text/error-message.ts';
import { recordDecisions } from '../approval/history.ts';
import { startReads } from '../approval/reads.ts';
import { screenFor } from '../approval/screens.ts';
import { notifyPages } from '../notify-pages.ts';
import { type Caller, isStillWaiting, pageOf } from '../pages/callers.ts';
import { foregoneAnswer, type Question, stateFor } from '../pages/permissions.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { deliver, dismiss, refuse } from './answers.ts';
import { putBody, removeAllBodies } from './bodies.ts';
import { keepDecoded, type Signable } from './signable.ts';
import { type Entry, type QueueState, readQueue, type Turn, updateEntry, withQueue } from './state.ts';
import { closeWindow, focusWindow, openWindow, placeForWindow, windowExists } from './window.ts';

const MAX_PER_SITE = 10;
const MAX_IN_ALL = 50;
/** For so long after a withdrawal, a new window says so too: the user may take it for the one that they left. */
const WITHDRAWAL_REMEMBERED_MS = 10 * 60_000;

/** Set while requests wait. It finds what no event told: a frame that went, or an event that died with the worker. */
export const SWEEP_ALARM = 'sweep-queue';

export interface PageRequest {
  caller: Caller;
  callId: string;
  afterClick?: boolean;
  afterRefusal?: string;
}

function isSameSite(one: Caller, other: Caller): boolean {
  return one.origin === other.origin || pageOf(one) === pageOf(other);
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
function refuseAll(turn: Turn): Promise<void> {
  return refuse(turn, turn.state.entries, { withdrawal: undefined });
}

async function refuseIfWindowClosed(turn: Turn): Promise<void> {
  const id = turn.state.window?.id;
  if (id !== undefined && !(await windowExists(id))) await refuseAll(turn);
}

function recentWithdrawal({ state: { withdrawal } }: Turn): QueueState['withdrawal'] {
  return withdrawal && Date.now() - withdrawal.at < WITHDRAWAL_REMEMBERED_MS ? withdrawal : undefined;
}

/** Opening takes longest, so the browser is asked first, and `meanwhile` runs beside it. */
async function openWindowOrFail(turn: Turn, meanwhile?: () => Promise<unknown>): Promise<void> {
  const token = crypto.randomUUID();
  const place = await placeForWindow();
  const [opened, done] = await Promise.allSettled([openWindow(token, place), meanwhile?.()]);
  if (done.status === 'rejected') throw done.reason;
  if (opened.status === 'fulfilled')
    return turn.save({ window: { token, id: opened.value }, withdrawal: recentWithdrawal(turn) });
  await dismiss(
    turn,
    turn.state.entries,
    failed('failed', `The approval window did not open: ${errorMessage(opened.reason)}`),
  );
}

/**
 * Making the screen once leaves its code compiled and its data read for when the window asks. It does not wait for the
 * request to be stored, since storage does not answer while the browser makes a window.
 */
async function prepareScreen(turn: Turn, entry: Entry): Promise<void> {
  await startReads(entry);
  await screenFor(turn, entry);
}

/** Applies the wallet as it is now to the requests that wait: it may have been unlocked, or a site revoked. */
export async function applyWallet(turn: Turn): Promise<void> {
  if (turn.state.entries.length === 0) return;
  for (const entry of turn.state.entries) {
    const state = await stateFor(await knownState(), entry.caller);
    const answer = await foregoneAnswer(state, entry.caller, entry);
    if (answer) await dismiss(turn, [entry], answer);
    else if (!entry.publicKey && state.status === 'unlocked')
      await updateEntry(turn, entry.id, { publicKey: state.activeKey });
  }
}

export function enqueue(
  { caller, callId, afterClick }: PageRequest,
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

    const entry: Entry = { ...question, id: crypto.randomUUID(), caller, callId, afterClick };
    if (signable && turn.state.entries.length === 0) keepDecoded(entry.id, signable);
    async function store(): Promise<void> {
      if (body !== undefined) await putBody(entry.id, body);
      await turn.save({ entries: [...turn.state.entries, entry] });
      browser.alarms.create(SWEEP_ALARM, { periodInMinutes: 1 });
    }

    const { window } = turn.state;
    if (window) {
      await store();
      // Or a page could keep taking the keyboard from whatever else the user is doing.
      if (afterClick) focusWindow(window.id);
      notifyPages();
    } else {
      const willBeShown = turn.state.entries.length === 0 && !recentWithdrawal(turn);
      await openWindowOrFail(turn, () => Promise.all([store(), willBeShown && prepareScreen(turn, entry)]));
    }
    return 'queued';
  });
}

export function withdraw(isGone: (entry: Entry) => boolean): Promise<void> {
  return withQueue((turn) => dismiss(turn, turn.state.entries.filter(isGone)));
}

export function handleWindowClosed(windowId: number): Promise<void> {
  return withQueue(async (turn) => {
    if (turn.state.window?.id === windowId) await refuseAll(turn);
  });
}

/** Closes a window that has only a withdrawal to show. The user may not have seen it, so it stays remembered. */
export function closeIdleWindow(): Promise<void> {
  return withQueue(async ({ state: { entries, window }, save }) => {
    if (entries.length > 0 || !window) return;
    await save({ window: undefined });
    closeWindow(window.id);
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
    await recordDecisions(turn);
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
