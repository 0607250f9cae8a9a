import { describe, expect, test } from 'vitest';
import { MAX_READS, MAX_READS_PER_SECOND } from '../../../src/dry-run/limits.ts';
import { Pace } from '../../../src/dry-run/trusted/paced-fetcher.ts';
import { Recent } from '../../../src/dry-run/trusted/recent.ts';
import { call } from '../../chain/dry-run/scenarios/programs.ts';
import { cspr } from '../../chain/support/accounts.ts';
import { newValidator, stakeArgs, transferSession } from '../../chain/support/native.ts';
import { installCep18 } from '../../chain/support/tokens.ts';
import { cl, session } from '../../support/requests.ts';
import { fakeNode } from './fake-node.ts';
import { chainspecText, MemoryChain } from './memory-chain.ts';

const chain = new MemoryChain();
const [payer, payee] = [await chain.fundedAccount(), await chain.fundedAccount()];
const token = await installCep18(chain, payer, { supply: 5000n });
const args = { recipient: cl.accountKey(payee.accountHash), amount: cl.u256(1204) };
const tokenTransfer = chain.deploy(payer, session.packageByHash(token.packageHash, null, 'transfer', args));
const transfer = (options = {}) => chain.deploy(payer, transferSession(payee, cspr(3)), options);
const codeKey = `hash-${(await chain.read(`hash-${token.contractHash}`)).Contract.contract_wasm_hash.slice(-64)}`;
const UNKNOWN = { status: 'unknown', changes: [] };

test('transfers and staking get their outcome from the first step, with no runner', async () => {
  const staking = stakeArgs(payer, await newValidator(chain), cspr(600));
  const { auction } = await chain.systemContracts();
  for (const [request, amount] of [
    [transfer(), '-3000000000'],
    [chain.transactionV1(payer, 'Native', 'Delegate', staking), '-600000000000'],
    [call(chain, payer, { contractHash: auction }, 'delegate', staking), '-600000000000'],
  ]) {
    const { outcome } = await fakeNode(chain).begin(request).start();
    expect(outcome).toMatchObject({ status: 'succeeds', block: { height: 7 } });
    expect(outcome.changes.at(-1)).toMatchObject({ kind: 'cspr', amount });
  }
});

test('a token transfer takes 4 round trips, and a repeat 2 with no code or chainspec fetched', async () => {
  let [waiting, rounds] = [[], 0];
  const node = fakeNode(chain, () => new Promise((answer) => waiting.push(answer)));
  async function roundsFor(request) {
    let outcome: unknown;
    node.dryRun(request).then((result) => {
      outcome = result;
    });
    for (rounds = 0; !outcome; ) {
      for (let turn = 0; turn < 60; turn++) await new Promise((resolve) => setImmediate(resolve));
      if (waiting.length > 0 && !outcome) rounds++;
      for (const answer of waiting.splice(0)) answer();
    }
    expect(outcome).toMatchObject({ status: 'succeeds', changes: [{ amount: '-1204', held: '5000' }] });
    return rounds;
  }
  expect(await roundsFor(tokenTransfer)).toBe(4);
  node.calls.length = 0;
  expect(await roundsFor(tokenTransfer)).toBe(2);
  expect(node.keys()).not.toContain(codeKey);
  expect(new Set(node.calls.map(({ method }) => method))).toEqual(
    new Set(['chain_get_block', 'query_global_state']),
  );
  expect(JSON.stringify(node.calls)).not.toContain(tokenTransfer.hash);
});

describe('is unknown, never a failure,', () => {
  test.each([
    [{ enable_addressable_entity: true }, /addressable entities/],
    [{ pricing_handling: { type: 'fixed' } }, /fixed prices/],
    [{ fee_handling: { type: 'no_fee' } }, /holds/],
    [{ administrators: [{ public_key: payer.publicKey }] }, /administrators/],
    [{ allow_unrestricted_transfers: false }, /restricted transfers/],
    [{ strict_argument_checking: true }, /strict/],
    [{ max_runtime_call_stack_height: 1000 }, /past its limits/],
    [{ minimum_block_time: 'soon' }, /lacks a setting/],
  ])('on a network with %o', async (core, reason) => {
    const node = fakeNode(chain, (asked) => chain.answer(asked, chainspecText(core)));
    expect(await node.dryRun(transfer())).toMatchObject({
      ...UNKNOWN,
      reason: expect.stringMatching(reason),
    });
  });

  test('for custom payment and other pricing, with nothing asked of the node', async () => {
    const node = fakeNode(chain);
    const fixed = { Fixed: { gas_price_tolerance: 1, additional_computation_factor: 0 } };
    expect((await node.dryRun(transfer({ payment: session.wasm('00') }))).reason).toMatch(/code of its own/);
    expect(
      (await node.dryRun(chain.transactionV1(payer, 'Native', 'Transfer', {}, { pricing: fixed }))).reason,
    ).toMatch(/fixed/);
    expect(node.calls).toEqual([]);
  });

  test('for another network’s transaction, and on protocol 1', async () => {
    expect((await fakeNode(chain).dryRun(transfer({ chain: 'casper' }))).reason).toMatch(
      /not this transaction’s network/,
    );
    const old = fakeNode(chain, ({ method }, { result }) => {
      if (method !== 'chain_get_block') return { error: { code: -32601, message: 'Method not found' } };
      const { hash, header } = result.block_with_signatures.block.Version2;
      return { result: { block: { hash, header: { ...header, protocol_version: '1.5.8' } } } };
    });
    expect(await old.dryRun(transfer())).toMatchObject({
      ...UNKNOWN,
      reason: expect.stringMatching(/protocol 1.5.8/),
    });
  });

  const value = (stored_value) => ({ result: { stored_value } });
  const FAULTS = {
    'an error other than “absent”': () => ({ error: { code: -32603, message: 'Internal error' } }),
    'a missing state root': () => ({ error: { code: -32012, message: 'No such state root' } }),
    'HTTP 500': () => new Response('', { status: 500 }),
    'a page of HTML': () => new Response('<html>'),
    'a misshapen value': () => value({ CLValue: { cl_type: 'U256', bytes: 'xyz' } }),
    'two values in one': () => value({ CLValue: cl.u8(1), Account: {} }),
    'a reply over the limit': () => value({ CLValue: cl.bytes('00'.repeat(2.1e6)) }),
  };
  test.each(Object.keys(FAULTS))('when any value that it needs is answered with %s', async (fault) => {
    const prefixes = [
      'account-hash',
      'system',
      'balance',
      'dictionary',
      `hash-${token.packageHash}`,
      codeKey,
    ];
    // Side by side, since a missing state root is asked for again after waits.
    await Promise.all(
      prefixes.map(async (prefix) => {
        const node = fakeNode(chain, ({ params }) =>
          params?.key.startsWith(prefix) ? FAULTS[fault]() : undefined,
        );
        expect(await node.dryRun(tokenTransfer), prefix).toMatchObject(UNKNOWN);
      }),
    );
  });
});

test('a fault in a read that was only a guess changes nothing', async () => {
  const supply = (await chain.read(`hash-${token.contractHash}`)).Contract.named_keys.find(
    ({ name }) => name === 'total_supply',
  );
  const key = supply.key.replace(/7$/, '0');
  const node = fakeNode(chain, ({ params }) =>
    params?.key === key ? new Response('', { status: 500 }) : undefined,
  );
  expect((await node.dryRun(tokenTransfer)).status).toBe('succeeds');
  expect(node.keys()).toContain(key);
});

test('a read is tried again when the node says to slow down', async () => {
  const refusals = [
    new Response('', { status: 429 }),
    { error: { code: -32018, message: 'request was throttled' } },
  ];
  const node = fakeNode(chain, ({ params }) => params?.key && refusals.pop());
  expect((await node.dryRun(transfer())).status).toBe('succeeds');
  expect(refusals).toEqual([]);
});

describe('a runner that has been taken over', () => {
  const keys = (count) =>
    Array.from({ length: count }, (_, index) => `hash-${String(index).padStart(64, '0')}`);
  async function started(node = fakeNode(chain)) {
    const run = node.begin(tokenTransfer);
    expect((await run.start()).send.type).toBe('job');
    return run;
  }

  test.each([
    { type: 'read', keys: ['https://example.com/'] },
    { type: 'read', keys: keys(MAX_READS + 1) },
    { type: 'outcome', used: [], outcome: { status: 'safe', changes: [], unexplained: [] } },
    {
      type: 'outcome',
      used: [],
      outcome: { status: 'fails', reason: 'x'.repeat(5000), changes: [], unexplained: [] },
    },
    null,
  ])('is ended by a message that is not in the protocol (%#)', async (message) => {
    expect((await (await started()).receive(message)).outcome).toMatchObject(UNKNOWN);
  });

  test('cannot name another block, nor replace an outcome', async () => {
    const run = await started();
    const outcome = {
      status: 'fails',
      changes: [],
      unexplained: [],
      block: { height: 1, stateRootHash: '00'.repeat(32) },
    };
    expect((await run.receive({ type: 'outcome', used: [], outcome })).outcome.block.height).toBe(7);
    const second = await run.receive({
      type: 'outcome',
      used: [],
      outcome: { ...outcome, status: 'succeeds' },
    });
    expect(second.outcome.status).toBe('fails');
  });

  test('is held to the cap on reads', async () => {
    const node = fakeNode(chain);
    const run = await started(node);
    expect((await run.receive({ type: 'read', keys: keys(10) })).send.answers).toHaveLength(10);
    expect((await run.receive({ type: 'read', keys: keys(MAX_READS) })).outcome.reason).toMatch(/300 reads/);
    expect(node.calls.length).toBeLessThan(20);
  });

  test('is held to the cap on bytes', async () => {
    const large = JSON.stringify({ result: { stored_value: { RawBytes: '0'.repeat(4e6) } } });
    const run = await started(
      fakeNode(chain, ({ params }) =>
        params?.key.startsWith('hash-0000') ? new Response(large) : undefined,
      ),
    );
    expect((await run.receive({ type: 'read', keys: keys(9) })).outcome.reason).toMatch(/32 MiB/);
  });

  test('gets nothing more once the run is stopped', async () => {
    const node = fakeNode(chain);
    const run = await started(node);
    run.stop('Closed.');
    expect((await run.receive({ type: 'read', keys: keys(1) })).outcome.reason).toBe('Closed.');
    expect(node.keys()).not.toContain(keys(1)[0]);
  });
});

test('requests past the rate wait for the next second', async () => {
  const pace = new Pace();
  let gone = 0;
  const turns = Array.from({ length: MAX_READS_PER_SECOND + 5 }, () => pace.turn().then(() => gone++));
  await turns[MAX_READS_PER_SECOND - 1];
  expect(gone).toBe(MAX_READS_PER_SECOND);
  await Promise.all(turns);
});

test('the cache drops what was used longest ago', () => {
  const cache = new Recent(10);
  for (const key of ['a', 'b']) cache.set(key, key, 4);
  cache.get('a');
  cache.set('c', 'c', 4);
  expect(['a', 'b', 'c'].map((key) => cache.get(key))).toEqual(['a', undefined, 'c']);
});
