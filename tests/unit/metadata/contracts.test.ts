import { describe, expect, it } from 'vitest';
import { accountHashOf } from '../../../src/casper/keys.ts';
import { cl, SHARED_ACCOUNT } from '../../../src/demo/node/index.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { call, PAYER, useSampleWorld } from './support.ts';

const world = useSampleWorld();
const { kelp, exchange, shells, boats, tackle, charts } = SAMPLE_CONTRACTS;
const PNG = expect.stringMatching(/^data:image\/png;base64,/);

const resolve = async (contract) => (await world.look({ payer: { accountHash: PAYER }, contract })).contract;
const inPackage = (version, protocolMajor = null) => ({
  kind: 'package-hash',
  hash: exchange.packageHash,
  version,
  protocolMajor,
});

describe('contracts', () => {
  it.each([
    { kind: 'contract-hash', hash: exchange.contractHash },
    { kind: 'contract-name', name: 'exchange_contract' },
    inPackage(null),
    { kind: 'package-name', name: 'exchange_package', version: 3, protocolMajor: 2 },
  ])('resolves a $kind, with its CEP-96 metadata', async (ref) => {
    expect(await resolve(ref)).toEqual({
      status: 'found',
      source: new URL(world.node.nodeUrl).host,
      value: {
        contractHash: exchange.contractHash,
        packageHash: exchange.packageHash,
        version: 3,
        ...(ref.version && { majors: { withVersion: [2], current: 2 } }),
        upgradable: true,
        name: 'Tide Exchange',
        description: 'Swaps one token for another at the price of a shared pool.',
        icon: PNG,
        website: 'https://tide.example/',
      },
    });
  });

  it('finds the version asked for, or says why it cannot run', async () => {
    expect((await resolve(inPackage(2))).value).toMatchObject({ contractHash: 'd4'.repeat(32), version: 2 });
    expect((await resolve(inPackage(1))).reason).toBe('Version 1 of the package is disabled.');
    expect((await resolve(inPackage(4))).reason).toBe('The package has no version 4.');
    expect((await resolve(inPackage(2, 1))).reason).toBe('The package has no version 2.');
    expect((await resolve({ kind: 'contract-hash', hash: 'd3'.repeat(32) })).value.disabled).toBe(true);
  });

  it('reads the latest enabled version afresh each time', async () => {
    expect((await resolve(inPackage(null))).value.version).toBe(3);
    const versions = ['d3'.repeat(32), 'd4'.repeat(32), exchange.contractHash];
    world.node.chain.setPackage(exchange.packageHash, versions, { disabled: [3], locked: true });
    expect((await resolve(inPackage(null))).value).toMatchObject({ version: 2, upgradable: false });
  });

  it('takes what is missing as none, not as an outage', async () => {
    for (const [ref, reason] of [
      [{ kind: 'contract-name', name: 'constructor' }, 'The paying account has no named key "constructor".'],
      [
        { kind: 'contract-hash', hash: kelp.packageHash },
        'That is the hash of a package, not of a contract.',
      ],
      [{ ...inPackage(null), hash: kelp.contractHash }, 'That is the hash of a contract, not of a package.'],
      [{ ...inPackage(null), hash: '99'.repeat(32) }, 'The node knows no such package.'],
      [inPackage(1), 'Version 1 of the package is disabled.'],
    ]) {
      expect(await resolve(ref)).toEqual({ status: 'none', reason });
    }
    world.node.chain.setAccount(PAYER, undefined);
    const facts = await world.look(call({ contractHash: '99'.repeat(32) }, 'CEP-47', ['1']));
    const { contract, token, document, balance, payerKeys, items } = facts;
    expect(contract).toEqual({ status: 'none', reason: 'The node knows no such contract.' });
    expect([token, document, balance, payerKeys, items[1]]).toEqual(Array(5).fill({ status: 'none' }));
  });

  it('reads a package whose versions are entities', async () => {
    const version = {
      entity_version_key: { protocol_version_major: 2, entity_version: 4 },
      entity_addr: `entity-contract-${kelp.contractHash}`,
    };
    const SmartContract = { versions: [version], disabled_versions: [], lock_status: 'Unlocked' };
    world.node.chain.state.set(`package-${'77'.repeat(32)}`, { SmartContract });
    const { value } = await resolve({ ...inPackage(null), hash: '77'.repeat(32) });
    expect(value).toMatchObject({ contractHash: kelp.contractHash, version: 4 });
  });

  it('believes nothing from a node of another chain', async () => {
    const network = { chainName: 'other', label: 'Other', nodeUrl: world.node.nodeUrl };
    const facts = await world.look({ ...call(kelp), chainName: 'other' }, { network });
    expect(facts.node.reason).toMatch(/serves the chain "casper-test", not "other"/);
    expect(facts.token).toEqual(facts.node);
  });
});

describe('tokens and balances', () => {
  it('reads a fungible token', async () => {
    const facts = await world.look(call(kelp));
    expect(facts.token.value).toEqual({
      name: 'Kelp Token',
      symbol: 'KELP',
      decimals: 6,
      totalSupply: '21000000000000',
    });
    expect(facts.balance.value).toBe('10000000000000');
    expect(facts.contract.value).toMatchObject({ upgradable: false, icon: PNG });
  });

  it('finds a balance under the base64 of the holder, and takes no entry as zero', async () => {
    const key = 'ABERERERERERERERERERERERERERERERERERERERERER';
    world.node.chain.setItem(kelp, 'balances', key, cl.u256(2n ** 200n + 1n));
    expect((await world.look(call(kelp))).tokenBalance.value).toBe((2n ** 200n + 1n).toString());
    world.node.chain.setItem(kelp, 'balances', key, undefined);
    expect((await world.look(call(kelp))).tokenBalance.value).toBe('0');
  });

  it('finds a balance under another usual key, and takes no entry as zero only in a token like the reference', async () => {
    const { chain } = world.node;
    chain.setItem(kelp, 'balances', 'ABERERERERERERERERERERERERERERERERERERERERER', undefined);
    chain.setItem(kelp, 'balances', PAYER, cl.u256(5n));
    expect((await world.look(call(kelp))).tokenBalance.value).toBe('5');
    chain.setItem(kelp, 'balances', PAYER, undefined);
    chain.contract(kelp).entryPoints = chain.contract(tackle).entryPoints;
    expect((await world.look(call(kelp))).tokenBalance).toEqual({ status: 'none' });
  });

  it('finds a multi-token balance under the hash of holder and id', async () => {
    // BLAKE2b-256 of 00, 32 times 11, and 02 2c 01.
    world.node.chain.setItem(
      tackle,
      'balances',
      '5bc95f282078eac553fd51c3b9d344e34a81b2e2790e32f7658cb484769ea744',
      cl.u256(7n),
    );
    expect((await world.look(call(tackle, 'CEP-85', ['300']))).tokenBalance.value).toBe('7');
    expect((await world.look(call(tackle, 'CEP-85', ['1', '2']))).tokenBalance).toBeUndefined();
  });

  it('leaves out values of the wrong type or size', async () => {
    world.node.chain.setValues(kelp, {
      decimals: cl.u64(1e9),
      symbol: cl.u8(1),
      name: cl.string('n'.repeat(9999)),
    });
    expect((await world.look(call(kelp))).token.value).toEqual({
      name: `${'n'.repeat(64)}…`,
      totalSupply: '21000000000000',
    });
  });

  it('reads the key weights of a shared account', async () => {
    world.node.adopt(SAMPLE_ACCOUNTS.impostor);
    const { payerKeys } = await world.look({ payer: { accountHash: accountHashOf(SHARED_ACCOUNT) } });
    expect(payerKeys.value).toMatchObject({ deploymentThreshold: 2, keyManagementThreshold: 3 });
    expect(payerKeys.value.weights).toContainEqual({
      accountHash: accountHashOf(SAMPLE_ACCOUNTS.impostor),
      weight: 1,
    });
  });
});

describe('items', () => {
  const owner = `account-hash-${accountHashOf(SAMPLE_ACCOUNTS.friend)}`;

  it.each([
    ['CEP-47', shells, 'Sea Shells', { name: 'Scallop #3', owner }, { profile: { integrity: 'on-chain' } }],
    [
      'CEP-78',
      boats,
      'Harbour Boats',
      { name: 'Sloop #3', owner },
      { profile: { integrity: 'checksum-matched' } },
    ],
    ['CEP-85', tackle, 'Ship’s Tackle', { name: 'Anchor #3' }, { profile: { integrity: 'no-checksum' } }],
    ['CEP-95', charts, 'Sea Charts', { name: 'Sea chart #3', owner }, { kind: 'offer', storage: 'Arweave' }],
  ])('reads an item of %s', async (standard, contract, collection, item, view) => {
    const facts = await world.look(call(contract, standard, ['3']));
    expect(facts.token.value.name).toBe(collection);
    expect(facts.items[3].value).toMatchObject({ ...item, image: PNG, document: { value: view } });
  });

  it('reads CEP-78 items by hash, in the dictionary of their metadata kind', async () => {
    world.node.chain.setValues(boats, { nft_metadata_kind: cl.u8(2) });
    world.node.chain.setItem(
      boats,
      'metadata_raw',
      '__proto__',
      cl.string(`${world.node.siteUrl}/boats/2.json`),
    );
    const { items } = await world.look(call(boats, 'CEP-78', ['__proto__', 'toString']));
    expect(Object.entries(items)).toMatchObject([
      ['__proto__', { value: { name: 'Sloop #2' } }],
      ['toString', { status: 'none' }],
    ]);
  });

  it('looks up the first five of many', async () => {
    const { items } = await world.look(call(shells, 'CEP-47', ['9', '8', '7', '6', '5', '4']));
    expect(items[5].value.name).toBe('Scallop #5');
    expect(items[4].reason).toBe('Only the first 5 items are looked up.');
  });
});
