import type { DerivedKey } from './wallet.ts';

/** What a Ledger is sent to sign. */
export interface LedgerRequest {
  kind: 'transaction' | 'wasm-deploy' | 'message';
  /** In hex. */
  body: string;
}

/** One screen of the device's review, in the device's own words. */
export interface LedgerRow {
  label: string;
  value: string;
}

/** What the device must show for a request. */
export interface LedgerScreens {
  /** The first is the hash, which covers everything. */
  rows: LedgerRow[];
  /** False where the device shows further rows, which need no comparing. */
  isComplete: boolean;
  /**
   * `hash-may-differ`: the program is so large that the device may show something else in the hash's place.
   * `program-claims`: the device shows a program as the staking call that its arguments name.
   * `contract-claims`: the device shows a call as staking by its name, and the contract is not known to be the auction.
   */
  caveat?: 'hash-may-differ' | 'program-claims' | 'contract-claims';
}

/** All that the approval window needs in order to have a request signed. */
export interface LedgerTask {
  key: DerivedKey;
  request: LedgerRequest;
  screens: LedgerScreens;
}
