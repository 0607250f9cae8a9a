// Dry runs in the library's worker thread, against a loopback node that holds back each reply.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { readTransaction } from '../../src/casper/read-transaction.ts';
import { DryRuns, drive } from '../../src/dry-run/index.ts';
import { NOW } from '../support/requests.ts';
import { MemoryChain } from '../unit/dry-run/memory-chain.ts';
import { median, printRow } from './report.ts';
import { sampleRequests } from './samples.ts';
import { slowNode } from './slow-node.ts';

const DELAY_MS = 50;
const ROUNDS = 5;

function startThread(onMessage, onCrash) {
  const thread = new Worker('./lib/dry-run-worker.js', { execArgv: [] })
    .on('message', onMessage)
    .on('error', onCrash);
  return { post: (message) => thread.postMessage(message), end: () => thread.terminate() };
}

/** The medians of a first run with nothing cached, and of a repeat. */
async function measure(node, request, changes, delay = DELAY_MS) {
  const [firsts, repeats] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    const runs = new DryRuns({ fetch, now: () => NOW });
    for (const samples of [firsts, repeats]) {
      // Long enough for the limit on reads a second to forget the last run.
      await sleep(samples === repeats ? 1000 : 200);
      node.reset(delay);
      const start = performance.now();
      const outcome = await drive(runs.begin(readTransaction(request), { nodeUrl: node.url }), startThread);
      assert.deepEqual([outcome.status, outcome.changes.length], ['succeeds', changes], outcome.reason);
      samples.push({ ms: performance.now() - start, trips: node.depth, requests: node.requests });
    }
  }
  const medians = (samples) =>
    Object.fromEntries(
      ['ms', 'trips', 'requests'].map((name) => [
        name,
        Math.round(median(samples.map((sample) => sample[name]))),
      ]),
    );
  return [medians(firsts), medians(repeats)];
}

export async function benchDryRun() {
  const chain = new MemoryChain();
  const { transfer, trade } = await sampleRequests(chain);
  const node = await slowNode(chain);
  const row = (name, { ms, trips, requests }, reach, isMet) =>
    printRow(`Dry run: ${name}`, `${ms} ms`, `${requests} requests`, `${trips} round trips`, reach, isMet);
  const [first, repeat] = await measure(node, transfer, 1);
  row('a CEP-18 transfer', first, 'at most 6 round trips', first.trips <= 6);
  row('that transfer again', repeat, 'at most 4 round trips', repeat.trips <= 4);
  const [long, again] = await measure(node, trade, 3);
  row('a trade through five contracts', long, 'within 2 s', long.ms <= 2000);
  row('that trade again', again, 'within 2 s', again.ms <= 2000);
  const [local] = await measure(node, trade, 3, 0);
  await node.close();
  return `With no delay, the dry run of the trade takes ${local.ms} ms.`;
}
