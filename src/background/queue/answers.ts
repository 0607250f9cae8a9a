import { type Answer, CANCELLED } from '../../messages/bridge.ts';
import { recordDecision } from '../approval/history.ts';
import { factsOf, forgetFacts } from '../approval/lookups.ts';
import { notifyPages } from '../notify-pages.ts';
import { sendToCaller } from '../pages/callers.ts';
import { removeBody } from './bodies.ts';
import { type Entry, type QueueState, type Turn, withQueue } from './state.ts';
import { closeWindow } from './window.ts';

// An answer is stored in the write that ends its request, and sent until it is known to have left. The bridge passes
// on only the first copy. So a request gets exactly one answer, wherever the worker is stopped.

export async function deliver(letters: QueueState['outbox']): Promise<void> {
  if (letters.length === 0) return;
  await Promise.all(
    letters.map(({ caller, callId, answer }) =>
      sendToCaller(caller, { type: 'bridge.answer', callId, answer }),
    ),
  );
  await withQueue(({ state, save }) =>
    save({ outbox: state.outbox.filter((letter) => !letters.includes(letter)) }),
  );
}

async function takeOut({ state, save }: Turn, ended: Entry[], answer: Answer): Promise<void> {
  const entries = state.entries.filter(({ id }) => !ended.some((entry) => entry.id === id));
  const letters = ended.map(({ caller, callId }) => ({ caller, callId, answer }));
  // The window is forgotten before it is closed, so that its closing cancels no later request.
  await save({
    entries,
    outbox: [...state.outbox, ...letters],
    window: entries.length > 0 ? state.window : undefined,
  });
  if (entries.length === 0 && state.window) closeWindow(state.window.id);
  else notifyPages();
  deliver(letters).catch(console.error);
}

async function discard({ id }: Entry): Promise<void> {
  await Promise.all([removeBody(id), forgetFacts(id)]).catch(console.error);
}

export async function settle(turn: Turn, ended: Entry[], answer: Answer): Promise<void> {
  if (ended.length === 0) return;
  await takeOut(turn, ended, answer);
  await Promise.all(ended.map(discard));
}

/** As `settle`, for the user's own "no", which goes into the history. */
export async function refuse(turn: Turn, ended: Entry[]): Promise<void> {
  if (ended.length === 0) return;
  await takeOut(turn, ended, CANCELLED);
  for (const entry of ended) {
    await recordDecision(entry, 'refused', await factsOf(entry)).catch(console.error);
    await discard(entry);
  }
}
