import type { Transaction } from '../../casper/transaction.ts';
import type { TypedData } from '../../casper/typed-data/index.ts';
import { DEFAULT_SETTINGS } from '../../model/defaults.ts';
import type { Fact, Facts } from '../../model/facts.ts';
import type { StoredGrant } from '../../model/grants.ts';
import type { Outcome } from '../../model/outcome.ts';
import type { Network } from '../../model/settings.ts';
import type { Trust } from '../../model/trust.ts';
import type { Account, Acquaintances } from '../../model/wallet.ts';

export type Reviewable =
  | { kind: 'transaction'; transaction: Transaction }
  | { kind: 'message'; text: string }
  | { kind: 'typed-data'; typedData: TypedData };

export interface ReviewContext {
  /** Milliseconds since 1970. */
  now: number;
  /** A public key in lower case. */
  signer?: string;
  origin?: string;
  /** For a message: the widest domain that is the origin's owner's alone. `null` where not even its own host is. */
  originDomain?: string | null;
  /** Set only when the asking frame is embedded in a page of another origin. */
  topOrigin?: string;
  networks?: Network[];
  selectedChain?: string;
  ownAccounts?: Account[];
  acquaintances?: Acquaintances;
  /** The user's names for addresses, each spelt as `Row.address` has it. */
  savedNames?: { address: string; name: string }[];
  facts?: Facts;
  /** Of a transaction's dry run, once that has ended. */
  outcome?: Outcome;
  /** What the user trusts. Only a wallet has such a record. */
  trusted?: Trust[];
  /** What the signer has granted on this chain, and is not known to have ended. Only a wallet has such a record. */
  grants?: StoredGrant[];
  /** What the wallet does for this request, whether or not that has begun. */
  plans?: { lookups: boolean; dryRun: boolean };
}

export function networkOf(chainName: string, context: ReviewContext): Network | undefined {
  return (context.networks ?? DEFAULT_SETTINGS.networks).find((network) => network.chainName === chainName);
}

export function found<Value>(fact: Fact<Value> | undefined): { value: Value; source: string } | undefined {
  return fact?.status === 'found' ? fact : undefined;
}

/** A looked-up amount, if it is one that a U512 could hold. */
export function amountFrom(text: string | undefined): bigint | undefined {
  return text !== undefined && /^\d{1,155}$/.test(text) ? BigInt(text) : undefined;
}
