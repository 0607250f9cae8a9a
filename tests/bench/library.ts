import { randomBytes } from 'node:crypto';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import sdk from 'casper-js-sdk';
import { reviewTransaction } from '../../lib/index.js';
import { transfer } from '../browser/support/dapp.ts';
import { newKey } from '../support/keys.ts';
import { cl, deploy, session } from '../support/requests.ts';
import { paired, printAtMost, printFaster } from './report.ts';

const ROUNDS = 21;
const { publicKey } = newKey();

/** A module of one custom section, whose size is a five-byte LEB128. */
function moduleOf(size) {
  const length = Buffer.from(
    [0, 1, 2, 3, 4].map((index) => ((size >>> (7 * index)) & 0x7f) | (index < 4 ? 0x80 : 0)),
  );
  return `0061736d0100000000${length.toString('hex')}00${randomBytes(size - 1).toString('hex')}`;
}

const textOf = (call) => JSON.stringify(deploy(call, { account: publicKey }));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** The mean time of as many calls as fit in 200 ms. */
const timeOf = (action) => () => {
  const start = performance.now();
  let calls = 0;
  do action();
  while (++calls && performance.now() - start < 200);
  return (performance.now() - start) / calls;
};

/** The MiB that one call allocates, by V8's own count. */
const memoryOf = (action) => () => {
  const profiler = new GCProfiler();
  const inUse = ({ usedHeapSize, externalMemory }) => usedHeapSize + externalMemory;
  const now = () => getHeapStatistics().used_heap_size + getHeapStatistics().external_memory;
  profiler.start();
  const before = now();
  action();
  const growth = now() - before;
  const collected = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) => inUse(beforeGC.heapStatistics) - inUse(afterGC.heapStatistics),
    );
  return collected.reduce((sum, bytes) => sum + bytes, growth) / 2 ** 20;
};

async function compare(measure, ours, baseline) {
  await paired(3, measure(ours), measure(baseline));
  return paired(ROUNDS, measure(ours), measure(baseline));
}

export async function benchLibrary() {
  for (const [measure, text, reach] of [
    ['`reviewTransaction`, an unsigned transfer', JSON.stringify(transfer(publicKey)), 2],
    ['The same, 1 MiB of WASM', textOf(session.wasm(moduleOf(2 ** 20))), 3],
  ]) {
    printFaster(
      measure,
      await compare(
        timeOf,
        () => reviewTransaction(text),
        () => sdk.Transaction.fromJSON(JSON.parse(text)),
      ),
      reach,
    );
  }

  for (const [what, size, call] of [
    [
      'arguments',
      1000,
      (count) =>
        session.byName(
          'c',
          'e',
          times(count, (index) => [`a${index}`, cl.u512(index)]),
        ),
    ],
    [
      'list items',
      10_000,
      (count) => session.byName('c', 'e', { list: cl.list('U64', times(count, cl.u64)) }),
    ],
    ['module bytes', 100_000, (size) => session.wasm(moduleOf(size))],
  ]) {
    const [large, small] = [textOf(call(size * 10)), textOf(call(size))].map(
      (text) => () => reviewTransaction(text),
    );
    const measure = `Ten times ${size.toLocaleString('en')} ${what}`;
    printAtMost(`${measure}: time`, await compare(timeOf, large, small), 12);
    printAtMost(`${measure}: memory`, await compare(memoryOf, large, small), 12, 'MiB');
  }
}
