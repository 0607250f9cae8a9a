// Mainnet's prices in gas, the same under every protocol from 2.0 to 2.2.

/** `weights` prices some of a function's parameters, by their position. */
const priced = (cost: number, parameters: number, weights: Record<number, number> = {}): object => ({
  cost,
  arguments: Array.from({ length: parameters }, (_, index) => weights[index] ?? 0),
});

const each = (names: string, cost: number | object): object =>
  Object.fromEntries(names.split(' ').map((name) => [name, cost]));

const hostFunctions = {
  add: priced(5800, 4),
  add_associated_key: priced(1_200_000, 3),
  add_contract_version: priced(200, 10, { 4: 120_000 }),
  add_contract_version_with_message_topics: priced(200, 11, { 4: 120_000, 8: 30_000 }),
  add_package_version_with_message_topics: priced(200, 11, { 4: 120_000, 8: 30_000 }),
  blake2b: priced(1_200_000, 4, { 1: 120_000 }),
  call_contract: priced(300_000_000, 7, { 3: 120_000, 5: 120_000 }),
  call_package_version: priced(300_000_000, 11, { 7: 120_000, 9: 120_000 }),
  call_versioned_contract: priced(300_000_000, 9, { 5: 120_000, 7: 120_000 }),
  create_contract_package_at_hash: priced(200, 2),
  create_contract_user_group: priced(200, 8),
  create_purse: priced(2_500_000_000, 2),
  dictionary_get: priced(5500, 3, { 1: 590 }),
  dictionary_put: priced(9500, 4, { 1: 1800, 3: 520 }),
  disable_contract_version: priced(200, 4),
  emit_message: priced(200, 4, { 1: 30_000, 3: 120_000 }),
  enable_contract_version: priced(200, 4),
  generic_hash: priced(1_200_000, 5, { 1: 120_000 }),
  get_balance: priced(3_000_000, 3),
  get_block_info: priced(330, 2),
  get_blocktime: priced(330, 1),
  get_caller: priced(380, 1),
  get_key: priced(2000, 5, { 1: 440 }),
  get_main_purse: priced(1300, 1),
  get_named_arg: priced(200, 4, { 1: 120_000, 3: 120_000 }),
  get_named_arg_size: priced(200, 3),
  get_phase: priced(710, 1),
  get_system_contract: priced(1100, 3),
  has_key: priced(1500, 2, { 1: 840 }),
  is_valid_uref: priced(760, 2),
  load_named_keys: priced(42_000, 2),
  manage_message_topic: priced(200, 4, { 1: 30_000 }),
  new_uref: priced(17_000, 3, { 2: 590 }),
  print: priced(20_000, 2, { 1: 4600 }),
  provision_contract_user_group_uref: priced(200, 5),
  put_key: priced(100_000_000, 4, { 1: 120_000, 3: 120_000 }),
  random_bytes: priced(200, 2),
  read_host_buffer: priced(3500, 3, { 1: 310 }),
  read_value: priced(60_000, 3, { 1: 120_000 }),
  recover_secp256k1: priced(1_300_000, 6, { 1: 120_000 }),
  remove_associated_key: priced(4200, 2),
  remove_contract_user_group: priced(200, 4),
  remove_contract_user_group_urefs: priced(200, 6, { 5: 120_000 }),
  remove_key: priced(61_000, 2, { 1: 3200 }),
  ret: priced(23_000, 2, { 1: 420_000 }),
  revert: priced(500, 1),
  set_action_threshold: priced(74_000, 2),
  transfer_from_purse_to_account: priced(2_500_000_000, 9),
  transfer_from_purse_to_purse: priced(82_000_000, 8),
  transfer_to_account: priced(2_500_000_000, 7),
  update_associated_key: priced(4200, 3),
  verify_signature: priced(1_300_000, 6, { 1: 120_000 }),
  write: priced(14_000, 4, { 3: 980 }),
  cost_increase_per_message: 50,
};

const opcodes = {
  ...each('add mul div bit sign conversion integer_comparison const local global', 105),
  ...each('load store current_memory unreachable nop', 105),
  grow_memory: 900,
  control_flow: {
    ...each('if else end return select drop', 105),
    ...each('block loop', 255),
    br: 1665,
    br_if: 510,
    br_table: { cost: 150, size_multiplier: 100 },
    call: 225,
    call_indirect: 270,
  },
};

/** The second virtual machine is off, yet the node wants its table. */
const unusedFunctions = {
  ...each('copy_input ret print env_info', priced(0, 2)),
  ...each('remove transfer', priced(0, 3)),
  ...each('env_balance emit', priced(0, 4)),
  write: priced(0, 5),
  ...each('read upgrade', priced(0, 6)),
  call: priced(0, 9),
  create: priced(0, 10),
};

const USUAL = 2_500_000_000;

export const COSTS = {
  wasm: {
    v1: { max_memory: 64, max_stack_height: 500, opcode_costs: opcodes, host_function_costs: hostFunctions },
    v2: { max_memory: 64, opcode_costs: opcodes, host_function_costs: unusedFunctions },
    messages_limits: { max_topic_name_size: 256, max_topics_per_contract: 128, max_message_size: 1024 },
  },
  storage_costs: { gas_per_byte: 1_117_587 },
  system_costs: {
    no_such_entrypoint: USUAL,
    auction_costs: {
      ...each('add_bid withdraw_bid activate_bid delegate undelegate redelegate', USUAL),
      ...each('add_reservations cancel_reservations', USUAL),
      ...each('run_auction slash distribute read_era_id get_era_validators', USUAL),
      ...each('change_bid_public_key read_seigniorage_recipients', 2 * USUAL),
      ...each('withdraw_delegator_reward withdraw_validator_reward', 2 * USUAL),
    },
    mint_costs: {
      ...each('transfer burn balance', 100_000_000),
      ...each('create mint mint_into_existing_purse reduce_total_supply read_base_round_reward', USUAL),
    },
    handle_payment_costs: {
      ...each('get_payment_purse get_refund_purse set_refund_purse', 10_000),
      finalize_payment: USUAL,
    },
    standard_payment_costs: { pay: 10_000 },
  },
};
