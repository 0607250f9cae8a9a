import './jitless.ts';
import browser from 'webextension-polyfill';
import type { WalletState } from '../model/wallet.ts';
import { clearLookupCache, stopLookups } from './approval/lookups.ts';
import { notifyPages } from './notify-pages.ts';
import type { Sender } from './pages/callers.ts';
import { announceChanges, announceTabShown } from './pages/events.ts';
import {
  applyWallet,
  handleWindowClosed,
  resumeQueue,
  SWEEP_ALARM,
  sweepQueue,
  withdraw,
} from './queue/queue.ts';
import { withQueue } from './queue/state.ts';
import { route } from './router.ts';
import { AUTO_LOCK_ALARM, ensureAutoLock } from './wallet/auto-lock.ts';
import { hideLocalStoreFromContentScripts } from './wallet/stores.ts';
import { onWalletChange, wallet } from './wallet/the-wallet.ts';

// Every listener is added at once, so that the event which woke the worker finds it.

browser.runtime.onMessage.addListener((message: unknown, sender: Sender) => route(message, sender));
browser.windows.onRemoved.addListener(handleWindowClosed);
browser.tabs.onRemoved.addListener((tabId) => withdraw(({ caller }) => caller.tabId === tabId));
browser.tabs.onActivated.addListener(({ tabId }) => announceTabShown(tabId));
browser.runtime.onStartup.addListener(sweepQueue);

browser.alarms.onAlarm.addListener(async ({ name }) => {
  if (name === AUTO_LOCK_ALARM) await wallet.lock();
  if (name === SWEEP_ALARM) await sweepQueue();
});

browser.runtime.onInstalled.addListener(async ({ reason }) => {
  if (reason === 'install' && (await wallet.state()).status === 'empty')
    await browser.runtime.openOptionsPage();
});

const lookupScope = (state: WalletState): string =>
  state.status === 'unlocked' ? state.settings.lookups : 'nothing';

onWalletChange((before, after) => {
  if (lookupScope(before) !== lookupScope(after)) stopLookups();
  if (after.status === 'empty') clearLookupCache().catch(console.error);
  notifyPages();
  announceChanges(before, after).catch(console.error);
  withQueue(applyWallet).catch(console.error);
});

hideLocalStoreFromContentScripts();
resumeQueue().catch(console.error);
ensureAutoLock().catch(console.error);
