import type { Curve } from '../casper/keys.ts';
import type { Settings } from './settings.ts';

// What the worker may tell a wallet page. None of it is secret.

export interface Account {
  /** Lower-case hex, with its tag. */
  publicKey: string;
  accountHash: string;
  name: string;
  curve: Curve;
  source: 'phrase' | 'imported';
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
}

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

export const MIN_PASSWORD_LENGTH = 8;
export const MAX_NAME_LENGTH = 40;

/** What a wallet starts from. `curve` is needed only for a key that does not say its own. */
export type Secret = { kind: 'phrase'; phrase: string } | { kind: 'key'; text: string; curve?: Curve };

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
}
