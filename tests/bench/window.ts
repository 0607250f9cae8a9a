import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { SAMPLE_CHAIN } from '../../src/demo/world.ts';
import { transfer } from '../browser/support/dapp.ts';
import { startSite } from '../browser/support/site.ts';
import { newKey } from '../support/keys.ts';
import { launchBare } from './devtools.ts';
import { paired, printAtMost } from './report.ts';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 21);
/** Long enough for a window to paint before anything attaches to it, and for the browser to go quiet after. */
const PAUSE_MS = 1000;

/** The approval page is blank until it draws the review, so its first contentful paint is the review's. */
const firstPaint = () =>
  new Promise((resolve) => {
    new PerformanceObserver((list) => {
      const [paint] = list.getEntriesByName('first-contentful-paint');
      if (paint) resolve({ at: performance.timeOrigin + paint.startTime, text: document.body.textContent });
    }).observe({ type: 'paint', buffered: true });
  });

async function setUp(browser, site, node, { pem }) {
  const wallet = await browser.attach('wallet.html');
  await sleep(PAUSE_MS);
  const send = (type, request) =>
    wallet.run((message) => chrome.runtime.sendMessage(message), { type, request });
  await send('wallet.setUp', { password: 'only a benchmark', secret: { kind: 'key', text: pem } });
  await send('wallet.updateSettings', sampleSettings(node));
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
  return dapp;
}

export async function benchWindow() {
  const [site, node] = await Promise.all([startSite(), startSampleNode()]);
  const browser = launchBare([resolve('dist'), resolve('tests/bench/baseline')]);
  const key = newKey();
  try {
    const dapp = await setUp(browser, site, node, key);
    await dapp.send('ServiceWorker.enable');

    async function timeToPaint(stopFirst, page, expectedText, ask, ...args) {
      if (stopFirst) await dapp.send('ServiceWorker.stopAllWorkers');
      await sleep(PAUSE_MS);
      const asked = await dapp.run(
        `(...args) => { const at = performance.timeOrigin + performance.now(); (${ask})(...args); return at; }`,
        ...args,
      );
      await sleep(PAUSE_MS);
      const popup = await browser.attach(page);
      const { at, text } = await popup.run(firstPaint);
      if (!text.includes(expectedText)) throw new Error(`The window shows "${text}".`);
      await popup.close();
      await sleep(PAUSE_MS / 2);
      return at - asked;
    }

    const sign = (deploy, signer) => casperlabsHelper.sign({ deploy }, signer).catch(() => {});
    const ours = (stopFirst) => () =>
      timeToPaint(
        stopFirst,
        'approval.html',
        'Send 250 CSPR',
        sign,
        transfer(key.publicKey, 250, { chain: SAMPLE_CHAIN }),
        key.publicKey,
      );
    const baseline = (stopFirst) => () =>
      timeToPaint(stopFirst, 'empty.html', '.', () => dispatchEvent(new Event('open-empty-popup')));

    await paired(2, ours(false), baseline(false));
    printAtMost(
      '`sign()` to the review painted, worker awake',
      await paired(ROUNDS, ours(false), baseline(false)),
      1.25,
    );
    printAtMost('The same, worker stopped first', await paired(ROUNDS, ours(true), baseline(true)), 1.5);
  } finally {
    await Promise.all([site.close(), browser.close(), node.close()]);
  }
}
