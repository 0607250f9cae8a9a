// The made-up accounts and contracts that the sample dApp calls and the sample node knows.
// The secret halves of these keys were never kept.

export const SAMPLE_CHAIN = 'casper-test';

export const SAMPLE_MINT = 'e1'.repeat(32);

/** Every account on the sample node saves this as `drift_access`. It upgrades the DRIFT token. */
export const SAMPLE_ACCESS_KEY = `uref-${'ac'.repeat(32)}-007`;

export const SAMPLE_ACCOUNTS = {
  /** A validator with a full profile: Harbour Stake. */
  harbourStake: '01c09137838d0c327cba65f615a5d8f55f3d4b451c455d836470052395c0b5490d',
  /** A second validator with a profile: Lighthouse Node. */
  lighthouseNode: '020319261ae064b787447e64c315f8e4a6e057cfefec3ea33f24f3391df189086e65',
  /** An account with no profile. */
  friend: '0139e6ce6df3613f88223650cbf9911b48d0e9f92ed91f90d34c7eacf41916bd5e',
  /** Points at Harbour Stake's site, which does not list it. Its bid is inactive, and keeps every reward. */
  impostor: '020253117cadccf5ee134a96dfb1ac5d1c4e249ced335605e50760cc8f9f774d1c25',
} as const;

export interface SampleContract {
  contractHash: string;
  packageHash: string;
  /** Every account on the sample node has `<alias>_contract` and `<alias>_package` among its named keys. */
  alias: string;
}

function contract(alias: string, contractByte: string, packageByte: string): SampleContract {
  return { alias, contractHash: contractByte.repeat(32), packageHash: packageByte.repeat(32) };
}

export const SAMPLE_CONTRACTS = {
  /** CEP-18, KELP, 6 decimals. Its document is extended token info. */
  kelp: contract('kelp', 'c7', 'c8'),
  /** CEP-18, PEARL, 2 decimals. Its document is enhanced asset info. */
  pearl: contract('pearl', 'b1', 'b2'),
  /** CEP-18, CORAL, 9 decimals. Its document is CIP-25. */
  coral: contract('coral', 'b3', 'b4'),
  /** CEP-18, DRIFT, 0 decimals. Its document is an IPFS viewer pointer. */
  drift: contract('drift', 'b5', 'b6'),
  /** CEP-18 that calls itself CSPR. */
  fakeCspr: contract('fake', 'f1', 'f2'),
  /** CEP-18, MURK, whose document fails its checksum. */
  murk: contract('murk', 'f3', 'f4'),
  /** CEP-18, WCSPR, which stands for CSPR in a swap's path. Our own code, at the hash of testnet's package. */
  wrapped: {
    ...contract('wrapped', 'c1', ''),
    packageHash: '3d80df21ba4ee4d66a2a1f60c32570dd5685e4b279f6538162a5fd1314847c1e',
  },
  /** CEP-47. Each collection holds the items 1 to 9. */
  shells: contract('shells', 'a1', 'a2'),
  /** CEP-78, with numeric ids. */
  boats: contract('boats', 'a3', 'a4'),
  /** CEP-85. */
  tackle: contract('tackle', 'a5', 'a6'),
  /** CEP-95. */
  charts: contract('charts', 'a7', 'a8'),
  /** Lists and sells boats. Our own code, at the hash of CSPR.market's testnet package. */
  market: {
    ...contract('market', 'e3', ''),
    packageHash: '154ff59b5f9feec42d3a418058d66badcb2121dc3ffb2e3cf92596bf5aafbc88',
  },
  /** Liquid staking: a CEP-18 token, sCSPR, with 9 decimals. */
  staking: contract('staking', 'c3', 'c4'),
  /** Takes the calls of CSPR.name's resolvers, and publishes events. */
  names: contract('names', 'c5', 'c6'),
  /** Bait. It pays out for now, and its owner can upgrade it. */
  rewards: contract('rewards', 'e5', 'e6'),
  /** No token: an exchange with CEP-96 metadata, whose package has three versions. It trades CSPR, KELP, PEARL and CORAL. */
  exchange: contract('exchange', 'd1', 'd2'),
} as const;
