import { stringify } from 'smol-toml';
import { LATEST_PROTOCOL } from '../../model/protocol.ts';
import { SAMPLE_ACCOUNTS, SAMPLE_CHAIN } from '../world.ts';
import type { SampleEnding } from './chain.ts';
import { mainnetRules } from './chainspec.ts';
import { sha256Hex } from './state.ts';

// The sample node has one block, and it never makes another. What it is sent changes that block's state.

export const STATE_ROOT = sha256Hex('sample state');
const HASH = sha256Hex('sample block');
const HEIGHT = 4_812_006;
const TIME = '2026-01-01T00:00:00.000Z';
const proposer = SAMPLE_ACCOUNTS.harbourStake;
const place = { timestamp: TIME, era_id: 1, height: HEIGHT, state_root_hash: STATE_ROOT };

export const CHAINSPEC = stringify(mainnetRules(SAMPLE_CHAIN));

export const STATUS = {
  protocol_version: LATEST_PROTOCOL,
  peers: [],
  build_version: `${LATEST_PROTOCOL}-sample`,
  chainspec_name: SAMPLE_CHAIN,
  starting_state_root_hash: STATE_ROOT,
  last_added_block_info: { hash: HASH, ...place, creator: proposer },
  uptime: '1m',
  reactor_state: 'Validate',
  last_progress: TIME,
  available_block_range: { low: HEIGHT, high: HEIGHT },
  block_sync: {},
};

const header = {
  ...place,
  parent_hash: sha256Hex('sample parent'),
  body_hash: sha256Hex('sample body'),
  random_bit: false,
  accumulated_seed: sha256Hex('sample seed'),
  protocol_version: LATEST_PROTOCOL,
  proposer,
  current_gas_price: 1,
};

/** That block, as the engine takes the one before a transaction's. */
export const PARENT = {
  hash: HASH,
  height: HEIGHT,
  stateRootHash: STATE_ROOT,
  protocolVersion: LATEST_PROTOCOL,
  gasPrice: 1,
};

export const BLOCK = {
  block: { Version2: { hash: HASH, header, body: { transactions: {}, rewarded_signatures: [] } } },
  proofs: [],
};

export function executionInfo(ending: SampleEnding): object | null {
  if (ending.pending) return null;
  const gas = '100000000';
  const Version2 = {
    initiator: { PublicKey: proposer },
    error_message: ending.error ?? null,
    limit: gas,
    consumed: gas,
    cost: ending.cost ?? gas,
    transfers: [],
    size_estimate: 0,
    effects: [],
  };
  return { block_hash: HASH, block_height: HEIGHT, execution_result: { Version2 } };
}
