import { facts, found, PAYER_HASH } from './support.ts';

const lane = (id, maxBytes, maxArgumentBytes, maxGas) => ({
  id,
  maxBytes,
  maxArgumentBytes,
  maxGas: String(maxGas),
});

/** Mainnet's, as of Casper 2.0. */
export const RULES = {
  pricing: 'payment_limited',
  allowsPrepaid: false,
  minGasPrice: 1,
  minTransfer: '2500000000',
  baseline: '2500000000',
  transferGas: '100000000',
  nativeGas: {
    transfer: '100000000',
    burn: '100000000',
    delegate: '2500000000',
    change_bid_public_key: '5000000000',
  },
  blockGasLimit: '1625000000000',
  maxTtlMs: 7_200_000,
  maxLeewayMs: 5_000,
  maxAssociatedKeys: 100,
  lanes: {
    mint: lane(0, 2048, 1024, 1e8),
    auction: lane(1, 3096, 2048, 2.5e9),
    install: lane(2, 750_000, 2048, 1e12),
    wasm: [lane(3, 750_000, 2048, 1e12), lane(4, 131_072, 1024, 1e11), lane(5, 65_536, 512, 5e9)],
  },
  maxPaymentArgumentBytes: 1024,
  maxSessionArgumentBytes: 1024,
  minDelegation: '500000000000',
  maxDelegation: '1000000000000000000',
  minBid: '10000000000000',
  maxDelegators: 1200,
};

export const keysOf = (weights, deploymentThreshold = 1) =>
  found({
    weights: Object.entries(weights).map(([accountHash, weight]) => ({ accountHash, weight })),
    deploymentThreshold,
    keyManagementThreshold: deploymentThreshold,
  });

export const onChain = (members = {}) => ({
  facts: facts({ rules: found(RULES), payerKeys: keysOf({ [PAYER_HASH]: 1 }), ...members }),
});
