import type { AtWorst } from './at-worst.ts';
import type { ReviewedOutcome } from './review-outcome.ts';

// A review is plain JSON data. Its text is ready to draw: outside text has been through `visible`.

export type Severity = 'danger' | 'warning' | 'info';

export interface Risk {
  /** Public and stable. A review holds each id at most once. */
  id: string;
  severity: Severity;
  /** A few words, such as "Unlimited spending". */
  title: string;
  /** What could be lost, in plain words. */
  message: string;
}

/** What a row is about, so that a view can set looked-up facts beside it. */
export type Subject = (
  | { kind: 'account'; accountHash: string }
  /** The one that is called. */
  | { kind: 'contract' }
  | { kind: 'other-contract'; hash: string }
  /** `ownerName` is the best name that is known for the item's owner. */
  | { kind: 'item'; tokenId: string; ownerName?: string }
) & {
  /** Another row says all that is known of it, so this one needs only its name. */
  isRepeat?: true;
  /** What a token calls itself, which a dry run may know where the row's own look-up does not. */
  tokenName?: string;
};

export interface Row {
  /** The whole value, never shortened; hex in lower case. */
  value: string;
  /**
   * - `identifier`: a hash or key that a view may shorten.
   * - `prose`: text whose line breaks matter.
   * - `time`: holds a time in ISO form, which a view may write out.
   */
  display?: 'identifier' | 'prose' | 'time';
  /** A short explanation, drawn under the value. */
  note?: string;
  /** The note only repeats an argument, so a view that is short of room may leave it out. */
  isNoteMinor?: true;
  subject?: Subject;
  /** Set when the value is an account, a contract or a purse: the spelling under which the user can name it. */
  address?: string;
  /** The user's name for that address. It leads wherever the address is drawn. */
  savedName?: string;
  /** The wallet's name for that account, if it is one of the user's own. */
  ownName?: string;
  /** The dApp whose own published code names that contract. */
  knownAs?: string;
  /** The first addresses inside a list or another larger value, each with where it starts in `value`. */
  addresses?: (Row & { start: number })[];
  /** Set when the value is a number that reads as a deadline: that moment, in ms since 1970. */
  moment?: number;
  /** The ids of the risks that this row causes. */
  risks?: string[];
}

/**
 * - `call`: what is called, and its labelled values.
 * - `code`: what session code is able to do.
 * - `inner`: the call that a proxy module makes, or claims to make.
 * - `payment`: custom payment, a second program.
 * - `domain`: the domain of typed data.
 * - `signing`: accounts, fee, network, times, hash and earlier approvals.
 */
export type Section = 'call' | 'code' | 'inner' | 'payment' | 'domain' | 'signing';

export interface Field extends Row {
  label: string;
  /** What a view draws in the label's place. Labels are public, and stay as they are. */
  caption?: string;
  section: Section;
  /** A review has at most one field of each role. With no `payer`, the signer pays. `weight` is a shared account's. */
  role?: 'signer' | 'payer' | 'fee' | 'weight';
  /** The wallet has no record of paying this recipient. The note says so. */
  isFirstPayment?: true;
  /** Set when the value is a moment, in ms since 1970, that a view draws as a countdown. */
  countdownTo?: number;
  /** Where the value, or the unit in it, was looked up. Absent when the request alone gives it. */
  source?: string;
}

export interface ArgumentRow extends Row {
  name: string;
  type: string;
  /** Fields put all of this argument into words, and it causes no risk, so a view may fold it away. */
  isWorded?: true;
}

export interface TokenHashes {
  contract: string;
  package: string;
}

export interface Review {
  /** What gets signed; for a message, which is signed whole, the BLAKE2b-256 of those bytes. */
  hash: string;
  format: 'Deploy' | 'TransactionV1' | 'Message' | 'TypedData';
  /** One sentence that says what is requested. */
  headline: string;
  /** The chain that the request names, if any, with the user's label for it, or else its name in quotation marks. Both are short. */
  network?: { chainName: string; label: string };
  fields: Field[];
  /** Every session argument, or every member of typed data, in order. */
  arguments: ArgumentRow[];
  /** The arguments of the `inner` and `payment` sections. */
  innerArguments?: ArgumentRow[];
  paymentArguments?: ArgumentRow[];
  /** Absent for a message. */
  atWorst?: AtWorst;
  /** Only after a dry run. */
  outcome?: ReviewedOutcome;
  /** Only for typed data, which has no dry run to name them: the tokens whose getters should be asked for their units. */
  undescribedTokens?: TokenHashes[];
  /** Worst first. */
  risks: Risk[];
  /** The next moment, in ms since 1970, at which the clock alone changes the risks. */
  recheckAt?: number;
}
