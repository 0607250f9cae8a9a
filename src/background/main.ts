import '../model/jitless.ts';
import browser from 'webextension-polyfill';
import { clearLookupCache } from './approval/environment.ts';
import { followSettings } from './approval/follow-settings.ts';
import { clearNodeCache, clearNodeCacheIfLocked } from './approval/node-cache.ts';
import { notifyPages } from './notify-pages.ts';
import type { Sender } from './pages/callers.ts';
import { announceChanges, announceTabShown } from './pages/events.ts';
import { editPrivateGrants } from './pages/private-sites.ts';
import { forgetClosedPrivateWindows } from './pages/private-windows.ts';
import { applyProviderChoice } from './pages/provider-choice.ts';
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
import { watchForLeftovers } from './wallet/leftovers.ts';
import { hideLocalStoreFromContentScripts } from './wallet/stores.ts';
import { knownState, onWalletChange, wallet } from './wallet/the-wallet.ts';

// Every listener is added at once, so that the event which woke the worker finds it.

browser.runtime.onMessage.addListener((message: unknown, sender: Sender) => route(message, sender));
browser.windows.onRemoved.addListener((id) => handleWindowClosed(id).then(forgetClosedPrivateWindows));
browser.tabs.onRemoved.addListener((tabId) => withdraw(({ caller }) => caller.tabId === tabId));
browser.tabs.onActivated.addListener(({ tabId }) => announceTabShown(tabId));
browser.runtime.onStartup.addListener(() =>
  Promise.all([sweepQueue(), clearNodeCache(), wallet.state().then(applyProviderChoice)]),
);

watchForLeftovers();

browser.alarms.onAlarm.addListener(async ({ name }) => {
  if (name === AUTO_LOCK_ALARM) await wallet.lock();
  if (name === SWEEP_ALARM) await sweepQueue();
});

browser.runtime.onInstalled.addListener(async ({ reason }) => {
  const state = await wallet.state();
  await applyProviderChoice(state);
  if (reason === 'install' && state.status === 'empty') await browser.runtime.openOptionsPage();
});

onWalletChange((before, after) => {
  followSettings(before, after).catch(console.error);
  if (after.status === 'empty')
    Promise.all([clearLookupCache(), editPrivateGrants(() => undefined)]).catch(console.error);
  if (before.status === 'unlocked' && after.status === 'unlocked' && before.activeKey !== after.activeKey)
    editPrivateGrants(({ activeKey: _picked, ...grants }) => grants).catch(console.error);
  applyProviderChoice(after);
  notifyPages();
  announceChanges(before, after, 'ordinary');
  withQueue(applyWallet).catch(console.error);
});

// Whatever woke the worker will need it, and storage can answer while that event is still on its way.
knownState().catch(console.error);
clearNodeCacheIfLocked().catch(console.error);
hideLocalStoreFromContentScripts();
resumeQueue().catch(console.error);
ensureAutoLock().catch(console.error);
