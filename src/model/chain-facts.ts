// What a node says of its chain. Plain JSON data, with motes and gas as decimal text.

/** A transaction must fit one lane in all three. */
export interface Lane {
  id: number;
  maxBytes: number;
  maxArgumentBytes: number;
  maxGas: string;
}

/** The settings of a 2.x chainspec by which a node takes or refuses a transaction. */
export interface ChainRules {
  /** `payment_limited` or `fixed`. */
  pricing: string;
  allowsPrepaid: boolean;
  /** The least gas price tolerance. */
  minGasPrice: number;
  minTransfer: string;
  /** The least payment for anything but a native transfer, and the least balance of a payer. */
  baseline: string;
  /** The gas of a native transfer. */
  transferGas: string;
  /** The gas of the mint's and the auction's entry points, by their names in snake case. */
  nativeGas: Record<string, string>;
  blockGasLimit: string;
  maxTtlMs: number;
  /** How far ahead of a node's clock a timestamp may be. */
  maxLeewayMs: number;
  /** Also the most approvals. */
  maxAssociatedKeys: number;
  lanes: { mint: Lane; auction: Lane; install: Lane; wasm: Lane[] };
  /** A Deploy's arguments, serialised. */
  maxPaymentArgumentBytes: number;
  maxSessionArgumentBytes: number;
  allowsVm2: boolean;
  /** The bounds within which each validator sets its own. */
  minDelegation: string;
  maxDelegation: string;
  minBid: string;
  /** In percent. Absent before protocol 2.2. */
  minCommission?: number;
  maxDelegators: number;
  /** Unstaked CSPR comes back after this many eras. */
  unbondingEras: number;
  eraMs: number;
}

/** Contract hashes, from the chain's own registry. */
export interface SystemContracts {
  mint: string;
  auction: string;
}

export interface EntryPointFacts {
  /** In whose context it runs. `account` (a node says `Caller` or `Session`) has the account's keys and purse. */
  runsAs: 'account' | 'contract';
  /** One that installs further contracts. */
  isFactory?: true;
  /** A `template` can never be called. `groups` needs a URef of one of the package's user groups. */
  access: 'public' | 'groups' | 'template';
  /** As declared, the first 50, with types as `clTypeName` writes them. Nodes do not hold a call to them. */
  parameters: { name: string; type: string }[];
}

export interface Bid {
  active: boolean;
  /** In percent. */
  commission: number;
  /** The validator's own. */
  stake: string;
  /** A delegator's stake must lie within these. `Protocol.limitsWholeStake` says how. */
  minDelegation: string;
  maxDelegation: string;
  /** What `Subjects.staking.delegator` has with this validator: `0` for none. Absent if no delegator was named. */
  delegated?: string;
}

/** How a transaction that was signed has ended, as far as one node knows. */
export type Ending =
  | { status: 'not-seen' }
  /** The node holds it, and no block has run it yet. */
  | { status: 'pending' }
  /** `cost` is in motes, after any refund that the node reports. */
  | { status: 'succeeded'; blockHeight?: number; cost: string }
  /** `error` is in the node's words, such as `User error: 60001`, and has been through `visible`. */
  | { status: 'failed'; blockHeight?: number; cost: string; error: string };
