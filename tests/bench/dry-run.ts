// Dry runs in the library's worker thread, against a loopback node that holds back each reply.
import assert from 'node:assert/strict';
import { text as bodyOf } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { readTransaction } from '../../src/casper/read-transaction.ts';
import { serveOnLoopback } from '../../src/demo/loopback-server.ts';
import { DryRuns, drive } from '../../src/dry-run/index.ts';
import { text } from '../chain/dry-run/scenarios/programs.ts';
import { cspr } from '../chain/support/accounts.ts';
import { sessionCode } from '../chain/support/code.ts';
import { installContract } from '../chain/support/contracts.ts';
import { installCep18, installCep78 } from '../chain/support/tokens.ts';
import { argumentsHex, cl, NOW, session } from '../support/requests.ts';
import { MemoryChain } from '../unit/dry-run/memory-chain.ts';
import { median, printRow } from './report.ts';

const DELAY_MS = 50;
const ROUNDS = 5;

const callPackage = (code, { packageHash }, entryPoint, args = {}) =>
  code.host('call_versioned_contract', packageHash, '00', text(entryPoint), argumentsHex(args), code.room());

/** In the trade, each contract's hash is known only to the code that calls it, so none can be fetched ahead. */
async function sampleRequests(chain) {
  const [user, maker] = [await chain.fundedAccount(), await chain.fundedAccount()];
  const [paid, bought] = [
    await installCep18(chain, user),
    await installCep18(chain, maker, { name: 'Reef' }),
  ];
  const receipts = await installCep78(chain, maker);
  const [me, amount] = [cl.accountKey(user.accountHash), cl.u256(1204)];
  const install = (name, body) => installContract(chain, maker, { name, entryPoints: { trade: { body } } });
  const pool = await install('pool', (code) => [
    callPackage(code, bought, 'transfer', { recipient: me, amount }),
    callPackage(code, receipts, 'mint', { token_owner: me, token_meta_data: cl.string('{}') }),
  ]);
  const toPool = { recipient: cl.hashKey(pool.packageHash), amount };
  const router = await install('router', (code) => [
    callPackage(code, paid, 'transfer_from', { owner: me, ...toPool }),
    callPackage(code, pool, 'trade'),
  ]);
  const transferOf = (owner, token) =>
    chain.deploy(owner, session.packageByHash(token.packageHash, null, 'transfer', toPool));
  await chain.run(transferOf(maker, bought), maker);
  const trade = sessionCode((code) => [
    callPackage(code, paid, 'approve', { spender: cl.hashKey(router.packageHash), amount }),
    callPackage(code, router, 'trade'),
  ]);
  return {
    transfer: transferOf(user, paid),
    trade: chain.deploy(user, session.wasm(trade), { fee: cspr(30) }),
  };
}

/** A request's depth is one more than that of the deepest reply sent before it came. */
async function slowNode(chain) {
  const node = { delay: DELAY_MS, depth: 0, requests: 0 };
  const server = await serveOnLoopback(async (request, response) => {
    const depth = node.depth + 1;
    node.requests++;
    const reply = JSON.stringify(chain.answer(JSON.parse(await bodyOf(request))));
    await sleep(node.delay);
    node.depth = Math.max(node.depth, depth);
    response.end(reply);
  });
  return Object.assign(node, server);
}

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
      Object.assign(node, { delay, depth: 0, requests: 0 });
      const start = performance.now();
      const outcome = await drive(
        runs.begin(readTransaction(request), { nodeUrl: node.origin }),
        startThread,
      );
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
