import { failed } from '../messages/bridge.ts';
import { type BridgeMessage, bridgeMessage } from '../messages/page.ts';
import { type Caller, callerOf, isOwnPage, type Sender } from './pages/callers.ts';
import { handlePageCall } from './pages/calls.ts';
import { readEvent } from './pages/events.ts';
import { inLane } from './pages/lanes.ts';
import { siteState } from './pages/permissions.ts';
import { withdraw, withdrawAbandoned } from './queue/queue.ts';
import { knownState } from './wallet/the-wallet.ts';

async function fromBridge(message: BridgeMessage, caller: Caller): Promise<unknown> {
  switch (message.type) {
    case 'page.call': {
      const { method, params, callId, afterClick, afterRefusal } = message;
      return inLane(caller, () =>
        handlePageCall(method, params, { caller, callId, afterClick, afterRefusal }),
      );
    }
    case 'page.withdraw':
      return withdraw(
        (entry) => entry.caller.tabId === caller.tabId && message.callIds.includes(entry.callId),
      );
    case 'page.loaded':
      withdrawAbandoned().catch(console.error);
      return { name: 'loaded', ...(await siteState(await knownState(), caller)) };
    case 'page.readEvent':
      return readEvent(message.eventId, caller);
    case 'page.wake':
      return undefined;
  }
}

/** The sender record alone decides which table a message is read by. */
export async function route(message: unknown, sender: Sender): Promise<unknown> {
  // A site's request opens its window without these tables and their handlers.
  if (isOwnPage(sender)) return (await import('./own-pages.ts')).fromOwnPage(message, sender);
  const { data } = bridgeMessage.safeParse(message);
  if (!data) return failed('unsupported', 'There is no such message.');
  const caller = callerOf(sender);
  if (caller) return fromBridge(data, caller);
  if (data.type !== 'page.call') return undefined;
  return failed(
    'opaque-origin',
    'This frame has an opaque origin, as a sandboxed frame does, so it cannot use the wallet.',
  );
}
