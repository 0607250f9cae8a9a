import { describe, expect, it } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { cl, setDelegation } from '../../../src/demo/node/index.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN, SAMPLE_CONTRACTS, SAMPLE_MINT } from '../../../src/demo/world.ts';
import { tokensIn, validatorsIn } from '../../../src/metadata/index.ts';
import { missingFacts } from '../../../src/model/fact-notes.ts';
import { call, HARBOUR, PAYER, useSampleWorld } from './support.ts';

const world = useSampleWorld();
const { kelp, pearl, boats, exchange } = SAMPLE_CONTRACTS;
const { harbourStake, lighthouseNode, impostor, friend } = SAMPLE_ACCOUNTS;
const payer = { accountHash: PAYER };
const asked = (text) => world.node.requests.filter((line) => line.includes(text)).length;

describe('the called entry point', () => {
  const entry = { name: 'go', args: [], access: 'Public', entry_point_type: 'Called' };
  const among = async (...entryPoints) => {
    world.node.chain.contract(kelp).entryPoints = entryPoints;
    return (await world.look({ ...call(kelp), entryPoint: 'go' })).contract.value.entryPoint;
  };

  it.each([
    ['Caller', 'account'],
    ['Session', 'account'],
    ['Called', 'contract'],
    ['Contract', 'contract'],
    ['Factory', 'contract'],
  ])('of type %s runs as the %s', async (entry_point_type, runsAs) => {
    expect(await among({ ...entry, entry_point_type })).toMatchObject({
      runsAs,
      access: 'public',
      parameters: [],
    });
  });

  it('is found in each form of list, whatever lies beside it', async () => {
    const odd = { name: 'odd', entry_point_type: 7 };
    const guarded = {
      ...entry,
      access: { Groups: ['admin'] },
      args: [{ name: 'to\u202E', cl_type: { Option: 'Key' } }],
    };
    for (const listed of [guarded, { V1CasperVm: guarded }, { name: 'go', entry_point: guarded }]) {
      expect(await among(odd, listed)).toEqual({
        runsAs: 'contract',
        access: 'groups',
        parameters: [{ name: 'to⟨U+202E⟩', type: 'Option<Key>' }],
      });
    }
  });

  it('cannot hide behind a harmless namesake', async () => {
    expect((await among(entry, { ...entry, entry_point_type: 'Caller' }, entry)).runsAs).toBe('account');
  });

  it('is missing only when a list that can be read lacks it', async () => {
    expect(await among({ ...entry, name: 'stop' })).toBeNull();
    expect(await among()).toBeUndefined();
    expect(await among({ ...entry, entry_point_type: 'Other' })).toBeUndefined();
  });
});

describe('the chain', () => {
  it('gives its rules and its system contracts', async () => {
    const { rules, system } = await world.look(call(kelp));
    expect(rules.value).toMatchObject({
      minTransfer: '2500000000',
      transferGas: '100000000',
      maxTtlMs: 7_200_000,
      lanes: { auction: { id: 1, maxBytes: 3096, maxArgumentBytes: 2048, maxGas: '2500000000' } },
    });
    expect(system.value).toEqual({
      mint: SAMPLE_MINT,
      auction: KNOWN_CHAINS.get(SAMPLE_CHAIN).auctionContract,
    });
  });

  const editingReplies = (method, edit) => {
    world.environment.fetch = async (url, init) => {
      const reply = await (await world.sampleFetch(url, init)).json();
      if (init.body.includes(method)) edit(reply.result);
      return Response.json(reply);
    };
  };

  it('is asked for its chainspec again only after an upgrade, or an hour', async () => {
    await world.look({ payer });
    await world.look({ payer });
    expect(asked('info_get_chainspec')).toBe(1);
    editingReplies('info_get_status', (status) => Object.assign(status, { protocol_version: '2.1.0' }));
    await world.look({ payer });
    await world.look({ payer });
    expect(asked('info_get_chainspec')).toBe(2);
    world.time += 61 * 60_000;
    await world.look({ payer });
    expect(asked('info_get_chainspec')).toBe(3);
  });

  it.each([
    ['[core]\nera_duration = 5', /not in the form of protocol 2/],
    ['= nonsense', /chainspec of .* could not be read/],
    [`a = ${'['.repeat(30_000)}`, /chainspec of .* could not be read/],
    [`# ${'x'.repeat(70_000)}`, /could not be read/],
  ])('has no rules guessed from a chainspec that is odd (%#)', async (toml, reason) => {
    editingReplies('info_get_chainspec', (result) => {
      result.chainspec_bytes = { chainspec_bytes: Buffer.from(toml).toString('hex') };
    });
    const facts = await world.look({ payer });
    expect(facts.rules.reason).toMatch(reason);
    expect(facts.balance.status).toBe('found');
    expect(missingFacts(facts)).toEqual([expect.stringMatching(/^The network’s rules unavailable/)]);
  });
});

describe('bids', () => {
  const delegator = { kind: 'account', hash: PAYER };

  it('are read with the stake that the delegator has there', async () => {
    setDelegation(world.node.chain, harbourStake, PAYER, 777n);
    const { bids } = await world.look({
      staking: { validators: [harbourStake, impostor, friend], delegator },
    });
    expect(bids[harbourStake].value).toEqual({
      active: true,
      commission: 5,
      stake: '2000000000000000',
      minDelegation: '500000000000',
      maxDelegation: '1000000000000000000',
      delegated: '777',
    });
    expect(bids[impostor].value).toMatchObject({ active: false, commission: 100, delegated: '0' });
    expect(bids[friend]).toEqual({ status: 'none' });
  });

  it('find a purse’s stake under its own tag, and take a bid that has moved as none', async () => {
    const { state } = world.node.chain;
    state.set(`bid-addr-03${HARBOUR}${PAYER}`, { BidKind: { Delegator: { staked_amount: '9' } } });
    const staking = { validators: [harbourStake], delegator: { kind: 'purse', hash: PAYER } };
    expect((await world.look({ staking })).bids[harbourStake].value.delegated).toBe('9');
    state.set(`bid-addr-01${HARBOUR}`, { BidKind: { Bridge: { new_validator_public_key: lighthouseNode } } });
    expect((await world.look({ staking })).bids[harbourStake]).toEqual({ status: 'none' });
  });
});

describe('further tokens', () => {
  it('are found by either hash, and nothing that they point to is fetched', async () => {
    const unknown = '99'.repeat(32);
    const { tokens } = await world.look({
      tokens: [kelp.packageHash, boats.contractHash, unknown, '__proto__'],
    });
    expect(tokens[kelp.packageHash].value).toMatchObject({
      symbol: 'KELP',
      decimals: 6,
      contractHash: kelp.contractHash,
    });
    expect(tokens[boats.contractHash].value).toMatchObject({
      name: 'Harbour Boats',
      packageHash: boats.packageHash,
    });
    expect(tokens[unknown]).toEqual({ status: 'none' });
    expect(Object.keys(tokens)).toHaveLength(3);
    expect(world.siteRequests()).toEqual([]);
  });

  it('are added from an outcome, each once, even when the request has used its look-ups', async () => {
    const accounts = Array.from({ length: 10 }, (_, index) => ({ accountHash: String(index).repeat(64) }));
    const run = world.start({ ...call(boats, 'CEP-78', ['1', '2', '3', '4', '5']), accounts });
    await run.settled();
    expect(world.node.requests).toHaveLength(40);
    const inPearl = { contract: pearl.contractHash, package: pearl.packageHash };
    const hashes = tokensIn({
      changes: [
        { kind: 'cspr', amount: '1' },
        { kind: 'token', amount: '1', parties: [], ...inPearl },
        { kind: 'allowance', amount: '0', before: '1', ...inPearl },
      ],
      atExpiry: {
        changes: [{ kind: 'install', contract: exchange.contractHash, package: exchange.packageHash }],
      },
    });
    expect(hashes).toEqual([pearl.contractHash]);
    void run.addTokens(hashes);
    expect(run.facts().tokens).toEqual({ [pearl.contractHash]: { status: 'pending' } });
    expect((await run.settled()).tokens[pearl.contractHash].value).toMatchObject({
      symbol: 'PEARL',
      decimals: 2,
    });
  });

  it('are bounded in number and length, and not asked of another chain’s node', async () => {
    world.node.chain.setValues(kelp, { symbol: cl.string('K'.repeat(5000)) });
    const many = Array.from({ length: 500 }, (_, index) => index.toString(16).padStart(64, '0'));
    const { tokens } = await world.look({ tokens: [kelp.contractHash, ...many] });
    expect(tokens[kelp.contractHash].value.symbol).toHaveLength(25);
    expect(tokens[many[7]].reason).toBe('Only the first 8 tokens are looked up.');
    expect(asked(many[7])).toBe(0);

    const network = { chainName: 'other', label: 'Other', nodeUrl: world.node.nodeUrl };
    const run = world.start({ chainName: 'other' }, { network });
    await run.addTokens([pearl.contractHash]);
    expect(run.facts().tokens[pearl.contractHash].reason).toMatch(/serves the chain/);
    expect(asked(pearl.contractHash)).toBe(0);
  });
});

it('the validators that an outcome gives stake to are looked up, each once', async () => {
  const keys = validatorsIn({
    changes: [
      { kind: 'stake', amount: '5', validator: harbourStake },
      { kind: 'stake', amount: '-5', validator: friend, movesTo: impostor },
      { kind: 'stake', amount: '-5', validator: lighthouseNode },
    ],
  });
  expect(keys).toEqual([harbourStake, impostor]);
  const run = world.start({});
  void run.addValidators(keys);
  expect(run.facts().bids[impostor]).toEqual({ status: 'pending' });
  const { bids } = await run.settled();
  expect([bids[harbourStake].value.active, bids[impostor].value.active]).toEqual([true, false]);
  const before = world.node.requests.length;
  await run.addValidators(keys);
  expect(world.node.requests).toHaveLength(before);
});
