import { afterEach, beforeEach } from 'vitest';
import { KNOWN_CHAINS } from '../../../src/casper/chains.ts';
import { accountHashOf } from '../../../src/casper/keys.ts';
import { cl, startSampleNode } from '../../../src/demo/node/index.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN } from '../../../src/demo/world.ts';
import { Lookups } from '../../../src/metadata/index.ts';

export const PAYER = '11'.repeat(32);
export const REGISTRY = { contractHash: KNOWN_CHAINS.get(SAMPLE_CHAIN).accountInfoRegistry };
export const ACCOUNT_INFO_PATH = `/.well-known/casper/account-info.${SAMPLE_CHAIN}.json`;
export const HARBOUR = accountHashOf(SAMPLE_ACCOUNTS.harbourStake);

export const never = () => new AbortController().signal;
export const aboutAccounts = (...hashes) => ({ accounts: hashes.map((accountHash) => ({ accountHash })) });

export const call = ({ contractHash }, standard = 'CEP-18', tokenIds = []) => ({
  payer: { accountHash: PAYER },
  contract: { kind: 'contract-hash', hash: contractHash },
  asset: { standard, tokenIds, holder: `00${PAYER}` },
});

export function memoryCache() {
  const stored = new Map();
  return {
    stored,
    get: async (key) => (stored.has(key) ? JSON.parse(stored.get(key)) : undefined),
    set: async (key, value) => void stored.set(key, JSON.stringify(value)),
  };
}

/** A fresh sample node for each test. The real fetch reaches its two servers and nothing else. */
export function useSampleWorld() {
  const world = {
    start(subjects, { onChange = () => {}, refresh = false, ...options } = {}) {
      const { nodeUrl, ipfsGateway, arweaveGateway } = world.node;
      const network = { chainName: SAMPLE_CHAIN, label: 'Sample', nodeUrl };
      return world.lookups.start(
        { chainName: SAMPLE_CHAIN, accounts: [], ...subjects },
        { network, scope: 'node-and-sites', ipfsGateway, arweaveGateway, language: 'en-GB', ...options },
        onChange,
        { refresh },
      );
    },
    look: (subjects, options) => world.start(subjects, options).settled(),
    siteRequests: () =>
      world.node.requests.filter((line) => line.startsWith('site ')).map((line) => line.slice(5)),
    point: (contract, pointer) =>
      world.node.chain.setValues(contract, { contract_project_uri: cl.string(pointer) }),
    register: (accountHash, base) =>
      world.node.chain.setItem(REGISTRY, 'account-info-urls', accountHash, cl.string(base)),
    json: (path) => JSON.parse(Buffer.from(world.node.site.get(path)).toString()),
    sampleFetch(url, init) {
      const ours = [world.node.nodeUrl, world.node.siteUrl].some(
        (own) => new URL(own).origin === new URL(url).origin,
      );
      return ours ? fetch(url, init) : Promise.reject(new Error('Not a sample server.'));
    },
  };
  beforeEach(async () => {
    world.node = await startSampleNode();
    world.time = 0;
    world.environment = {
      fetch: world.sampleFetch,
      now: () => world.time,
      cache: memoryCache(),
      deadline: never,
    };
    world.lookups = new Lookups(world.environment);
  });
  afterEach(() => world.node.close());
  return world;
}
