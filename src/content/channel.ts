import browser from 'webextension-polyfill';
import { TO_PAGE, type ToPage } from '../messages/bridge.ts';
import type { BridgeMessage } from '../messages/page.ts';

export function toPage(message: ToPage): void {
  window.dispatchEvent(new CustomEvent(TO_PAGE, { detail: JSON.stringify(message) }));
}

/** Resolves to `undefined` if the worker stopped before it replied. */
export async function toWorker<Reply>(message: BridgeMessage): Promise<Reply | undefined> {
  try {
    return (await browser.runtime.sendMessage(message)) as Reply;
  } catch {
    return undefined;
  }
}

/** True once the extension has been updated, disabled or removed under this page. */
export function isOrphaned(): boolean {
  return !browser.runtime?.id;
}

/** A page that the browser is loading ahead of time is not yet the user's choice. */
export function whenShown(action: () => void): void {
  if ((document as { prerendering?: boolean }).prerendering) {
    document.addEventListener('prerenderingchange', action, { once: true });
  } else action();
}
