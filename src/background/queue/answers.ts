import { type Answer, CANCELLED } from '../../messages/bridge.ts';
import { abandonDryRun } from '../approval/dry-runs.ts';
import { decisionOn, recordDecisions } from '../approval/history.ts';
import { factsOf, forgetFacts } from '../approval/lookups.ts';
import { removeOutcome } from '../approval/outcomes.ts';
import { stopReads } from '../approval/reads.ts';
import { notifyPages } from '../notify-pages.ts';
import { sendToCaller } from '../pages/callers.ts';
import { eventsReached } from '../pages/events.ts';
import { withFruitless, withoutFruitless } from './back-off.ts';
import { removeBody } from './bodies.ts';
import { type Decided, type Entry, type QueueState, type Turn, withQueue } from './state.ts';
import { closeWindow } from './window.ts';

// An answer is stored in the write that ends its request, and sent until it is known to have left. The bridge passes
// on only the first copy. So a request gets exactly one answer, wherever the worker is stopped.

export async function deliver(letters: QueueState['outbox']): Promise<void> {
  if (letters.length === 0) return;
  await Promise.all(
    letters.map(async ({ caller, callId, answer }) => {
      await eventsReached(caller);
      await sendToCaller(caller, { type: 'bridge.answer', callId, answer: JSON.parse(answer) });
    }),
  );
  await withQueue(({ state, save }) =>
    save({ outbox: state.outbox.filter((letter) => !letters.includes(letter)) }),
  );
}

/** One write, with the window forgotten before it is closed, so that its closing cancels no later request. */
export async function saveAndShow({ state, save }: Turn, changes: Partial<QueueState>): Promise<void> {
  const { entries, withdrawal, window } = { ...state, ...changes };
  const isNeeded = entries.length > 0 || withdrawal !== undefined;
  await save({ ...changes, window: isNeeded ? window : undefined });
  if (!isNeeded && window) closeWindow(window.id);
  else notifyPages();
}

async function settle(
  turn: Turn,
  ended: Entry[],
  answer: Answer,
  changes: Partial<QueueState>,
): Promise<void> {
  const { entries, outbox } = turn.state;
  const letters = ended.map(({ caller, callId }) => ({ caller, callId, answer: JSON.stringify(answer) }));
  await saveAndShow(turn, {
    ...changes,
    entries: entries.filter(({ id }) => !ended.some((entry) => entry.id === id)),
    outbox: [...outbox, ...letters],
  });
  deliver(letters).catch(console.error);
  for (const { id } of ended) {
    abandonDryRun(id);
    stopReads(id);
  }
  await recordDecisions(turn);
  await Promise.all(ended.flatMap(({ id }) => [removeBody(id), forgetFacts(id), removeOutcome(id)])).catch(
    console.error,
  );
}

// A request ends in one of these three ways.

/** The user's "yes". */
export function grant(turn: Turn, ended: Entry[], value: unknown, decided: Decided[] = []): Promise<void> {
  const { fruitless, unrecorded } = turn.state;
  return settle(
    turn,
    ended,
    { ok: true, value },
    {
      fruitless: ended.reduce((all, { caller }) => withoutFruitless(all, caller), fruitless),
      unrecorded: [...unrecorded, ...decided],
    },
  );
}

/** The user's "no". */
export async function refuse(turn: Turn, ended: Entry[], changes: Partial<QueueState> = {}): Promise<void> {
  const unrecorded = [...turn.state.unrecorded];
  // A request that cannot be read can still be refused.
  for (const entry of ended)
    unrecorded.push(...(await decisionOn(entry, 'refused', await factsOf(entry)).catch(() => [])));
  const fruitless = withFruitless(
    turn.state.fruitless,
    ended.map(({ caller }) => caller),
    Date.now(),
  );
  await settle(turn, ended, CANCELLED, { ...changes, unrecorded, fruitless });
}

/** Any end that is not the user's answer. If the request was on screen, the window says that it went. */
export async function dismiss(turn: Turn, ended: Entry[], answer: Answer = CANCELLED): Promise<void> {
  if (ended.length === 0) return;
  const { entries, window, withdrawal, fruitless } = turn.state;
  const shown = window && ended.find(({ id }) => id === entries[0]?.id);
  if (!shown || answer.ok) return settle(turn, ended, answer, {});
  const [{ caller }, at] = [shown, Date.now()];
  const reason = answer.failure.reason === 'cancelled' ? undefined : answer.failure.message;
  await settle(turn, ended, answer, {
    withdrawal: { caller, reason, ...withdrawal, at },
    fruitless: withFruitless(fruitless, [caller], at),
  });
}
