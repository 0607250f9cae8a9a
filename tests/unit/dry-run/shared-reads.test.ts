// What one request's readers share, and what is kept for the next request.
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { GALLERY } from '../../../src/demo/gallery/index.ts';
import { startSampleNode } from '../../../src/demo/node/index.ts';
import { answerRpc } from '../../../src/demo/node/rpc.ts';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { DryRuns, drive } from '../../../src/dry-run/index.ts';
import { Lookups } from '../../../src/metadata/index.ts';
import { readsFrom, SharedReads } from '../../../src/node/shared-reads.ts';
import { subjectsOf } from '../../../src/review/index.ts';
import { newKey } from '../../support/keys.ts';
import { inProcess } from './fake-node.ts';

const [NODE, OTHER_NODE] = ['https://node.test/rpc', 'https://other.test/rpc'];
const { publicKey } = newKey();
const transaction = readTransaction(GALLERY.find(({ id }) => id === 'token-transfer').build(publicKey).json);

const sample = await startSampleNode();
sample.adopt(publicKey);
afterAll(() => sample.close());
afterEach(() => void vi.restoreAllMocks());

function store() {
  const values = new Map();
  return {
    values,
    get: async (key) => values.get(key),
    set: async (key, value) => void values.set(key, value),
  };
}

/** One request in a worker that has just woken. `tamper` may change a reply, or give a `Response`. */
async function request({
  nodeUrl = NODE,
  kept = store(),
  needed = undefined,
  tamper = (_call, reply) => reply,
} = {}) {
  const calls = [];
  async function fetch(_url, { body }) {
    const [call, honest] = [JSON.parse(body), answerRpc(body, sample.chain)];
    calls.push({ ...call, body, isCode: honest.result?.stored_value?.ContractWasm !== undefined });
    const reply = tamper(call, honest);
    return reply instanceof Response ? reply : Response.json(reply);
  }
  const environment = { fetch, now: Date.now, cache: store() };
  const network = { nodeUrl, chainName: SAMPLE_CHAIN };
  const reads = readsFrom(network, Promise.resolve(needed), environment, new AbortController().signal);
  for (let seen = -1; seen < calls.length; await new Promise((resolve) => setTimeout(resolve, 20)))
    seen = calls.length;
  const early = calls.length;
  const subjects = subjectsOf({ kind: 'transaction', transaction }, { now: Date.now() });
  const options = { network, scope: 'node-only', language: 'en' };
  const [facts, outcome] = await Promise.all([
    new Lookups(environment).start(subjects, options, () => {}, { reads }).settled(),
    drive(new DryRuns(environment).begin(transaction, { nodeUrl, kept, reads }), inProcess),
  ]);
  return { facts, outcome, calls, later: calls.slice(early), needed: reads.needed() };
}

const isFor = (hash) => (call) => call.params?.key === `hash-${hash}`;

test('the look-ups and the dry run read one block, and nothing twice', async () => {
  const { facts, outcome, calls } = await request();
  expect([facts.token.value.symbol, outcome.status]).toEqual(['KELP', 'succeeds']);
  expect(
    calls
      .filter(({ params }) => !params)
      .map(({ method }) => method)
      .sort(),
  ).toEqual(['chain_get_block', 'info_get_chainspec', 'info_get_status']);
  const keys = calls.flatMap(({ params }) => params?.key?.replace(/^(uref-.{64}).*/, '$1') ?? []);
  expect(keys).toEqual([...new Set(keys)]);
});

test('a like request is read ahead at the new root, and only code is not fetched again', async () => {
  const kept = store();
  const first = await request({ kept });
  expect(first.calls.filter(({ isCode }) => isCode)).toHaveLength(1);
  const root = 'ee'.repeat(32);
  const tamper = (_call, reply) =>
    JSON.parse(JSON.stringify(reply).replaceAll(first.outcome.block.stateRootHash, root));
  const again = await request({ kept, needed: first.needed, tamper });
  expect(again.outcome.changes).toEqual(first.outcome.changes);
  expect(again.calls.filter(({ isCode }) => isCode)).toEqual([]);
  for (const hash of [SAMPLE_CONTRACTS.kelp.contractHash, SAMPLE_CONTRACTS.kelp.packageHash]) {
    expect(again.calls.find(isFor(hash)).params.state_identifier).toEqual({ StateRootHash: root });
    expect(again.later.find(isFor(hash))).toBeUndefined();
  }
});

test('a record that also poses as code is not kept as a record', async () => {
  const kept = store();
  const tamper = (_call, reply) =>
    reply.result?.stored_value
      ? { result: { stored_value: { ContractWasm: { bytes: '' }, ...reply.result.stored_value } } }
      : reply;
  await request({ kept, tamper });
  expect(JSON.stringify([...kept.values.values()])).not.toMatch(/named_keys|versions|cl_type/);
});

test('one node’s code and keys never serve for another', async () => {
  const kept = store();
  const tamper = (_call, reply) =>
    reply.result?.stored_value?.ContractWasm
      ? { result: { stored_value: { ContractWasm: { bytes: '00' } } } }
      : reply;
  expect((await request({ kept, tamper })).outcome.status).toBe('unknown');
  expect((await request({ kept, nodeUrl: OTHER_NODE })).outcome.status).toBe('succeeds');
});

test('nothing is read ahead from a node of another chain', async () => {
  const { needed } = await request();
  const tamper = ({ method }, reply) =>
    method === 'info_get_status' ? { result: { ...reply.result, chainspec_name: 'elsewhere' } } : reply;
  const { calls, later } = await request({ needed, tamper });
  expect(calls.slice(0, -later.length).filter(({ params }) => params)).toEqual([]);
});

test('a read that failed ahead is made again, so the run blames nobody for it', async () => {
  const { needed } = await request();
  const failed = new Set();
  const tamper = (call, reply) => {
    if (!isFor(SAMPLE_CONTRACTS.kelp.contractHash)(call) || failed.size > 0) return reply;
    failed.add(call);
    return new Response('', { status: 500 });
  };
  const { facts, outcome } = await request({ needed, tamper });
  expect([failed.size, facts.contract.status, outcome.status]).toEqual([1, 'found', 'succeeds']);
});

test('a reader keeps its own cap, node and deadline', async () => {
  const reads = new SharedReads(new URL(NODE));
  const ask = { url: NODE, body: '{}', maxBytes: 8 };
  const [theirs, own] = [new Uint8Array(8), new Uint8Array(1)];
  await reads.through(async () => theirs)(ask);
  const read = reads.through(async () => own);
  expect(await read(ask)).toBe(theirs);
  expect(await read({ ...ask, maxBytes: 7 })).toBe(own);
  expect(await read({ ...ask, url: OTHER_NODE })).toBe(own);

  const hanging = { ...ask, body: '[]' };
  void reads.through(() => new Promise(() => {}))(hanging);
  vi.spyOn(AbortSignal, 'timeout').mockReturnValue(AbortSignal.abort());
  await expect(reads.forLookups(async () => own)(hanging)).rejects.toThrow(
    'node.test did not answer in time',
  );
});
