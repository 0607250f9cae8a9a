// Mainnet's rules under protocol 2.2. The sample node serves them, and the real node in the tests runs by them.
import { LATEST_PROTOCOL } from '../../model/protocol.ts';
import { COSTS } from './costs.ts';

const consensus = {
  consensus_protocol: 'Zug',
  minimum_block_time: '8000 ms',
  era_duration: '120 minutes',
  validator_slots: 100,
  minimum_era_height: 100,
  finality_threshold_fraction: [1, 3],
  legacy_required_finality: 'Any',
  start_protocol_version_with_strict_finality_signatures_required: '1.5.0',
  simultaneous_peer_requests: 5,
  prune_batch_size: 0,
};

const staking = {
  allow_auction_bids: true,
  auction_delay: 1,
  unbonding_delay: 7,
  locked_funds_period: '0 days',
  vesting_schedule_period: '0 weeks',
  minimum_bid_amount: 500_000_000_000,
  minimum_delegation_amount: 500_000_000_000,
  maximum_delegation_amount: 10n ** 18n,
  max_delegators_per_validator: 1200,
  minimum_delegation_rate: 0,
  // Mainnet sets a share of the rewards aside, in a purse that a new network lacks.
  rewards_handling: { type: 'standard' },
  compute_rewards: true,
  round_seigniorage_rate: [11, 563_427_926],
  finders_fee: [1, 5],
  finality_signature_proportion: [95, 100],
  signature_rewards_max_delay: 6,
  validator_credit_cap: [1, 5],
};

const fees = {
  pricing_handling: { type: 'payment_limited' },
  fee_handling: { type: 'burn' },
  refund_handling: { type: 'refund', refund_ratio: [75, 100] },
  baseline_motes_amount: 2_500_000_000,
  allow_prepaid: false,
  gas_hold_balance_handling: { type: 'accrued' },
  gas_hold_interval: '24 hours',
};

const execution = {
  administrators: [],
  allow_unrestricted_transfers: true,
  enable_addressable_entity: false,
  strict_argument_checking: false,
  trap_on_ambiguous_entity_version: false,
  max_associated_keys: 100,
  max_runtime_call_stack_height: 12,
};

const transactions = {
  max_ttl: '2 hours',
  max_timestamp_leeway: '5 seconds',
  native_transfer_minimum_motes: 2_500_000_000,
  max_block_size: 2_621_400,
  block_gas_limit: 812_500_000_000,
  block_max_approval_count: 2600,
  enabled_runtime: { vm_casper_v1: true, vm_casper_v2: false },
  deploy: { max_payment_cost: '0', payment_args_max_length: 1024, session_args_max_length: 1024 },
  // A lane is its number, then the most bytes, bytes of arguments, gas, and transactions in a block.
  v1: {
    native_mint_lane: [0, 2048, 1024, 100_000_000, 325],
    native_auction_lane: [1, 3096, 2048, 2_500_000_000, 325],
    install_upgrade_lane: [2, 750_000, 2048, 1_000_000_000_000, 1],
    wasm_lanes: [
      [3, 750_000, 2048, 1_000_000_000_000, 1],
      [4, 131_072, 1024, 100_000_000_000, 2],
      [5, 65_536, 512, 5_000_000_000, 40],
    ],
  },
};

/** `core` replaces settings of that section. */
export const mainnetRules = (
  name: string,
  core: object = {},
  version = LATEST_PROTOCOL,
): Record<string, object> => ({
  protocol: { version, hard_reset: false, activation_point: new Date().toISOString() },
  network: { name, maximum_net_message_size: 25_165_824 },
  core: { ...consensus, ...staking, ...fees, ...execution, ...core },
  highway: { maximum_round_length: '66 seconds' },
  vacancy: { lower_threshold: 50, upper_threshold: 90, min_gas_price: 1, max_gas_price: 1 },
  transactions,
  ...COSTS,
});
