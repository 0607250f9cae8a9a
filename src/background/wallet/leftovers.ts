import browser from 'webextension-polyfill';
import { mergeTables } from './scrub-leveldb.ts';
import { wallet } from './the-wallet.ts';

/** Must be called as the worker starts, so that the event which woke it finds its listener. */
export function watchForLeftovers(): void {
  // The browser may have closed during a scrub, or while it was still merging after one.
  browser.runtime.onStartup.addListener(async () =>
    (await wallet.hasLeftovers()) ? wallet.scrub() : mergeTables(),
  );
  browser.runtime.onInstalled.addListener(async ({ reason }) => {
    // Release 0.1.0 left every replaced vault behind, also that of a wallet which was reset. An extension that is
    // loaded from the command line is "installed" at each start.
    if (reason === 'update' || (await wallet.isOutdated()) || (await wallet.hasLeftovers()))
      await wallet.scrub();
  });
}
