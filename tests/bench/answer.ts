// The whole answer in the built extension: from `sign()`, with the worker stopped, until the window's text is final.
import assert from 'node:assert/strict';
import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startSite } from '../browser/support/site.ts';
import { CHAIN_NAME, MemoryChain } from '../unit/dry-run/memory-chain.ts';
import { ask, DIST, PAUSE_MS, ROUNDS, setUp } from './dapp.ts';
import { launchBare } from './devtools.ts';
import { median, printAtMost, printRow } from './report.ts';
import { sampleRequests } from './samples.ts';
import { newCertificate, slowNode } from './slow-node.ts';

const DELAY_MS = 100;
const REGISTRY = 'a1'.repeat(32);

/** Added to the window's first script, since nothing may attach to the window while it is timed. */
function watchWindow() {
  const moments = {};
  globalThis.benchMoments = moments;
  const now = () => performance.timeOrigin + performance.now();
  new PerformanceObserver((list) => {
    moments.sentence ??= performance.timeOrigin + list.getEntries()[0].startTime;
  }).observe({ type: 'element', buffered: true });
  let text = '';
  new MutationObserver(() => {
    if (document.body?.textContent === text) return;
    text = document.body?.textContent;
    const hasOutcome = document.querySelector('.outcome:not([data-status=running])');
    requestAnimationFrame(() =>
      setTimeout(() => {
        moments.whole = now();
        if (hasOutcome) moments.outcome ??= moments.whole;
      }),
    );
  }).observe(document, { subtree: true, childList: true, characterData: true });
}

/** The public networks have a registry of accounts' names, which every request reads. */
function addRegistry(chain) {
  const { Contract } = [...chain.state.values()].find((value) => value.Contract);
  const named_keys = [{ name: 'account-info-urls', key: `uref-${'a2'.repeat(32)}-007` }];
  chain.state.set(`hash-${REGISTRY}`, { Contract: { ...Contract, named_keys } });
}

let addresses = 0;
/** Under a new address the node is a new one to the wallet, which then has nothing of it. */
const settingsFor = (node) => ({
  networks: [
    {
      chainName: CHAIN_NAME,
      label: 'Bench',
      nodeUrl: `${node.url}/${addresses++}`,
      accountInfoRegistry: REGISTRY,
    },
  ],
  selectedChain: CHAIN_NAME,
});

async function untilQuiet(node) {
  for (let seen = -1; seen < node.requests; await sleep(PAUSE_MS)) seen = node.requests;
}

async function timeOne(browser, dapp, node, [deploy, expected], nextSettings?) {
  node.reset(DELAY_MS);
  const asked = await ask(dapp, 'approval.html', deploy, true);
  await untilQuiet(node);
  const popup = await browser.attach('approval.html');
  while (!(await popup.run(() => benchMoments.outcome))) await untilQuiet(node);
  const [moments, text] = await popup.run(() => [benchMoments, document.body.textContent]);
  for (const words of expected) assert.match(text, words);
  assert.doesNotMatch(text, /unavailable|Checking/);
  const since = (moment) => moment - asked;
  if (process.env.BENCH_TRACE)
    for (const { came, call, bytes } of node.log)
      console.log(Math.round(since(came)), call.method, call.params?.key?.slice(0, 24) ?? '', bytes);
  const sample = {
    firstRead: since(node.log[0].came),
    sentence: since(moments.sentence),
    whole: since(moments.whole),
    trips: node.depth,
    requests: node.requests,
    codeBytes: node.codeBytes,
  };
  if (process.env.BENCH_TRACE) console.log(sample);
  if (nextSettings) {
    const message = { type: 'wallet.updateSettings', request: nextSettings };
    await popup.run((message) => chrome.runtime.sendMessage(message), message);
  }
  await popup.close();
  await sleep(PAUSE_MS / 2);
  return sample;
}

function printReaches(name, { transfer, trade }) {
  const floor = ({ sentence }) => sentence + 3 * DELAY_MS;
  const of = (samples, figure) => median(samples.map(figure));
  printAtMost(
    `${name}: a token transfer seen before, against its sentence and three round trips`,
    {
      ours: of(transfer.again, ({ whole }) => whole),
      baseline: of(transfer.again, floor),
      ratio: of(transfer.again, (sample) => sample.whole / floor(sample)),
    },
    1.2,
  );
  const [again, first] = [transfer.again, transfer.first].map((samples) =>
    Math.max(...samples.map(({ codeBytes }) => codeBytes)),
  );
  const kb = (bytes) => `${Math.round(bytes / 1000)} KB`;
  printRow(`${name}: code and chainspec fetched again for it`, kb(again), kb(first), '', 'none', again === 0);
  for (const [when, samples, limit] of [
    ['the first time', trade.first, 2500],
    ['again', trade.again, 1000],
  ]) {
    const ms = Math.round(of(samples, ({ whole }) => whole));
    printRow(
      `${name}: a trade through five contracts, ${when}`,
      `${ms} ms`,
      '',
      '',
      `within ${limit / 1000} s`,
      ms <= limit,
    );
  }
}

async function measure(chain, { user, ...deploys }, extension, certificate) {
  const [site, node] = await Promise.all([startSite(), slowNode(chain, certificate)]);
  const browser = launchBare([extension], certificate ? [certificate.browserFlag] : []);
  const requests = {
    transfer: [deploys.transfer, [/Send [\d.]+ KELP/, /− [\d.]+ KELP/]],
    trade: [deploys.trade, [/− [\d.]+ KELP/, /\+ [\d.]+ REEF/, /Tidepool|TIDE/]],
  };
  const samples = { transfer: { first: [], again: [] }, trade: { first: [], again: [] } };
  try {
    const dapp = await setUp(browser, site, settingsFor(node), user);
    for (let round = 0; round < (ROUNDS ?? 7); round++) {
      for (const [name, request] of Object.entries(requests)) {
        samples[name].first.push(await timeOne(browser, dapp, node, request));
        samples[name].again.push(await timeOne(browser, dapp, node, request, settingsFor(node)));
      }
    }
  } finally {
    await Promise.all([site.close(), browser.close(), node.close()]);
  }
  return samples;
}

/** Prints its rows, and returns a table of where the time goes. */
export async function benchAnswer() {
  const chain = new MemoryChain();
  const requests = await sampleRequests(chain, { timestamp: Date.now() });
  addRegistry(chain);
  const extension = mkdtempSync(join(tmpdir(), 'plainsign-watched-'));
  cpSync(DIST, extension, { recursive: true });
  appendFileSync(join(extension, 'first-view.js'), `;{const __name=(f)=>f;(${watchWindow})()}`);
  const certificate = newCertificate();
  const figures = ['firstRead', 'sentence', 'whole', 'requests', 'trips'];
  const heading = [
    'Request',
    'First read, ms',
    'Sentence, ms',
    'Whole answer, ms',
    'Reads',
    'Round trips in a row',
  ];
  const rows = [heading, heading.map(() => '---')];
  try {
    for (const name of process.env.BENCH_HTTP ? [`HTTP/${process.env.BENCH_HTTP}`] : ['HTTP/2', 'HTTP/1.1']) {
      if (name === 'HTTP/2' && !certificate) {
        console.log('| HTTP/2 was left out: its certificate needs `openssl` | | | | |');
        continue;
      }
      const samples = await measure(chain, requests, extension, name === 'HTTP/2' ? certificate : undefined);
      printReaches(name, samples);
      for (const [request, times] of Object.entries(samples))
        for (const [when, all] of Object.entries(times))
          rows.push([
            `${name}, ${request}, ${when}`,
            ...figures.map((figure) => Math.round(median(all.map((sample) => sample[figure])))),
          ]);
    }
  } finally {
    rmSync(extension, { recursive: true });
  }
  return rows.map((row) => `| ${row.join(' | ')} |`).join('\n');
}
