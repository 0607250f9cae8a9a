import { KNOWN_CHAINS } from '../casper/chains.ts';
import type { Settings } from './settings.ts';

export const DEFAULT_EXPLORERS: ReadonlyMap<string, string> = new Map([
  ['casper', 'https://cspr.live/transaction/'],
  ['casper-test', 'https://testnet.cspr.live/transaction/'],
]);

export const DEFAULT_SETTINGS: Settings = {
  autoLockMinutes: 15,
  networks: [...KNOWN_CHAINS].map(([chainName, { label, nodeUrl }]) => ({
    chainName,
    label,
    nodeUrl,
    explorerUrl: DEFAULT_EXPLORERS.get(chainName),
  })),
  selectedChain: 'casper',
  lookups: 'node-and-sites',
  dryRun: true,
  ipfsGateway: 'https://ipfs.io',
  arweaveGateway: 'https://arweave.net',
  casperWalletApi: 'unless-replaced',
};
