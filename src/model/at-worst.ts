/**
 * How much of the account a signature puts in reach.
 * - `stated`: what the request says.
 * - `contract`: what the called contract holds for the account, or may already spend.
 * - `account`: everything.
 */
export type Reach = 'stated' | 'contract' | 'account';

/** Where the wallet stands on code that needs trust. */
export interface TrustStanding {
  /** `checking`: a look-up or the dry run is yet to show whether trust is needed. Nothing can be signed meanwhile. */
  status: 'due' | 'given' | 'checking';
  /** The words of the tick. */
  question: string;
  /** Says that trusted code has been upgraded since the last signature. */
  note?: string;
}

/** The most that a signature lets anyone take, besides the fee. It is no risk, and changes none. */
export interface AtWorst {
  reach: Reach;
  /** One line for a person. Empty where the request's sentence is the whole of it. */
  text: string;
  /** Why the reach is that, and what it leaves open. */
  details?: string;
  /** Whether the user must trust whoever controls the code. It does not depend on whom they trust already. */
  needsTrust: boolean;
  /** Only in the wallet, which remembers whom the user trusts. */
  trust?: TrustStanding;
}

export const lacksTrust = ({ needsTrust, trust }: AtWorst): boolean =>
  needsTrust && trust?.status !== 'given';
