import type { Curve } from '../casper/keys.ts';
import type { AddressName } from './address-names.ts';
import type { Ending } from './chain-facts.ts';
import type { Fact } from './facts.ts';
import type { StoredGrant } from './grants.ts';
import type { Settings } from './settings.ts';
import type { Trust } from './trust.ts';

// What the worker may tell a wallet page. None of it is secret.

export interface Account {
  /** Lower-case hex, with its tag. */
  publicKey: string;
  accountHash: string;
  name: string;
  curve: Curve;
  source: 'phrase' | 'imported' | 'ledger';
  /** Set for a Ledger's account alone: the last step of its derivation path. */
  ledgerIndex?: number;
}

export interface Site {
  origin: string;
  /** Public keys. Empty for a site that was connected once and is not now. */
  accounts: string[];
}

export interface UnlockedWallet {
  status: 'unlocked';
  /** Never empty. */
  accounts: Account[];
  activeKey: string;
  hasPhrase: boolean;
  sites: Site[];
  /** Origins that may not ask for anything. None of them is among `sites`. */
  blockedSites: string[];
  addressNames: AddressName[];
  /** Most recently used first. */
  trusted: Trust[];
  settings: Settings;
}

export type WalletState =
  /** No wallet has been set up. */
  | { status: 'empty' }
  /** The stored data is damaged or from a newer version. It is left untouched. */
  | { status: 'unreadable'; reason: string }
  /** `retryAt` is set, in ms since 1970, while wrong passwords are being slowed down. */
  | { status: 'locked'; retryAt?: number }
  | UnlockedWallet;

export interface HistoryEntry {
  /** The request's id. Recording an id again changes nothing. */
  id: string;
  /** Milliseconds since 1970. */
  time: number;
  origin: string;
  /** The public key that was asked. */
  account: string;
  kind: 'transaction' | 'message' | 'typed-data' | 'decryption';
  outcome: 'approved' | 'refused';
  headline: string;
  hash?: string;
  chainName?: string;
  /** When a transaction can no longer be sent, in ms since 1970. */
  expiresAt?: number;
  /** The addresses that it pays, so that they can be named. */
  recipients?: string[];
  /** Kept once the node has told it, so that it need not be asked again. */
  ending?: KeptEnding;
}

/** How a transaction ended in a block. `source` is the host that said so. */
export type KeptEnding = Extract<Ending, { cost: string }> & { source: string };

export interface KnownToken {
  chainName: string;
  symbol: string;
  /** The package hash, or the contract hash where the package is not known. */
  hash: string;
}

/** What earlier signatures teach the risk rules. */
export interface Acquaintances {
  /** Addresses that were paid, as `Field.value` shows them. */
  recipients: string[];
  tokens: KnownToken[];
}

/** What one signature teaches the wallet. */
export interface Learned extends Acquaintances {
  grants?: StoredGrant[];
  /** Its origin, if it granted more than is kept of one request. */
  droppedFrom?: string[];
}

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_NAME_LENGTH = 40;

/** One of the accounts that a phrase or a Ledger gives, by the last step of its derivation path. */
export interface DerivedKey {
  index: number;
  publicKey: string;
}

/** Where accounts come from. */
export type Secret =
  /** Without `indexes`, the first account. */
  | { kind: 'phrase'; phrase: string; indexes?: number[] }
  /** `curve` is needed only for a key that does not say its own. */
  | { kind: 'key'; text: string; curve?: Curve }
  /** The secret itself stays on the device. */
  | { kind: 'ledger'; keys: DerivedKey[] };

/** An account that a key file may stand for. A bare 32-byte secret gives one for each curve. */
export type KeyCandidate = Pick<Account, 'publicKey' | 'curve'>;

export interface HistoryView {
  /** Newest first. */
  entries: HistoryEntry[];
  /** Set when the stored history is damaged or from a newer version. It is left untouched. */
  problem?: string;
}

export interface RestoreOutcome {
  addedAccounts: number;
  /** The backup has another recovery phrase than this wallet, so its accounts came as imported keys. */
  phraseLeftOut: boolean;
  /** Accounts that are on a Ledger here, and whose secret key the backup holds. They stay on the Ledger. */
  keysLeftOut?: string[];
  /** Why the backup's history was left out: the wallet's own does not open. */
  historyProblem?: string;
}

/** What the wallet's pages tell without being asked. */
export interface Notices {
  otherWalletSeen: boolean;
  /** Who should answer as Casper Wallet, as chosen while there is no wallet yet. */
  earlyChoice?: 'always' | 'never';
  /** A key was removed, the password changed or the wallet reset, and the older copies may still be on the disk. */
  leftovers: boolean;
  /** Sites that were blocked while the wallet was locked, and whose names went when the browser closed. */
  unnamedBlocks: number;
}

export interface Balances {
  /** The label of the network that was asked. */
  network: string;
  /** By public key. `none` is an account that has never been paid. */
  motes: Record<string, Fact<string>>;
}
