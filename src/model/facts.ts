import type { AccountRef, ContractRef } from '../casper/transaction.ts';
import type { DocumentView, Profile } from './profile.ts';

// Facts are plain JSON data, with amounts as decimal text. Their text has been through `visible`.

export type TokenStandard = 'CEP-18' | 'CEP-47' | 'CEP-78' | 'CEP-85' | 'CEP-95';

/** Who and what a request touches: the review names them, and the look-ups resolve them. */
export interface Subjects {
  chainName: string;
  /** Whose named keys, CSPR balance and key weights matter. Absent for typed data. */
  payer?: AccountRef;
  /** Signer, payer, recipients, spenders and validators, most important first. */
  accounts: AccountRef[];
  contract?: ContractRef;
  /** Set when the call has the shape of a token standard. */
  asset?: {
    standard: TokenStandard;
    /** Decimal ids or CEP-78 token hashes, as received. */
    tokenIds: string[];
    /** Whose tokens are spent: a serialised Key in hex, its tag and then 32 bytes. */
    holder?: string;
  };
}

export type Fact<Value> =
  | { status: 'pending' }
  /** The source answered that there is no such thing. */
  | { status: 'none' }
  | { status: 'unavailable'; reason: string }
  /** `source` is the host that said so. */
  | { status: 'found'; value: Value; source: string };

export interface ContractFacts {
  /** The contract that would run now. */
  contractHash: string;
  packageHash?: string;
  version?: number;
  /** False when the package is locked. */
  upgradable?: boolean;
  /** True when the package has disabled this contract, so a call to it fails. */
  disabled?: boolean;
  /** CEP-96 metadata: self-declared. */
  name?: string;
  description?: string;
  /** A `data:` image. */
  icon?: string;
  website?: string;
}

/** A fungible token or a collection, as its own named keys describe it. */
export interface TokenFacts {
  name?: string;
  symbol?: string;
  decimals?: number;
  totalSupply?: string;
}

export interface ItemFacts {
  name?: string;
  description?: string;
  /** A `data:` image. */
  image?: string;
  /** A formatted key, such as `account-hash-…`. */
  owner?: string;
  document?: Fact<DocumentView>;
}

export interface AccountKeys {
  weights: { accountHash: string; weight: number }[];
  deploymentThreshold: number;
  keyManagementThreshold: number;
}

export interface AccountIdentity {
  name: string;
  /** What was proven: the account points to this domain, and the domain lists the account. */
  domain: string;
  /** A `data:` image. */
  logo?: string;
  profile: Profile;
}

/** A member is absent when the request gives no reason to look it up. */
export interface Facts {
  /** Whether a node of the request's chain answers. If not, the other members are absent or unavailable. */
  node: Fact<{ apiVersion: string }>;
  contract?: Fact<ContractFacts>;
  token?: Fact<TokenFacts>;
  /** The document that the contract points to. */
  document?: Fact<DocumentView>;
  /** By the ids in `Subjects.asset.tokenIds`. */
  items: Record<string, Fact<ItemFacts>>;
  /** The payer's motes. */
  balance?: Fact<string>;
  /** The holder's base units. */
  tokenBalance?: Fact<string>;
  payerKeys?: Fact<AccountKeys>;
  /** By account hash. */
  accounts: Record<string, Fact<AccountIdentity>>;
  /** The hosts of documents that failed their on-chain checksum. */
  tampered: string[];
}
