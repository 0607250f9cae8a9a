import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { SAMPLE_CHAIN } from '../../src/demo/world.ts';
import { transfer } from '../browser/support/dapp.ts';
import { startSite } from '../browser/support/site.ts';
import { newKey } from '../support/keys.ts';
import { ask, DIST, PAUSE_MS, ROUNDS, setUp } from './dapp.ts';
import { launchBare } from './devtools.ts';
import { median, paired, printAtMost } from './report.ts';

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

/** Prints its rows, and returns a table of where the time goes. */
export async function benchWindow() {
  const [site, node] = await Promise.all([startSite(), startSampleNode()]);
  const browser = launchBare([DIST, resolve('tests/bench/baseline')]);
  const key = newKey();
  const runs = {};
  try {
    const dapp = await setUp(browser, site, sampleSettings(node), key);

    async function open(page, expectedText, stopFirst) {
      const asked = await ask(dapp, page, transfer(key.publicKey, 250, { chain: SAMPLE_CHAIN }), stopFirst);
      await sleep(PAUSE_MS);
      const popup = await browser.attach(page);
      const { moments, html } = await popup.run(readTimes);
      if (!html.includes(expectedText)) throw new Error(`${page} does not show "${expectedText}".`);
      await popup.close();
      await sleep(PAUSE_MS / 2);
      return moments.map((moment) => moment - asked);
    }

    const timed = (name, page, expectedText, stopFirst) => async () => {
      const moments = await open(page, expectedText, stopFirst);
      const row = `${name}, worker ${stopFirst ? 'stopped' : 'awake'}`;
      runs[row] = [...(runs[row] ?? []), moments];
      return moments.at(-1);
    };

    for (const [measure, stopFirst, limit] of [
      ['`sign()` to the review painted, worker stopped first', true, 1.5],
      ['The same, worker awake', false, 1.6],
    ]) {
      const ours = timed('Plainsign', 'approval.html', HEADLINE, stopFirst);
      printAtMost(
        measure,
        await paired(ROUNDS ?? 21, ours, timed('Empty popup', 'empty.html', '<body>.', stopFirst)),
        limit,
      );
    }
  } finally {
    await Promise.all([site.close(), browser.close(), node.close()]);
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
