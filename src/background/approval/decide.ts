import type { UnlockedWallet } from '../../model/wallet.ts';
import { isStillWaiting } from '../pages/callers.ts';
import { stateFor } from '../pages/permissions.ts';
import { dismiss } from '../queue/answers.ts';
import { applyWallet } from '../queue/queue.ts';
import { type Entry, readQueue, type Turn, withQueue } from '../queue/state.ts';
import { wallet } from '../wallet/the-wallet.ts';

type Decision = (turn: Turn, entry: Entry, state: UnlockedWallet) => Promise<void>;

export async function shownEntry(id: string): Promise<Entry> {
  const { entries, withdrawal } = await readQueue();
  const [entry] = entries;
  if (entry?.id !== id || withdrawal) throw new Error('This request is not the one on screen.');
  return entry;
}

/** Acts on the request on screen, if it is still permitted and its caller is still there. A repeat does nothing. */
export function decide(id: string, kinds: Entry['kind'][], decision: Decision): Promise<void> {
  return withQueue(async (turn) => {
    await applyWallet(turn);
    if (!turn.state.entries.some((entry) => entry.id === id)) return;
    const entry = await shownEntry(id);
    if (!kinds.includes(entry.kind)) throw new Error('That is no answer to this request.');
    if (!(await isStillWaiting(entry.caller, entry.callId))) return dismiss(turn, [entry]);
    const state = await stateFor(await wallet.state(), entry.caller);
    if (state.status !== 'unlocked') throw new Error('The wallet is locked.');
    await decision(turn, entry, state);
  });
}
