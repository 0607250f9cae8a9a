import { createHash } from 'node:crypto';
import { afterAll, describe, expect, test } from 'vitest';
import { MODULES } from '../../src/demo/contracts/modules.ts';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { lookupEnvironment } from '../../src/library/lookup-environment.ts';
import { checkNode, Lookups } from '../../src/metadata/index.ts';
import { askBalances, askEndings } from '../../src/node/index.ts';
import { cl, session } from '../support/requests.ts';
import { startNetwork } from './network/start.ts';
import { cspr, newAccount, signed, VALIDATOR } from './support/accounts.ts';
import { Chain, feeOf } from './support/chain.ts';
import { installSample } from './support/sample-contracts.ts';
import { installCep18, installCep78, mintCep78 } from './support/tokens.ts';

const [samples, withEntities] = await Promise.all([
  startSampleNode(),
  startNetwork({ name: 'plainsign-entities', core: { enable_addressable_entity: true } }),
]);
afterAll(() => Promise.all([samples.close(), withEntities.stop()]));

const byHash = (hash) => ({ kind: 'contract-hash', hash });
const inPackage = (hash, version = null) => ({ kind: 'package-hash', hash, version, protocolMajor: null });
const factValue = (fact) => fact.value ?? fact;

describe.concurrent.each([
  ['accounts', await Chain.connect()],
  ['entities', await Chain.connect(withEntities.url)],
])('a real node that keeps %s', (kind, chain) => {
  if (kind === 'entities') {
    chain.account = async ({ accountHash }) => {
      const entity_identifier = { AccountHash: `account-hash-${accountHash}` };
      return (await chain.rpc('state_get_entity', { entity_identifier })).entity.AddressableEntity;
    };
  }
  const network = { chainName: chain.name, label: '', nodeUrl: chain.url };
  const look = (subjects, changes = {}) =>
    new Lookups(lookupEnvironment())
      .start(
        { chainName: chain.name, accounts: [], ...subjects },
        { ...samples, network: { ...network, ...changes }, scope: 'node-and-sites', language: 'en' },
        () => {},
      )
      .settled();

  test('passes check-node', async () => {
    await chain.fundedAccount();
    expect((await checkNode(chain.url, lookupEnvironment())).steps.filter(({ ok }) => !ok)).toEqual([]);
  });

  test('gives its rules, its system contracts, and a payer’s balance and keys', async () => {
    const payer = await chain.fundedAccount(cspr(77));
    const { mint, auction } = await chain.systemContracts();
    const facts = await look({ payer, contract: byHash(auction), entryPoint: 'delegate' });
    expect(factValue(facts.rules)).toMatchObject({
      minTransfer: '2500000000',
      maxTtlMs: 7_200_000,
      unbondingEras: 7,
    });
    expect(factValue(facts.system)).toEqual({ mint, auction });
    const refusal = await chain.refusalOf(
      signed(chain.deploy(payer, session.byHash(auction, 'delegate', {})), payer),
    );
    if (kind === 'entities')
      expect([facts.contract.status, refusal]).toEqual(['none', expect.stringMatching(/^NoSuchContract/)]);
    else expect([factValue(facts.contract).entryPoint.runsAs, refusal]).toEqual(['contract', undefined]);
    expect(factValue(facts.balance)).toBe('77000000000');
    expect(factValue(facts.payerKeys).weights).toEqual([{ accountHash: payer.accountHash, weight: 1 }]);
    const unknown = await look({ payer: newAccount() });
    expect([unknown.balance, unknown.payerKeys]).toEqual([{ status: 'none' }, { status: 'none' }]);
  });

  test('describes the reference CEP-18, however it is named, and what is missing', async () => {
    const payer = await chain.fundedAccount();
    const token = await installCep18(chain, payer, { decimals: 6, supply: 2n ** 100n });
    const asset = { standard: 'CEP-18', tokenIds: [], holder: `00${payer.accountHash}` };
    for (const contract of [
      byHash(token.contractHash),
      inPackage(token.packageHash, 1),
      { kind: 'contract-name', name: token.contractName },
      { kind: 'package-name', name: token.packageName, version: null, protocolMajor: null },
    ]) {
      const facts = await look({ payer, contract, asset, entryPoint: 'transfer' });
      expect(factValue(facts.contract), contract.kind).toMatchObject({
        contractHash: token.contractHash,
        packageHash: token.packageHash,
        version: 1,
        upgradable: true,
        entryPoint: {
          parameters: [
            { name: 'recipient', type: 'Key' },
            { name: 'amount', type: 'U256' },
          ],
        },
      });
      expect(factValue(facts.token)).toEqual({
        name: 'Kelp',
        symbol: 'KELP',
        decimals: 6,
        totalSupply: `${2n ** 100n}`,
      });
      expect(factValue(facts.tokenBalance)).toBe(`${2n ** 100n}`);
    }
    const { tokens } = await look({ tokens: [token.packageHash, token.contractHash] });
    expect(Object.values(tokens).map(factValue)).toMatchObject([{ symbol: 'KELP' }, { decimals: 6 }]);

    const called = async (contract, entryPoint?) => (await look({ payer, contract, entryPoint })).contract;
    expect(factValue(await called(byHash(token.contractHash), 'steal')).entryPoint).toBeNull();
    expect((await called(inPackage(token.packageHash, 2))).reason).toBe('The package has no version 2.');
    expect((await called(byHash(token.packageHash))).reason).toMatch(/hash of a package/);
    expect(await called(byHash('99'.repeat(32)))).toEqual({
      status: 'none',
      reason: 'The node knows no such contract.',
    });
  });

  // With entities on, 2.0.3 cannot mint one, and installs no entry point that runs as the account.
  const withAccounts = test.skipIf(kind === 'entities');

  withAccounts('describes an item of the reference CEP-78, with its document', async () => {
    const payer = await chain.fundedAccount();
    const collection = await installCep78(chain, payer);
    const checksum = createHash('sha256').update(samples.site.get('/boats/3.json')).digest('hex');
    await mintCep78(chain, collection, payer, { token_uri: `${samples.siteUrl}/boats/3.json`, checksum });
    const asset = { standard: 'CEP-78', tokenIds: ['0', '1'] };
    const { token, items } = await look({ payer, contract: byHash(collection.contractHash), asset });
    expect(factValue(token)).toEqual({ name: 'Tidepool', symbol: 'TIDE', totalSupply: '1000' });
    expect(factValue(items[0])).toMatchObject({
      name: 'Sloop #3',
      owner: `account-hash-${payer.accountHash}`,
      document: { value: { profile: { integrity: 'checksum-matched' } } },
    });
    expect(items[1]).toEqual({ status: 'none' });
  });

  withAccounts(
    'shows an entry point that runs as the account, CEP-96 metadata and a registered site',
    async () => {
      const payer = await chain.fundedAccount();
      const file = { owner: { name: 'Larch' }, nodes: [{ public_key: payer.publicKey }] };
      samples.site.set(`/larch/.well-known/casper/account-info.${chain.name}.json`, file);
      const { contractHash } = await installSample(chain, payer, 'keys', {
        values: { contract_name: cl.string('Keys') },
        dictionaries: { 'account-info-urls': { [payer.accountHash]: cl.string(`${samples.siteUrl}/larch`) } },
      });
      const subjects = {
        payer,
        accounts: [payer],
        contract: byHash(contractHash),
        entryPoint: 'set_associated_keys',
      };
      const { contract, accounts } = await look(subjects, { accountInfoRegistry: contractHash });
      expect(factValue(contract)).toMatchObject({ name: 'Keys', entryPoint: { runsAs: 'account' } });
      expect(factValue(accounts[payer.accountHash]).name).toBe('Larch');
    },
  );

  test('gives bids, with their own limits and the delegator’s stake', async () => {
    const [bidder, staker] = await Promise.all([chain.fundedAccount(), chain.fundedAccount()]);
    const native = (payer, name, args) => chain.run(chain.transactionV1(payer, 'Native', name, args), payer);
    const validator = cl.publicKey(bidder.publicKey);
    await native(bidder, 'AddBid', {
      public_key: validator,
      delegation_rate: cl.u8(55),
      amount: cl.u512(cspr(10_000)),
      minimum_delegation_amount: cl.u64(cspr(600)),
      maximum_delegation_amount: cl.u64(cspr(999_999_999)),
    });
    await native(staker, 'Delegate', {
      delegator: cl.publicKey(staker.publicKey),
      validator,
      amount: cl.u512(cspr(601)),
    });
    const validators = [bidder, VALIDATOR, staker].map(({ publicKey }) => publicKey);
    const { bids } = await look({
      staking: { validators, delegator: { kind: 'account', hash: staker.accountHash } },
    });
    expect(Object.values(bids).map(factValue)).toMatchObject([
      {
        active: true,
        commission: 55,
        minDelegation: '600000000000',
        maxDelegation: '999999999000000000',
        delegated: '601000000000',
      },
      { commission: 10, minDelegation: '0', maxDelegation: '18446744073709551615', delegated: '0' },
      { status: 'none' },
    ]);
  });

  test('tells how transactions ended, and what they left', async () => {
    const [payer, stranger] = [await chain.fundedAccount(cspr(100)), newAccount()];
    const pay = (amount) => ({ amount: cl.u512(cspr(amount)), target: cl.publicKey(VALIDATOR.publicKey) });
    const [good, bad, called, unsent] = [
      chain.transactionV1(payer, 'Native', 'Transfer', pay(3), { fee: cspr(0.1) }),
      chain.deploy(payer, session.transfer(pay(500))),
      chain.deploy(
        payer,
        session.wasm(Buffer.from(MODULES.takeover).toString('hex'), {
          referrer: cl.accountKey(stranger.accountHash),
        }),
        { fee: cspr(10) },
      ),
      chain.deploy(payer, session.transfer(pay(4))),
    ];
    const results = [];
    for (const request of [good, bad, called]) results.push(await chain.send(request, payer));
    const [endings, balances] = await Promise.all([
      askEndings(network, [good, bad, called, unsent], { fetch }),
      askBalances(network, [payer.accountHash, stranger.accountHash], { fetch }),
    ]);
    const paid = cspr(100) - BigInt(factValue(balances[payer.accountHash])) - cspr(3);
    expect(Object.values(endings).map(factValue)).toMatchObject([
      { status: 'succeeded', cost: '100000000', blockHeight: results[0].height },
      { status: 'failed', cost: '100000000', error: results[1].error_message },
      { status: 'succeeded', cost: `${paid - feeOf(results[0]) - feeOf(results[1])}` },
      { status: 'not-seen' },
    ]);
    expect(balances[stranger.accountHash]).toEqual({ status: 'none' });
  });

  test('holds a transaction as pending until a block runs it', async ({ expect }) => {
    const payer = await chain.fundedAccount();
    const statusOfNew = async () => {
      const args = { amount: cl.u512(cspr(3)), target: cl.publicKey(VALIDATOR.publicKey) };
      const request = signed(
        chain.deploy(payer, session.transfer(args), { timestamp: Date.now() + 1500 }),
        payer,
      );
      await chain.refusalOf(request);
      return factValue((await askEndings(network, [request], { fetch }))[request.hash]).status;
    };
    await expect.poll(statusOfNew, { interval: 500, timeout: 20_000 }).toBe('pending');
  });
});
