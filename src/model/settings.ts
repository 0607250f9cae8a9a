import * as z from 'zod';

export interface Network {
  chainName: string;
  label: string;
  /** Absent when the user wants no look-ups on this network. */
  nodeUrl?: string;
  /** The address of a transaction's page at a block explorer, up to its hash. */
  explorerUrl?: string;
  /** For a user's own network; the public ones have theirs built in. */
  auctionContract?: string;
  accountInfoRegistry?: string;
}

/** Who may be asked about a request. */
export type LookupScope = 'node-and-sites' | 'node-only' | 'nothing';

/** Whether Plainsign answers as Casper Wallet. `unless-replaced`: the user has not chosen, so until another is seen. */
export type CasperWalletApi = 'unless-replaced' | 'always' | 'never';

export interface Settings {
  autoLockMinutes: number;
  networks: Network[];
  /** A chain name among `networks`. */
  selectedChain: string;
  lookups: LookupScope;
  /** Has effect only where look-ups reach the node. */
  dryRun: boolean;
  ipfsGateway: string;
  arweaveGateway: string;
  casperWalletApi: CasperWalletApi;
}

/** The network of that name, if the settings let its node be asked. */
export function askableNetwork(settings: Settings, chainName: string | undefined): Network | undefined {
  const network = settings.networks.find((known) => known.chainName === chainName);
  return settings.lookups !== 'nothing' && network?.nodeUrl ? network : undefined;
}

/** The shape alone, for messages and stored data. The wallet judges the values when they change. */
export const settingsSchema = z.object({
  autoLockMinutes: z.number(),
  networks: z.array(
    z.object({
      chainName: z.string(),
      label: z.string(),
      nodeUrl: z.string().optional(),
      explorerUrl: z.string().optional(),
      auctionContract: z.string().optional(),
      accountInfoRegistry: z.string().optional(),
    }),
  ),
  selectedChain: z.string(),
  lookups: z.enum(['node-and-sites', 'node-only', 'nothing']),
  dryRun: z.boolean(),
  ipfsGateway: z.string(),
  arweaveGateway: z.string(),
  casperWalletApi: z.enum(['unless-replaced', 'always', 'never']),
}) satisfies z.ZodType<Settings>;
