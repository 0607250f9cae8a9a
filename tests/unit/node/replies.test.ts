import { Ajv } from 'ajv';
import { parse, stringify } from 'smol-toml';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { mainnetRules } from '../../../src/demo/node/chainspec.ts';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { checkNode } from '../../../src/metadata/index.ts';
import { resolveContract } from '../../../src/metadata/resolve/contract.ts';
import { rulesOf } from '../../../src/node/chain-rules.ts';
import { ChainState } from '../../../src/node/chain-state.ts';
import { askEndings, Chainspecs, FetchPool, NodeClient } from '../../../src/node/index.ts';
import { hasVectors, readVector } from '../../support/vectors.ts';
import {
  aboutAccounts,
  call,
  HARBOUR,
  memoryCache,
  never,
  PAYER,
  useSampleWorld,
} from '../metadata/support.ts';

const recorded = (name) => JSON.parse(readVector(`node/${name}.json`));
const HASH = 'ab'.repeat(32);
const failing = (code) => ({ error: { code, message: 'No.' } });

/** A node that answers by a key's prefix or by method, from recorded replies. */
function replaying(replies) {
  const table = {
    info_get_status: 'get_status',
    chain_get_state_root_hash: 'get_root_state_hash',
    ...replies,
  };
  return new ChainState(new URL('https://node.example'), async ({ body }) => {
    const { method, params } = JSON.parse(body);
    const reply = table[params?.key] ?? table[method];
    return Buffer.from(JSON.stringify(typeof reply === 'string' ? recorded(reply) : reply));
  });
}

describe.skipIf(!hasVectors)('the node’s own schema', () => {
  const world = useSampleWorld();

  it('accepts each of our requests, and each reply of the sample node', async () => {
    const { methods, components } = recorded('rpc_schema');
    const ajv = new Ajv({ strict: false, validateFormats: false });
    ajv.addSchema({ components }, 'rpc');
    const compile = (schema) => ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"rpc#/')));
    const exchanges = [];
    world.environment.fetch = async (url, init) => {
      const response = await world.sampleFetch(url, init);
      if (init.body) exchanges.push([JSON.parse(init.body), await response.clone().json()]);
      return response;
    };
    const { kelp, shells, boats, tackle, charts } = SAMPLE_CONTRACTS;
    const standards = {
      'CEP-18': kelp,
      'CEP-47': shells,
      'CEP-78': boats,
      'CEP-85': tackle,
      'CEP-95': charts,
    };
    for (const [standard, contract] of Object.entries(standards))
      await world.look(call(contract, standard, ['1']));
    await world.look({ ...call({ contractHash: HASH }), ...aboutAccounts(HARBOUR, PAYER) });
    const transaction = methods.find(({ name }) => name === 'info_get_deploy').examples[0].result.value
      .deploy;
    world.node.chain.endings.set(HASH, { format: 'Deploy', transaction, error: 'User error: 1' });
    await askEndings(
      { chainName: SAMPLE_CHAIN, nodeUrl: world.node.nodeUrl },
      [{ hash: HASH }],
      world.environment,
    );
    const client = new NodeClient(
      new URL(world.node.nodeUrl),
      new FetchPool(world.environment).fetcher(never(), 1),
    );
    await client.call({ method: 'chain_get_block', reply: z.unknown() });
    await checkNode(world.node.nodeUrl, world.environment);

    const names = new Set(exchanges.map(([request]) => request.method));
    expect(names.size).toBe(10);
    for (const { name, params, result } of methods.filter((method) => names.has(method.name))) {
      const validParams = compile({
        type: 'object',
        properties: Object.fromEntries(params.map((param) => [param.name, param.schema])),
        required: params.filter((param) => param.required).map((param) => param.name),
        additionalProperties: false,
      });
      const validResult = compile(result.schema);
      for (const [request, reply] of exchanges.filter(([{ method }]) => method === name)) {
        expect(validParams(request.params ?? {}), `${name}: ${ajv.errorsText(validParams.errors)}`).toBe(
          true,
        );
        if (name.startsWith('query')) expect(request.params.state_identifier.StateRootHash).toHaveLength(64);
        // The schema nests each entry point under its name, which a real node does not.
        const contract = reply.result?.stored_value?.Contract;
        if (contract)
          contract.entry_points = contract.entry_points.map((entry_point) => ({
            name: entry_point.name,
            entry_point,
          }));
        if (reply.error) expect([-32003, -32014, -32020]).toContain(reply.error.code);
        else expect(validResult(reply.result), `${name}: ${ajv.errorsText(validResult.errors)}`).toBe(true);
      }
    }
  });
});

describe.skipIf(!hasVectors)('recorded replies', () => {
  const contractReply = () => ({ result: { stored_value: { Contract: recorded('contract_example') } } });
  const latest = { kind: 'package-hash', hash: HASH, version: null, protocolMajor: null };

  it('gives the status, the state root, a balance and a dictionary item', async () => {
    const chain = replaying({
      query_balance: 'query_balance',
      state_get_dictionary_item: 'get_dictionary_item_ui64',
    });
    expect(await chain.status()).toMatchObject({ apiVersion: '2.0.0', chainName: 'dev-net' });
    expect(await chain.stateRoot()).toMatch(/^78e2e5dc/);
    expect(await chain.balance(HASH)).toBe((10n ** 33n).toString());
    const contract = { namedKeys: new Map([['items', `uref-${HASH}-007`]]) };
    expect(await chain.dictionaryItem(contract, 'items', 'a')).toEqual({ kind: 'integer', value: 1n });
  });

  it.each([
    ['1.x', () => recorded('contract_package_v1')],
    ['2.0', () => recorded('contract_package_v2')],
  ])('resolves a package of %s, with its disabled versions', async (_version, reply) => {
    const chain = replaying({ [`hash-${HASH}`]: reply(), query_global_state: contractReply() });
    const { facts } = await resolveContract(latest, {}, chain);
    expect(facts).toMatchObject({
      contractHash: expect.stringMatching(/^52809f51/),
      version: 3,
      upgradable: true,
    });
    await expect(resolveContract({ ...latest, version: 2 }, {}, chain)).rejects.toThrow(/disabled/);
  });

  it('reads a package of protocol 2, and a 1.x contract', async () => {
    const stored_value = recorded('get-package-result-contract-package-v200').result.package;
    const { versions } = await replaying({ query_global_state: { result: { stored_value } } }).package(HASH);
    expect(versions).toMatchObject([{ protocolMajor: 2, version: 1, disabled: false }]);
    const contract = await replaying({ query_global_state: contractReply() }).contract(HASH);
    expect(contract.packageHash).toMatch(/^998af682/);
    expect(contract.namedKeys.get('balances')).toMatch(/^uref-cf344a8d/);
  });

  it('resolves a package and a contract that are entities', async () => {
    const chain = replaying({
      [`package-${HASH}`]: 'query_global_state_package',
      query_global_state: failing(-32003),
      state_get_entity: 'state_get_entity_contract_example',
    });
    const { facts, stored } = await resolveContract(latest, {}, chain);
    expect(facts).toMatchObject({ contractHash: expect.stringMatching(/^a5cf5917/), version: 1 });
    expect(stored.namedKeys.get('balances')).toMatch(/^uref-96cd0453/);
  });

  it.each([
    ['a 1.x contract', () => ({ query_global_state: contractReply() }), 'token_ids', 'List<U256>'],
    [
      'an entity',
      () => ({ query_global_state: failing(-32003), state_get_entity: 'state_get_entity_contract_example' }),
      'amount',
      'U256',
    ],
  ])('reads the entry points of %s', async (_what, replies, name, type) => {
    const called = async (entryPoint) =>
      (await resolveContract({ kind: 'contract-hash', hash: HASH }, { entryPoint }, replaying(replies())))
        .facts.entryPoint;
    expect(await called('approve')).toEqual({
      runsAs: 'contract',
      access: 'public',
      parameters: [
        { name: 'spender', type: 'Key' },
        { name, type },
      ],
    });
    expect(await called('Approve')).toBeNull();
  });

  it('reads the rules of the production chainspec', async () => {
    const chainspec_bytes = Buffer.from(readVector('node/chainspec-2.2.2.toml')).toString('hex');
    const { client } = replaying({
      info_get_chainspec: { result: { chainspec_bytes: { chainspec_bytes } } },
    });
    const rules = rulesOf(await new Chainspecs({ cache: memoryCache(), now: () => 0 }).get(client, '2.0.0'));
    expect(rules).toMatchObject({
      minTransfer: '2500000000',
      maxTtlMs: 7_200_000,
      maxDelegation: '1000000000000000000',
    });
    const sample = rulesOf(parse(stringify(mainnetRules('casper')), { integersAsBigInt: true }));
    expect(sample).toEqual(rules);
  });

  const asAccountInfo = (name) => ({ result: { account: recorded(name).result.stored_value.Account } });

  it.each([
    ['e94daaff', () => 'get_account_info'],
    ['e94daaff', () => asAccountInfo('query_global_state_v2')],
    ['bf06bdb1', () => asAccountInfo('get_state_item_account')],
    ['65a3d531', () => failing(-32021)],
  ])('reads the keys of account %s (%#)', async (start, reply) => {
    const chain = replaying({
      state_get_account_info: reply(),
      state_get_entity: 'state_get_entity_account_example',
    });
    expect((await chain.account(HASH)).keys).toEqual({
      weights: [{ accountHash: expect.stringMatching(`^${start}`), weight: 1 }],
      deploymentThreshold: 1,
      keyManagementThreshold: 1,
    });
  });

  it('tells an error and an unreadable answer from an absence', async () => {
    const balance = (reply) => replaying({ query_balance: reply }).balance(HASH);
    expect(await balance(failing(-32026))).toBeUndefined();
    await expect(balance(failing(-32018))).rejects.toThrow('node.example answered with error -32018: “No.”');
    await expect(balance({ result: { balance: '-1' } })).rejects.toThrow(/could not be read/);
  });
});
