import type { Runtime } from 'webextension-polyfill';
import { LISTEN, TO_PAGE, type ToPage } from '../messages/bridge.ts';
import type { BridgeMessage } from '../messages/page.ts';

// Every web page loads the bridge, so it goes without the polyfill. Both browsers have this much as `chrome`.
declare const chrome: { runtime: Runtime.Static };

export const { runtime } = chrome;

export function toPage(message: ToPage): void {
  window.performance.dispatchEvent(new Event(LISTEN));
  window.dispatchEvent(new CustomEvent(TO_PAGE, { detail: JSON.stringify(message) }));
}

/** Resolves to `undefined` if the worker stopped before it replied. */
export async function toWorker<Reply>(message: BridgeMessage): Promise<Reply | undefined> {
  try {
    return (await runtime.sendMessage(message)) as Reply;
  } catch {
    return undefined;
  }
}

/** True once the extension has been updated, disabled or removed under this page. */
export function isOrphaned(): boolean {
  return !chrome.runtime?.id;
}

/** A page that the browser is loading ahead of time is not yet the user's choice. */
export function whenShown(action: () => void): void {
  if ((document as { prerendering?: boolean }).prerendering) {
    document.addEventListener('prerenderingchange', action, { once: true });
  } else action();
}
