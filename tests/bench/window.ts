import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { SAMPLE_CHAIN } from '../../src/demo/world.ts';
import { transfer } from '../browser/support/dapp.ts';
import { startSite } from '../browser/support/site.ts';
import { newKey } from '../support/keys.ts';
import { launchBare } from './devtools.ts';
import { median, paired, printAtMost } from './report.ts';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 21);
/** Long enough for a window to paint before anything attaches to it, and for the browser to go quiet after. */
const PAUSE_MS = 1000;
const HEADLINE = 'Send 250 CSPR';

/** A page with a review is painted when its sentence is, whatever came before. Any other, at its first content. */
const readTimes = () =>
  new Promise((resolve) => {
    const [type, name] = document.querySelector('h1')
      ? ['element', 'text-paint']
      : ['paint', 'first-contentful-paint'];
    new PerformanceObserver((list) => {
      const [paint] = list.getEntriesByName(name);
      if (!paint) return;
      const [{ domInteractive, domContentLoadedEventEnd }] = performance.getEntriesByType('navigation');
      const moments = [0, domInteractive, domContentLoadedEventEnd, paint.startTime];
      resolve({
        moments: moments.map((time) => performance.timeOrigin + time),
        html: document.documentElement.outerHTML,
      });
    }).observe({ type, buffered: true });
  });

/** In the dApp. Gives the moment of the call. */
function askFor(page, deploy) {
  const now = performance.timeOrigin + performance.now();
  if (page === 'approval.html')
    casperlabsHelper.sign({ deploy }, deploy.header.account).catch(() => undefined);
  else dispatchEvent(new CustomEvent('open-popup', { detail: page }));
  return now;
}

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

/** Prints its rows, and returns a table of where the time goes. */
export async function benchWindow() {
  const [site, node] = await Promise.all([startSite(), startSampleNode()]);
  const baselinePath = mkdtempSync(join(tmpdir(), 'plainsign-baseline-'));
  cpSync('tests/bench/baseline', baselinePath, { recursive: true });
  cpSync('dist/assets', join(baselinePath, 'assets'), { recursive: true });
  const browser = launchBare([resolve('dist'), baselinePath]);
  const key = newKey();
  const runs = {};
  try {
    const dapp = await setUp(browser, site, node, key);
    await dapp.send('ServiceWorker.enable');

    async function open(page, expectedText, stopFirst) {
      // As a user would: a page that asks by itself is held back after a few closed windows.
      for (const type of ['mousePressed', 'mouseReleased'])
        await dapp.send('Input.dispatchMouseEvent', { type, x: 1, y: 1, button: 'left', clickCount: 1 });
      if (stopFirst) await dapp.send('ServiceWorker.stopAllWorkers');
      await sleep(PAUSE_MS / 2);
      const asked = await dapp.run(askFor, page, transfer(key.publicKey, 250, { chain: SAMPLE_CHAIN }));
      await sleep(PAUSE_MS);
      const popup = await browser.attach(page);
      const { moments, html } = await popup.run(readTimes);
      if (!html.includes(expectedText)) throw new Error(`${page} does not show "${expectedText}".`);
      await popup.close();
      await sleep(PAUSE_MS / 2);
      return { moments: moments.map((moment) => moment - asked), html };
    }

    const timed = (name, page, expectedText, stopFirst) => async () => {
      const { moments } = await open(page, expectedText, stopFirst);
      const row = `${name}, worker ${stopFirst ? 'stopped' : 'awake'}`;
      runs[row] = [...(runs[row] ?? []), moments];
      return moments.at(-1);
    };

    // The floor for any wallet that draws this screen: the finished page, with no script and nothing to verify.
    const { html } = await open('approval.html', HEADLINE, false);
    const still = html.replace(/<script.*?<\/script>|<link rel="(modulepreload|icon)"[^>]*>/g, '');
    writeFileSync(join(baselinePath, 'still.html'), `<!doctype html>${still}`);

    for (const [measure, name, page, stopFirst, limit] of [
      ['`sign()` to the review painted, worker awake', 'Plainsign', 'approval.html', false, 1.3],
      ['The same, worker stopped first', 'Plainsign', 'approval.html', true, 1.45],
      ['A still copy of that screen, worker awake', 'Still copy', 'still.html', false, 1.3],
    ]) {
      const ours = timed(name, page, HEADLINE, stopFirst);
      printAtMost(
        measure,
        await paired(ROUNDS, ours, timed('Empty popup', 'empty.html', '<body>.', stopFirst)),
        limit,
      );
    }
  } finally {
    await Promise.all([site.close(), browser.close(), node.close()]);
    rmSync(baselinePath, { recursive: true });
  }
  const rows = Object.entries(runs).map(([name, all]) => [
    name,
    ...all[0].map((_, index) => Math.round(median(all.map((run) => run[index])))),
  ]);
  const heading = ['ms since the call', 'Page starts loading', 'HTML parsed', 'Scripts run', 'Painted'];
  return [heading, heading.map(() => '---'), ...rows.sort()]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}
