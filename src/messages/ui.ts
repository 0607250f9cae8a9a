import * as z from 'zod';
import { approvalMessages } from './approval.ts';
import { fileMessages } from './files.ts';
import { permissionMessages } from './permissions.ts';
import { replies } from './table.ts';
import { walletMessages } from './wallet.ts';

/** Every message that the worker takes from the extension's own pages, and from nowhere else. */
export const uiMessages = {
  ...walletMessages,
  ...approvalMessages,
  ...fileMessages,
  ...permissionMessages,
  /** The user has pressed a key or a button in one of those pages. */
  'user.acted': replies().to(z.object({})),
};

export type UiMessages = typeof uiMessages;

export type UiReply = { ok: true; value: unknown } | { ok: false; message: string };

/** The worker's word to its pages that the wallet or the queue has changed. */
export interface ChangeNotice {
  type: 'changed';
}
