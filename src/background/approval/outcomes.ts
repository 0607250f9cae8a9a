import type { Outcome } from '../../model/outcome.ts';
import { getBody, putBody, removeBody } from '../queue/bodies.ts';
import { type Entry, updateEntry, withQueue } from '../queue/state.ts';

// An outcome is kept with its request, for a worker that wakes while the user is still reading.

const nameOf = (id: string): string => `${id}.outcome`;

export async function outcomeOf({ id, outcomeAt }: Entry): Promise<Outcome | undefined> {
  const kept = outcomeAt ? await getBody(nameOf(id)) : undefined;
  return kept === undefined ? undefined : JSON.parse(kept);
}

/** With no outcome, the request awaits one again. */
export function keepOutcome(id: string, outcome: Outcome | undefined): Promise<void> {
  return withQueue(async (turn) => {
    if (!turn.state.entries.some((entry) => entry.id === id)) return;
    if (outcome) await putBody(nameOf(id), JSON.stringify(outcome));
    await updateEntry(turn, id, { outcomeAt: outcome && Date.now() });
  });
}

export function removeOutcome(id: string): Promise<void> {
  return removeBody(nameOf(id));
}
