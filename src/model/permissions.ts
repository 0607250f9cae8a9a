import type { Ending } from './chain-facts.ts';

// What the Permissions page and the Send button are told. Outside text in it has been through `visible`.

/** The most grants that one message may ask about. */
export const ROWS_AT_A_TIME = 10;

/** The grants of one account on one chain, by `grantKey`. Nothing is asked of a node to make it. */
export interface GrantList {
  /** Riskiest first, as far as is known. */
  keys: string[];
  /** Those of which a node has said that nothing is left. */
  endedKeys: string[];
  /** The hash of each one's revocation, while that could run. */
  revocations: Record<string, string>;
  /** Every chain on which the account has a grant. */
  chainNames: string[];
  /** The origins of which grants were ever left out for want of room, in any account. Empty text is for typed ones. */
  droppedFrom: string[];
  /** Why the stored grants could not be opened. */
  problem?: string;
}

export interface GrantWords {
  headline: string;
  /** How much of the balance it puts at stake. */
  stake?: string;
  /** From 0 to 1. */
  risk: number;
}

export interface RevocationRow {
  hash: string;
  /**
   * `unsent`: it is signed, and the node is not known to hold it. `refused` can be sent again too.
   * `unconfirmed`: it has run, but the grant could not be read.
   */
  status: 'waiting' | 'unsent' | 'refused' | 'failed' | 'unconfirmed' | 'done';
  detail: string;
}

export interface GrantRow extends GrantWords {
  key: string;
  /** The same for records that are one permission, such as an allowance and the used permit that set it. */
  permission: string;
  /** `unread` until a node has been asked. */
  status: 'unread' | 'standing' | 'ended' | 'unreadable';
  /** It stays `unread` until the page has run its token's getters in the sandbox. */
  needsGetters?: boolean;
  /** Why it could not be read, or what can be done about it. */
  note?: string;
  token: string;
  spender: string;
  origin?: string;
  time: number;
  canRevoke: boolean;
  revocation?: RevocationRow;
}

/** The newest record of each permission speaks for it. */
export function onePerPermission(rows: readonly GrantRow[]): GrantRow[] {
  const oldestFirst = [...rows].sort((a, b) => a.time - b.time || a.key.localeCompare(b.key));
  return [...new Map(oldestFirst.map((row) => [row.permission, row])).values()];
}

/** What came of handing a transaction to a node. With `unanswered`, it may have arrived or not. */
export type Delivery = { status: 'accepted' } | { status: 'refused' | 'unanswered'; reason: string };

/** Where a signed file stands on its network. */
export interface FileStanding {
  /** The network's label. */
  network: string;
  /** The host that was asked. */
  source: string;
  ending: Ending;
  /** Of the signatures that verify. Absent where the chain has no such account. */
  weight?: { gathered: number; needed: number };
}
