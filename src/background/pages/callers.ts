import browser, { type Runtime } from 'webextension-polyfill';
import * as z from 'zod';
import type { WorkerMessage } from '../../messages/bridge.ts';
import { WALLET_ORIGIN } from '../../model/approval.ts';

export const callerSchema = z.object({
  origin: z.string(),
  /** The page around the frame, when its origin is another. */
  topOrigin: z.string().optional(),
  tabId: z.number(),
  frameId: z.number(),
  documentId: z.string().optional(),
  /** In a private window. */
  isPrivate: z.boolean().optional(),
});

/** The document that asks, as the browser's sender record names it. */
export type Caller = z.output<typeof callerSchema>;

export type Sender = Runtime.MessageSender & { origin?: string; documentId?: string };

/** How long a busy or frozen page may take to respond before the worker moves on. */
const PATIENCE_MS = 1000;

export function isOwnPage({ id, origin }: Sender): boolean {
  return id === browser.runtime.id && `${origin}/` === browser.runtime.getURL('');
}

/** `undefined` for a frame with an opaque origin, which has no name to show or to grant anything to. */
export function callerOf({ origin, tab, frameId, documentId }: Sender): Caller | undefined {
  if (!origin || !/^https?:\/\//.test(origin) || tab?.id === undefined || frameId === undefined)
    return undefined;
  const top = frameId === 0 ? origin : tab.url ? new URL(tab.url).origin : 'null';
  const topOrigin = top === origin ? undefined : top;
  return { origin, topOrigin, tabId: tab.id, frameId, documentId, isPrivate: tab.incognito };
}

/** What caps are counted by, so that a page cannot get round them by asking from frames of other origins. */
export function pageOf({ origin, topOrigin }: Caller): string {
  return topOrigin ?? origin;
}

/** Resolves to `'busy'` if a page is slow to reply. */
export function withPatience(reply: Promise<unknown>): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const busy = new Promise((resolve) => {
    timer = setTimeout(resolve, PATIENCE_MS, 'busy');
  });
  return Promise.race([reply, busy]).finally(() => clearTimeout(timer));
}

/** Resolves to the bridge's reply, to `'busy'` if it is slow, and to `'gone'` if the document is no more. */
export function sendToCaller(
  { origin, tabId, frameId, documentId }: Caller,
  message: WorkerMessage,
): Promise<unknown> {
  // The wallet's own request has no document, and waits for as long as the user takes.
  if (origin === WALLET_ORIGIN) return Promise.resolve(true);
  // Without a document id, the frame's next document would get the message, and its bridge would not know the call.
  const address = documentId ? { documentId } : { frameId };
  return withPatience(browser.tabs.sendMessage(tabId, message, address).catch(() => 'gone'));
}

export async function isStillWaiting(caller: Caller, callId: string): Promise<boolean> {
  const reply = await sendToCaller(caller, { type: 'bridge.isWaiting', callId });
  return reply === true || reply === 'busy';
}
