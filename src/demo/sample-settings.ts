import { DEFAULT_SETTINGS } from '../model/defaults.ts';
import type { Settings } from '../model/settings.ts';
import { SAMPLE_CHAIN } from './world.ts';

interface SampleAddresses {
  nodeUrl: string;
  ipfsGateway: string;
  arweaveGateway: string;
}

/** Settings under which the sample node stands in for testnet, and no other node is asked. */
export function sampleSettings({ nodeUrl, ipfsGateway, arweaveGateway }: SampleAddresses): Partial<Settings> {
  return {
    networks: DEFAULT_SETTINGS.networks.map((network) => ({
      ...network,
      nodeUrl: network.chainName === SAMPLE_CHAIN ? nodeUrl : undefined,
    })),
    selectedChain: SAMPLE_CHAIN,
    lookups: 'node-and-sites',
    ipfsGateway,
    arweaveGateway,
  };
}
