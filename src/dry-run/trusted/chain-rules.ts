import * as z from 'zod';
import { parseTtl } from '../../casper/time.ts';
import { boundedList } from '../../node/bounded-list.ts';
import type { Chainspec } from '../../node/index.ts';
import { type Rules, rulesSchema } from '../rules.ts';
import { Unavailable, Unknown } from '../stops.ts';

const count = z.bigint().transform(Number);
const motes = z.bigint().transform(String);
const prices = z.record(z.string(), count);
const kind = z.object({ type: z.string() });
const lane = boundedList(count);

const settings = z.object({
  network: z.object({ name: z.string() }),
  core: z.object({
    minimum_block_time: z.string().transform((text) => parseTtl(text)),
    refund_handling: kind.extend({ refund_ratio: z.tuple([count, count]).optional() }),
    fee_handling: kind,
    pricing_handling: kind,
    baseline_motes_amount: count,
    max_associated_keys: count,
    max_runtime_call_stack_height: count,
    max_delegators_per_validator: count,
    minimum_bid_amount: motes,
    minimum_delegation_rate: count.default(0),
    minimum_delegation_amount: motes,
    maximum_delegation_amount: motes,
    allow_auction_bids: z.boolean(),
    allow_unrestricted_transfers: z.boolean(),
    strict_argument_checking: z.boolean(),
    enable_addressable_entity: z.boolean(),
    trap_on_ambiguous_entity_version: z.boolean().default(false),
    administrators: boundedList(z.unknown()).default([]),
  }),
  transactions: z.object({
    native_transfer_minimum_motes: count,
    block_gas_limit: count,
    v1: z.object({ install_upgrade_lane: lane, wasm_lanes: boundedList(lane) }),
  }),
  wasm: z.object({
    v1: z.object({
      max_memory: count,
      max_stack_height: count,
      opcode_costs: z
        .object({
          control_flow: z
            .object({ br_table: z.object({ cost: count, size_multiplier: count }) })
            .catchall(count),
        })
        .catchall(count),
      host_function_costs: z
        .object({ cost_increase_per_message: count })
        .catchall(z.object({ cost: count, arguments: boundedList(count) })),
    }),
    messages_limits: z.object({
      max_topic_name_size: count,
      max_topics_per_contract: count,
      max_message_size: count,
    }),
  }),
  storage_costs: z.object({ gas_per_byte: count }),
  system_costs: z.object({ no_such_entrypoint: count.default(0), mint_costs: prices, auction_costs: prices }),
});

const GAS_OF_A_LANE = 3;

function unsupportedSetting({ core }: z.output<typeof settings>): string | false {
  return (
    (core.enable_addressable_entity && 'addressable entities') ||
    (core.pricing_handling.type !== 'payment_limited' && 'fixed prices') ||
    (core.fee_handling.type === 'no_fee' && 'holds in place of fees') ||
    (core.administrators.length > 0 && 'administrators') ||
    (!core.allow_unrestricted_transfers && 'restricted transfers') ||
    (core.strict_argument_checking && 'strict argument checking')
  );
}

function read(chainspec: Chainspec): Rules {
  const all = settings.parse(chainspec);
  const setting = unsupportedSetting(all);
  if (setting) throw new Unavailable(`This network uses ${setting}, which a dry run does not follow.`);
  const { core, transactions, wasm, system_costs: system } = all;
  const { control_flow: flow, ...opcodes } = wasm.v1.opcode_costs;
  const { cost_increase_per_message: pricePerEarlierMessage, ...hostPrices } = wasm.v1.host_function_costs;
  const lanes = [transactions.v1.install_upgrade_lane, ...transactions.v1.wasm_lanes];
  const laneGas = Math.max(...lanes.map((limits) => limits[GAS_OF_A_LANE] ?? 0));
  return rulesSchema.parse({
    chainName: all.network.name,
    minimumBlockTime: core.minimum_block_time,
    refund: core.refund_handling.refund_ratio ?? [0, 1],
    leastPayment: core.baseline_motes_amount,
    leastTransfer: transactions.native_transfer_minimum_motes,
    mostGas: Math.min(laneGas, transactions.block_gas_limit),
    blockGas: transactions.block_gas_limit,
    maxAssociatedKeys: core.max_associated_keys,
    maxCallDepth: core.max_runtime_call_stack_height,
    refusesAmbiguousVersions: core.trap_on_ambiguous_entity_version,
    allowsBids: core.allow_auction_bids,
    leastBid: core.minimum_bid_amount,
    leastCommission: core.minimum_delegation_rate,
    leastDelegation: core.minimum_delegation_amount,
    mostDelegation: core.maximum_delegation_amount,
    maxDelegators: core.max_delegators_per_validator,
    maxMemory: wasm.v1.max_memory,
    maxStackHeight: wasm.v1.max_stack_height,
    gasPerByte: all.storage_costs.gas_per_byte,
    opcodePrices: {
      ...opcodes,
      ...flow,
      br_table: flow.br_table.cost,
      br_table_target: flow.br_table.size_multiplier,
    },
    hostPrices,
    pricePerEarlierMessage,
    maxTopicName: wasm.messages_limits.max_topic_name_size,
    maxTopics: wasm.messages_limits.max_topics_per_contract,
    maxMessage: wasm.messages_limits.max_message_size,
    mintPrices: system.mint_costs,
    auctionPrices: system.auction_costs,
    missingEntryPointPrice: system.no_such_entrypoint,
  } satisfies Record<keyof Rules, unknown>);
}

/** Throws `Unknown` for a network whose rules a dry run does not follow. */
export function rulesOf(chainspec: Chainspec): Rules {
  try {
    return read(chainspec);
  } catch (error) {
    throw error instanceof Unknown
      ? error
      : new Unavailable(
          'The node’s chainspec lacks a setting that a dry run needs, or has one past its limits.',
        );
  }
}
