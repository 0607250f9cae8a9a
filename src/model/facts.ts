import type { AccountRef, ContractRef } from '../casper/transaction.ts';
import type { Bid, ChainRules, EntryPointFacts, SystemContracts } from './chain-facts.ts';
import type { GrantState, GrantTerms } from './grants.ts';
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
  /** The entry point of `contract` that is called, as received. */
  entryPoint?: string;
  /** A name under which a known module saves its answer, as received. */
  savesAs?: string;
  /** A program could pay from the purses among the payer's named keys. */
  reachesSavedPurses?: true;
  /** What the wallet knows the payer to have granted to contracts. Only those to the called one are read. */
  grantsToContracts?: GrantTerms[];
  /** The grants that the request would take the place of. */
  replaces?: GrantTerms[];
  /** Further tokens and collections, by package or contract hash: a swap's path, a market's collection. Spenders too. */
  tokens?: string[];
  /** Validators by public key. The delegator's `hash` is its account hash, or its purse's address. */
  staking?: { validators: string[]; delegator?: { kind: 'account' | 'purse'; hash: string } };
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
  /** The source answered that there is no such thing. `reason` is a sentence, where there is more to say. */
  | { status: 'none'; reason?: string }
  | { status: 'unavailable'; reason: string }
  /** `source` is the host that said so. */
  | { status: 'found'; value: Value; source: string };

export interface ContractFacts {
  /** The contract that would run now. */
  contractHash: string;
  packageHash?: string;
  version?: number;
  /** Where a version is asked for by number: the protocol majors that have it, disabled or not, and the network's own. */
  majors?: { withVersion: number[]; current: number };
  /** False when the package is locked. */
  upgradable?: boolean;
  /** True when the package has disabled this contract, so a call to it fails. */
  disabled?: boolean;
  /** `null` when it has none of the name in `Subjects.entryPoint`. */
  entryPoint?: EntryPointFacts | null;
  /** CEP-96 metadata: self-declared. */
  name?: string;
  description?: string;
  /** A `data:` image. */
  icon?: string;
  website?: string;
}

export const MAX_TOKEN_NAME = 64;
export const MAX_TOKEN_SYMBOL = 24;
export const MAX_DECIMALS = 255;

/** A fungible token or a collection, as its own named keys describe it. */
export interface TokenFacts {
  name?: string;
  symbol?: string;
  decimals?: number;
  totalSupply?: string;
}

/** A token or a spender other than the contract called, with both of the hashes that it goes by. */
export interface OtherToken extends TokenFacts {
  contractHash: string;
  packageHash: string;
  /** CEP-96 metadata: self-declared. */
  contractName?: string;
  /** False when the package is locked. */
  upgradable?: boolean;
}

export interface ItemFacts {
  name?: string;
  description?: string;
  /** A `data:` image. */
  image?: string;
  /** A formatted key, such as `account-hash-…`. */
  owner?: string;
  document?: Fact<DocumentView>;
  /** The picture, traits and links that the chain holds beside a pointer. Without a pointer they are the `document`. */
  onChain?: Profile;
}

export interface AccountKeys {
  weights: { accountHash: string; weight: number }[];
  deploymentThreshold: number;
  keyManagementThreshold: number;
}

export interface AccountIdentity {
  name?: string;
  /** What was proven: the account points to this domain, and the domain lists the account. */
  domain: string;
  /** A `data:` image. */
  logo?: string;
  profile: Profile;
}

export type StandingGrant = GrantTerms & Pick<GrantState, 'left'>;

/** A member is absent when the request gives no reason to look it up. */
export interface Facts {
  /** Whether a node of the request's chain answers. If not, the other members are absent or unavailable. */
  node: Fact<{ apiVersion: string; protocolVersion?: string }>;
  /** Looked up where there is a payer. */
  rules?: Fact<ChainRules>;
  /** Looked up where a contract is called. */
  system?: Fact<SystemContracts>;
  /** `none`, with the reason, when there is nothing to run: no such name, contract, package or enabled version. */
  contract?: Fact<ContractFacts>;
  token?: Fact<TokenFacts>;
  /** By the hashes in `Subjects.tokens`, and by the contract hashes in a dry run's outcome. */
  tokens?: Record<string, Fact<OtherToken>>;
  /** By the public keys in `Subjects.staking`. */
  bids?: Record<string, Fact<Bid>>;
  /** The document that the contract points to. */
  document?: Fact<DocumentView>;
  /** By the ids in `Subjects.asset.tokenIds`. */
  items: Record<string, Fact<ItemFacts>>;
  /** The payer's motes. */
  balance?: Fact<string>;
  /** The holder's base units. */
  tokenBalance?: Fact<string>;
  /** `none` when the chain has no such account. */
  payerKeys?: Fact<AccountKeys>;
  /** Those of `Subjects.grantsToContracts` that the called contract can still use. */
  allowed?: Fact<StandingGrant[]>;
  /** Those of `Subjects.replaces` that still stand. */
  replaced?: Fact<StandingGrant[]>;
  /** The motes in the purses among the payer's named keys. */
  savedMotes?: Fact<string>;
  /** Whether the payer has a named key of the name in `Subjects.savesAs`. */
  isNameTaken?: Fact<boolean>;
  /** By account hash. */
  accounts: Record<string, Fact<AccountIdentity>>;
  /** The hosts of documents that failed their on-chain checksum. */
  tampered: string[];
}

/** The look-up of another contract, by either of its hashes. */
export function otherContract(hash: string, { tokens = {} }: Facts): Fact<OtherToken> | undefined {
  const isIt = (fact: Fact<OtherToken>): boolean =>
    fact.status === 'found' && [fact.value.packageHash, fact.value.contractHash].includes(hash);
  return Object.values(tokens).find(isIt) ?? tokens[hash];
}
