import { KNOWN_CHAINS } from '../casper/chains.ts';
import type { Settings } from './settings.ts';

export const DEFAULT_SETTINGS: Settings = {
  autoLockMinutes: 15,
  networks: [...KNOWN_CHAINS].map(([chainName, { label, nodeUrl }]) => ({ chainName, label, nodeUrl })),
  selectedChain: 'casper',
  lookups: 'node-and-sites',
  ipfsGateway: 'https://ipfs.io',
  arweaveGateway: 'https://arweave.net',
};
