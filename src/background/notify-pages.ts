import browser from 'webextension-polyfill';
import type { ChangeNotice } from '../messages/ui.ts';

/** Tells the extension's open pages, if there are any, to read their view again. */
export function notifyPages(): void {
  const notice: ChangeNotice = { type: 'changed' };
  browser.runtime.sendMessage(notice).catch(() => undefined);
}
