import type { Facts } from './facts.ts';
import type { Review, Risk } from './review.ts';
import type { Account, UnlockedWallet, WalletState } from './wallet.ts';

/** Stands for the origin of a request that the user opened in the wallet's own tab. No web page has it. */
export const FILE_ORIGIN = 'file';
/** The same for a revocation, which the wallet builds itself. No page waits for its answer. */
export const WALLET_ORIGIN = 'wallet';

export const isOwnOrigin = (origin: string): boolean => origin === FILE_ORIGIN || origin === WALLET_ORIGIN;

export interface AccountChoiceScreen {
  kind: 'connect' | 'switch';
  accounts: Account[];
  activeKey: string;
  /** The public keys that the site is connected to already. */
  connected: string[];
  /** Why the site's request just before this one was refused. */
  refusal?: string;
  risks: Risk[];
}

export interface SignScreen {
  kind: 'sign';
  review: Review;
  /** Whether the settings allow a look-up for this request, and there is something to look up. */
  canLookUp: boolean;
  facts?: Facts;
  /** Set while a dry run is allowed and has no outcome yet. */
  awaitsOutcome?: { runsCode: boolean };
  /** Set while the tokens of typed data are to be asked for their units. */
  asksTokens?: boolean;
  /** When the review's outcome was found, in ms since 1970. */
  outcomeAt?: number;
  /** The signing account's key is on a Ledger. */
  onLedger: boolean;
  /** Signing also sends it to the network. */
  sends?: boolean;
}

/** What follows a message to the worker's side of a dry run. `lost`: the worker has been stopped since it began. */
export type DryRunStep = { send: unknown } | 'ended' | 'lost';

export interface DecryptScreen {
  kind: 'decrypt';
  account: Account;
  risks: Risk[];
}

export type Screen =
  | { kind: 'wallet'; wallet: Exclude<WalletState, UnlockedWallet> }
  | AccountChoiceScreen
  | SignScreen
  | DecryptScreen
  | { kind: 'failed'; reason: string }
  /** The request that was on screen has gone. With no `reason`, its page took it back or went away. */
  | { kind: 'withdrawn'; reason?: string };

export interface ShownRequest {
  id: string;
  origin: string;
  /** The page around the asking frame, when its origin is another. */
  topOrigin?: string;
  /** From a private window. */
  isPrivate?: boolean;
  /** The site's last prompt came to nothing too, so the window offers to block it. */
  isPersistent: boolean;
  /** Every waiting request, this one first. */
  queue: string[];
  screen: Screen;
}

/** `null` tells the window to close. */
export type ApprovalView = ShownRequest | null;
