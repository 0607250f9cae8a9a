import { Worker } from 'node:worker_threads';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { TIME_LIMIT_MS } from '../../../src/dry-run/limits.ts';
import { call, typed } from '../../chain/dry-run/scenarios/programs.ts';
import { cspr } from '../../chain/support/accounts.ts';
import { sessionCode } from '../../chain/support/code.ts';
import { installContract } from '../../chain/support/contracts.ts';
import { compileWat } from '../../chain/support/wat.ts';
import { cl, session } from '../../support/requests.ts';
import { fakeNode } from './fake-node.ts';
import { chainspecText, MemoryChain } from './memory-chain.ts';

const chain = new MemoryChain();
const payer = await chain.fundedAccount();
const contract = await installContract(chain, payer, { name: 'plain', entryPoints: { run: {} } });
const request = (code, fee = 2.5) => chain.deploy(payer, session.wasm(code), { fee: cspr(fee) });
const forever = (calls) => sessionCode((code) => ['(loop', calls(code), '(br 0))']);

/** A node that gives this in place of the contract's code. */
const lyingNode = (bytes) =>
  fakeNode(
    chain,
    (_, { result }) =>
      result?.stored_value?.ContractWasm && { result: { stored_value: { ContractWasm: { bytes } } } },
  );
const storedCode = (body, rest = '(import "env" "memory" (memory 1 64))') =>
  compileWat(`(module ${rest} (func (export "run") ${body}))`);

afterEach(() => vi.useRealTimers());

test('an endless loop runs out of gas, and no fee is said to be enough', async () => {
  const outcome = await chain.dryRun(request(forever(() => [])));
  expect(outcome).toMatchObject({ status: 'fails', error: 'Out of gas error', cost: '2500000000' });
  expect(outcome.feeNeeded).toBeUndefined();
});

test('a loop that no gas can end is ended with its thread', async () => {
  const entry = new URL('../../../src/library/dry-run-worker.ts', import.meta.url).href;
  const thread = new Worker(
    `import('tsx/esm/api').then(({ tsImport }) => tsImport('${entry}', '${entry}'))`,
    { eval: true },
  );
  const ended = new Promise((resolve) => thread.on('exit', resolve));
  const realTimeout = setTimeout;
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const outcome = await lyingNode(storedCode('(loop (br 0))')).dryRun(
    call(chain, payer, contract, 'run'),
    (onMessage) => {
      thread.on('message', onMessage);
      function post(message) {
        thread.postMessage(message);
        if (message.answers?.[0].value?.ContractWasm)
          realTimeout(() => vi.advanceTimersByTime(TIME_LIMIT_MS), 500);
      }
      return { post, end: () => thread.terminate() };
    },
  );
  expect(outcome).toMatchObject({ status: 'unknown', reason: 'It did not finish within 20 seconds.' });
  await ended;
});

test('a runner that dies gives an unknown outcome', async () => {
  const outcome = await fakeNode(chain).dryRun(call(chain, payer, contract, 'run'), (_, crash) => ({
    post: crash,
    end() {},
  }));
  expect(outcome).toMatchObject({ status: 'unknown', reason: 'The code could not be run to its end.' });
});

test('memory stops growing at the network’s limit', async () => {
  const body =
    '(loop (br_if 0 (i32.ge_s (memory.grow (i32.const 1)) (i32.const 0)))) (call $revert (i32.add (memory.size) (i32.const 65536)))';
  const bomb = compileWat(
    `(module (import "env" "casper_revert" (func $revert (param i32))) (memory 1) (func (export "call") ${body}))`,
  );
  expect((await chain.dryRun(request(bomb))).error).toBe('User error: 64');
});

test.each([
  ['recursion with no limiter', storedCode('(call 0)'), /more stack/],
  ['a memory of its own', storedCode('nop', '(memory 60000)'), /no network would have stored/],
  [
    'a huge memory',
    storedCode('nop', '(import "env" "memory" (memory 60000))'),
    /no network would have stored/,
  ],
  [
    'a table with no bound',
    storedCode('nop', '(import "env" "memory" (memory 1 1)) (table 1 funcref)'),
    /no network would have stored/,
  ],
  [
    'a host function from a later release',
    storedCode('nop', '(import "env" "casper_next" (func)) (import "env" "memory" (memory 1 1))'),
    /casper_next/,
  ],
  ['no module at all', 'c0ffee', /no network would have stored/],
])('stored code with %s is unknown', async (_, bytes, reason) => {
  const outcome = await lyingNode(bytes).dryRun(call(chain, payer, contract, 'run'));
  expect(outcome).toMatchObject({ status: 'unknown', reason: expect.stringMatching(reason) });
});

test.each([
  ['writes', (code) => code.host('new_uref', code.room(), typed(cl.u8(1))), /writes more/],
  [
    'written bytes',
    (code) => code.host('new_uref', code.room(), typed(cl.bytes('00'.repeat(60_000)))),
    /writes more/,
  ],
])('where a chainspec makes storage free, %s are still capped', async (_, calls, reason) => {
  const free = chainspecText().replace(/gas_per_byte = \d+/, 'gas_per_byte = 0');
  const node = fakeNode(chain, (asked) => chain.answer(asked, free));
  expect((await node.dryRun(request(forever(calls), 800))).reason).toMatch(reason);
});

test('any damage to a module gives an outcome with a cause', async () => {
  const sound = Buffer.from(
    sessionCode((code) => [code.host('has_key', cl.string('a').bytes), '(block (br_if 0 (i32.const 1)))']),
    'hex',
  );
  const statuses = new Set();
  const edits = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(edits, async (changes) => {
      const damaged = Buffer.from(sound);
      for (const [at, byte] of changes) damaged[at] = byte;
      const { status, reason = '' } = await chain.dryRun(request(damaged.toString('hex')));
      statuses.add(status);
      expect(reason).not.toMatch(/unexpected/);
    }),
    { seed: 11, numRuns: 400 },
  );
  expect([...statuses]).toEqual(expect.arrayContaining(['fails', 'unknown']));
});
