import * as z from 'zod';
import { MAX_CALL_DEPTH, MAX_MEMORY_PAGES } from './limits.ts';

const count = z.int().min(0);
const motes = z.string().regex(/^\d{1,20}$/);
const prices = z.record(z.string(), count);

/** What a run needs of a chainspec, as plain JSON. */
export const rulesSchema = z.object({
  chainName: z.string(),
  minimumBlockTime: count,
  /** The part of the unused payment that comes back. */
  refund: z.tuple([count, count.min(1)]),
  leastPayment: count,
  leastTransfer: count,
  /** For code: the largest lane's, unless a whole block has less. */
  mostGas: count,
  blockGas: count,
  maxAssociatedKeys: count,
  maxCallDepth: count.max(MAX_CALL_DEPTH),
  refusesAmbiguousVersions: z.boolean(),
  allowsBids: z.boolean(),
  leastBid: motes,
  /** In percent. */
  leastCommission: count,
  leastDelegation: motes,
  mostDelegation: motes,
  maxDelegators: count,
  maxMemory: count.max(MAX_MEMORY_PAGES),
  maxStackHeight: count,
  gasPerByte: count,
  opcodePrices: prices,
  hostPrices: z.record(z.string(), z.object({ cost: count, arguments: z.array(count) })),
  pricePerEarlierMessage: count,
  maxTopicName: count,
  maxTopics: count,
  maxMessage: count,
  mintPrices: prices,
  auctionPrices: prices,
  missingEntryPointPrice: count,
});

export type Rules = z.output<typeof rulesSchema>;
