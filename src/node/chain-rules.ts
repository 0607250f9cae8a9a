import * as z from 'zod';
import { parseTtl } from '../casper/time.ts';
import type { ChainRules, Lane } from '../model/chain-facts.ts';
import { boundedList } from './bounded-list.ts';
import type { Chainspec } from './chainspec.ts';

const natural = z.bigint().min(0n);
const amount = natural.transform(String);
const count = natural.transform(Number);
const duration = z.string().max(64).transform(parseTtl);
const lane = z
  .tuple([count, count, count, amount], natural)
  .transform(
    ([id, maxBytes, maxArgumentBytes, maxGas]): Lane => ({ id, maxBytes, maxArgumentBytes, maxGas }),
  );
const costs = z.record(z.string().regex(/^\w{1,64}$/), amount);

const settings = z.object({
  core: z.object({
    pricing_handling: z.object({ type: z.string().regex(/^\w{1,32}$/) }),
    allow_prepaid: z.boolean(),
    baseline_motes_amount: amount,
    max_associated_keys: count,
    minimum_delegation_amount: amount,
    maximum_delegation_amount: amount,
    minimum_bid_amount: amount,
    minimum_delegation_rate: count.optional(),
    max_delegators_per_validator: count,
    unbonding_delay: count,
    era_duration: duration,
  }),
  transactions: z.object({
    max_ttl: duration,
    max_timestamp_leeway: duration,
    block_gas_limit: amount,
    native_transfer_minimum_motes: amount,
    enabled_runtime: z.object({ vm_casper_v2: z.boolean() }),
    v1: z.object({
      native_mint_lane: lane,
      native_auction_lane: lane,
      install_upgrade_lane: lane,
      wasm_lanes: boundedList(lane, 253),
    }),
    deploy: z.object({ payment_args_max_length: count, session_args_max_length: count }),
  }),
  system_costs: z.object({
    mint_costs: z.object({ transfer: amount }).catchall(amount),
    auction_costs: costs,
  }),
  vacancy: z.object({ min_gas_price: count }),
});

/** Throws for a chainspec that is not of 2.x: rules that are guessed would raise false alarms. */
export function rulesOf(chainspec: Chainspec): ChainRules {
  let parsed: z.output<typeof settings>;
  try {
    parsed = settings.parse(chainspec);
  } catch {
    throw new Error('The node’s chainspec is not in the form of protocol 2.');
  }
  const { core, transactions, system_costs, vacancy } = parsed;
  const { v1, deploy } = transactions;
  return {
    pricing: core.pricing_handling.type,
    allowsPrepaid: core.allow_prepaid,
    minGasPrice: vacancy.min_gas_price,
    minTransfer: transactions.native_transfer_minimum_motes,
    baseline: core.baseline_motes_amount,
    transferGas: system_costs.mint_costs.transfer,
    nativeGas: { ...system_costs.auction_costs, ...system_costs.mint_costs },
    blockGasLimit: transactions.block_gas_limit,
    maxTtlMs: transactions.max_ttl,
    maxLeewayMs: transactions.max_timestamp_leeway,
    maxAssociatedKeys: core.max_associated_keys,
    lanes: {
      mint: v1.native_mint_lane,
      auction: v1.native_auction_lane,
      install: v1.install_upgrade_lane,
      wasm: v1.wasm_lanes,
    },
    maxPaymentArgumentBytes: deploy.payment_args_max_length,
    maxSessionArgumentBytes: deploy.session_args_max_length,
    allowsVm2: transactions.enabled_runtime.vm_casper_v2,
    minDelegation: core.minimum_delegation_amount,
    maxDelegation: core.maximum_delegation_amount,
    minBid: core.minimum_bid_amount,
    minCommission: core.minimum_delegation_rate,
    maxDelegators: core.max_delegators_per_validator,
    unbondingEras: core.unbonding_delay,
    eraMs: core.era_duration,
  };
}
