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
