import browser from 'webextension-polyfill';
import { knownState } from './the-wallet.ts';

export const AUTO_LOCK_ALARM = 'auto-lock';

/** Starts the idle time again. Only the user's own actions call this: a site cannot keep the wallet open. */
export async function restartAutoLock(): Promise<void> {
  const state = await knownState();
  if (state.status !== 'unlocked') await browser.alarms.clear(AUTO_LOCK_ALARM);
  else await browser.alarms.create(AUTO_LOCK_ALARM, { delayInMinutes: state.settings.autoLockMinutes });
}

/** For a waking worker: the last one may have been stopped between unlocking and setting the alarm. */
export async function ensureAutoLock(): Promise<void> {
  if (!(await browser.alarms.get(AUTO_LOCK_ALARM))) await restartAutoLock();
}
