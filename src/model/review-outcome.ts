/** One thing that would change for the paying account. The fee is not among them. */
export interface ReviewedChange {
  kind: 'cspr' | 'stake' | 'token' | 'nft' | 'allowance' | 'control' | 'other';
  /** One line for a person. With a `figure`, it is that and then the `detail`. */
  text: string;
  /** Signed decimal, in motes or base units. For an allowance, its new limit. */
  amount?: string;
  /** The token's contract hash. */
  contract?: string;
  /** Set where an asset leaves the account or reaches it. */
  direction?: 'out' | 'in';
  /** Such as `−250 CSPR`. */
  figure?: string;
  /** Such as `to 01b0…b0b0`. */
  detail?: string;
  /** Bookkeeping, which a view may fold away. */
  isMinor?: true;
  /** Set on the sum of the outcome's `roundTrip`. */
  isRoundTrip?: true;
}

export interface ReviewedEvent {
  text: string;
  /** The same, cut to about a line. */
  brief: string;
}

/** What a dry run found, in words. It is one run on one block, and never a promise. */
export interface ReviewedOutcome {
  status: 'succeeds' | 'fails' | 'unknown';
  /** Why it fails or is unknown. A user error shows its number. */
  reason?: string;
  block?: { height: number; stateRootHash: string };
  gas?: string;
  /** In motes, after any refund. */
  cost?: string;
  /** The cost is less than the fee that is offered. */
  isRefunded?: true;
  /** Grants of control first, then losses, allowances and gains. A run that is unknown or incomplete lists no gains. */
  changes: ReviewedChange[];
  /** Both sides, where most of the CSPR that leaves the account comes back. `changes` has only their sum. */
  roundTrip?: [paid: ReviewedChange, back: ReviewedChange];
  /** The code needs trust that it has not been given, so a view must not vouch for what it showed. */
  isUntrusted?: true;
  /** What to say above the changes, or in their place. Absent where a run that succeeds lists some that matter. */
  summary?: string;
  /** What contracts say that they did, in their own words. No risk or change rests on these. */
  events?: ReviewedEvent[];
  /** The cost, rounded, and the most that it can be, in one line. */
  costText?: string;
  /** What the run could not explain or had to assume: short sentences that belong beside the changes. */
  notes: string[];
  /** Its block, its gas, and what limits its worth: sentences that can wait for a click. */
  basis: string[];
}

/** The changes as a view lists them. */
export function shownChanges({ changes, roundTrip }: ReviewedOutcome): ReviewedChange[] {
  if (!roundTrip) return changes;
  const others = changes.filter(({ isRoundTrip }) => !isRoundTrip);
  const control = others.filter(({ kind }) => kind === 'control');
  return [...control, ...roundTrip, ...others.filter((change) => !control.includes(change))];
}
