import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const ROUNDS = Number(process.env.BENCH_ROUNDS) || undefined;
/** Another build can be measured for comparison. */
export const DIST = resolve(process.env.BENCH_DIST ?? 'dist');
/** Long enough for a window to paint before anything attaches to it, and for the browser to go quiet after. */
export const PAUSE_MS = 1000;

/** In the dApp. Gives the moment of the call. */
function askFor(page, deploy) {
  const now = performance.timeOrigin + performance.now();
  if (page === 'approval.html')
    casperlabsHelper.sign({ deploy }, deploy.header.account).catch(() => undefined);
  else dispatchEvent(new CustomEvent('open-popup', { detail: page }));
  return now;
}

/** Gives a dApp that is connected to an unlocked wallet. */
export async function setUp(browser, site, settings, { pem }) {
  const wallet = await browser.attach('wallet.html');
  await sleep(PAUSE_MS);
  const send = (type, request) =>
    wallet.run((message) => chrome.runtime.sendMessage(message), { type, request });
  await send('wallet.setUp', { password: 'only a benchmark', secret: { kind: 'key', text: pem } });
  await send('wallet.updateSettings', settings);
  await browser.send('Target.createTarget', { url: site.origin });
  // An open page would keep the extension's process alive.
  await wallet.close();
  const dapp = await browser.attach(site.origin);
  await sleep(PAUSE_MS);
  const connected = dapp.run(() => CasperWalletProvider().requestConnection());
  const prompt = await browser.attach('approval.html');
  await sleep(3 * PAUSE_MS);
  await prompt.run(() => document.querySelector('footer .primary').click());
  await connected;
  await dapp.send('ServiceWorker.enable');
  return dapp;
}

/** Makes the dApp ask for a window, and gives the moment of its call. */
export async function ask(dapp, page, deploy, stopFirst) {
  // As a user would: a page that asks by itself is held back after a few closed windows.
  for (const type of ['mousePressed', 'mouseReleased'])
    await dapp.send('Input.dispatchMouseEvent', { type, x: 1, y: 1, button: 'left', clickCount: 1 });
  if (stopFirst) await dapp.send('ServiceWorker.stopAllWorkers');
  await sleep(PAUSE_MS / 2);
  return dapp.run(askFor, page, deploy);
}
