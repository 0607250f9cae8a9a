import { type ApprovalView, isOwnOrigin } from '../../model/approval.ts';
import { fruitlessPrompts } from '../queue/back-off.ts';
import { applyWallet } from '../queue/queue.ts';
import { withQueue } from '../queue/state.ts';
import { screenFor } from './screens.ts';

export function viewFor(windowToken: string): Promise<ApprovalView> {
  return withQueue(async (turn) => {
    await applyWallet(turn);
    const { entries, window, withdrawal, fruitless } = turn.state;
    const [entry] = entries;
    const caller = withdrawal?.caller ?? entry?.caller;
    if (!caller || window?.token !== windowToken) return null;
    // Someone who cancels and tries again is not being pestered.
    const tolerated = withdrawal ? 1 : entry?.afterClick ? 2 : 0;
    const surroundings = {
      origin: caller.origin,
      topOrigin: caller.topOrigin,
      isPrivate: caller.isPrivate,
      queue: entries.map(({ id }) => id),
      isPersistent:
        !isOwnOrigin(caller.origin) && fruitlessPrompts(fruitless, caller, Date.now()).length > tolerated,
    };
    return entry && !withdrawal
      ? { ...surroundings, id: entry.id, screen: await screenFor(turn, entry) }
      : { ...surroundings, id: 'withdrawal', screen: { kind: 'withdrawn', reason: withdrawal?.reason } };
  });
}
