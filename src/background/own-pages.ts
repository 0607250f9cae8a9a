import * as z from 'zod';
import type { Handlers } from '../messages/table.ts';
import { type UiMessages, type UiReply, uiMessages } from '../messages/ui.ts';
import { errorMessage } from '../text/error-message.ts';
import { fileHandlers } from './approval/file-handlers.ts';
import { approvalHandlers } from './approval/handlers.ts';
import type { Sender } from './pages/callers.ts';
import { permissionHandlers } from './permissions/handlers.ts';
import { restartAutoLock } from './wallet/auto-lock.ts';
import { walletHandlers } from './wallet/handlers.ts';

// What the extension's own pages can reach, and no other.

const uiHandlers: Handlers<UiMessages, Sender> = {
  ...walletHandlers,
  ...approvalHandlers,
  ...fileHandlers,
  ...permissionHandlers,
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

export async function fromOwnPage(message: unknown, sender: Sender): Promise<UiReply> {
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
