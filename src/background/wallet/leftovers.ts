import browser from 'webextension-polyfill';
import { mergeTables } from './scrub.ts';
import { wallet } from './the-wallet.ts';

async function finishScrub(): Promise<void> {
  if (await wallet.hasLeftovers()) await wallet.scrub();
  // The browser may have closed while it was still merging.
  else await mergeTables();
}

/** Must be called as the worker starts, so that the event which woke it finds its listener. */
export function watchForLeftovers(): void {
  browser.runtime.onStartup.addListener(finishScrub);
  browser.runtime.onInstalled.addListener(async ({ reason }) => {
    // Release 0.1.0 left every replaced vault behind, also that of a wallet which was reset.
    if (reason === 'update') await wallet.scrub();
  });
}
