import * as z from 'zod';
import { failed } from '../messages/bridge.ts';
import { type BridgeMessage, bridgeMessage } from '../messages/page.ts';
import type { Handlers } from '../messages/table.ts';
import { type UiMessages, type UiReply, uiMessages } from '../messages/ui.ts';
import { errorMessage } from '../text/error-message.ts';
import { fileHandlers } from './approval/file-handlers.ts';
import { approvalHandlers } from './approval/handlers.ts';
import { type Caller, callerOf, isOwnPage, type Sender } from './pages/callers.ts';
import { handlePageCall } from './pages/calls.ts';
import { readEvent } from './pages/events.ts';
import { inLane } from './pages/lanes.ts';
import { siteState } from './pages/permissions.ts';
import { withdraw, withdrawAbandoned } from './queue/queue.ts';
import { restartAutoLock } from './wallet/auto-lock.ts';
import { walletHandlers } from './wallet/handlers.ts';
import { knownState } from './wallet/the-wallet.ts';

const uiHandlers: Handlers<UiMessages, Sender> = {
  ...walletHandlers,
  ...approvalHandlers,
  ...fileHandlers,
  'user.acted': async () => undefined,
};
const uiEnvelope = z.object({
  type: z.enum(Object.keys(uiMessages) as (keyof UiMessages)[]),
  request: z.unknown(),
});

/** Pages send most messages by themselves, or because a site made them, so only these show that the user is there. */
const BY_THE_USER: ReadonlySet<keyof UiMessages> = new Set([
  'user.acted',
  'wallet.setUp',
  'wallet.restoreBackup',
  'wallet.unlock',
  'wallet.lock',
  'wallet.updateSettings',
]);

async function fromOwnPage(message: unknown, sender: Sender): Promise<UiReply> {
  try {
    const { type, request } = uiEnvelope.parse(message);
    const value = await uiHandlers[type](uiMessages[type].request.parse(request) as never, sender);
    if (BY_THE_USER.has(type)) await restartAutoLock();
    return { ok: true, value };
  } catch (error) {
    return {
      ok: false,
      message: error instanceof z.ZodError ? (error.issues[0]?.message ?? '') : errorMessage(error),
    };
  }
}

async function fromBridge(message: BridgeMessage, caller: Caller): Promise<unknown> {
  switch (message.type) {
    case 'page.call': {
      const { method, params, callId, afterClick } = message;
      return inLane(caller, () => handlePageCall(method, params, { caller, callId, afterClick }));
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
  if (isOwnPage(sender)) return fromOwnPage(message, sender);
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
