import * as z from 'zod';

export interface Network {
  chainName: string;
  label: string;
  /** Absent when the user wants no look-ups on this network. */
  nodeUrl?: string;
  /** For a user's own network; the public ones have theirs built in. */
  auctionContract?: string;
  accountInfoRegistry?: string;
}

/** Who may be asked about a request. */
export type LookupScope = 'node-and-sites' | 'node-only' | 'nothing';

export interface Settings {
  autoLockMinutes: number;
  networks: Network[];
  /** A chain name among `networks`. */
  selectedChain: string;
  lookups: LookupScope;
  ipfsGateway: string;
  arweaveGateway: string;
}

/** The shape alone, for messages and stored data. The wallet judges the values when they change. */
export const settingsSchema = z.object({
  autoLockMinutes: z.number(),
  networks: z.array(
    z.object({
      chainName: z.string(),
      label: z.string(),
      nodeUrl: z.string().optional(),
      auctionContract: z.string().optional(),
      accountInfoRegistry: z.string().optional(),
    }),
  ),
  selectedChain: z.string(),
  lookups: z.enum(['node-and-sites', 'node-only', 'nothing']),
  ipfsGateway: z.string(),
  arweaveGateway: z.string(),
}) satisfies z.ZodType<Settings>;
