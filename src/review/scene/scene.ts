import type { ClType } from '../../casper/cl-type.ts';
import type { DecodedValue } from '../../casper/cl-value.ts';
import type { ContractRef } from '../../casper/transaction.ts';
import type { ArgumentRow } from '../../model/review.ts';
import type { Address } from './address.ts';
import type { ReviewContext } from './context.ts';
import type { Deployment } from './deployments.ts';

/** An argument or a member of typed data, with the row that shows it. */
export interface Input {
  value: DecodedValue;
  row: ArgumentRow;
  /** Absent for typed data. */
  encoding?: { type: ClType; bytes: Uint8Array };
}

/** A token or collection, as it describes itself. */
export interface Token {
  /** Absent for one whose symbol and decimals are built in. */
  source?: string;
  name?: string;
  symbol?: string;
  decimals?: number;
  supply?: bigint;
  /** The symbol, when it can stand after a number without passing for anything else. */
  unit?: string;
  posesAsCspr: boolean;
  /** The hash of another token, built in or signed for before, that has this symbol. */
  posesAs?: string;
}

export interface Setting {
  chainName?: string;
  payer?: Address;
  /** The contract that facts are about: the one called, or the one that a proxy claims to call. */
  contract?: ContractRef;
  entryPoint?: string;
}

/** Where a request takes place, and what is known about it. */
export interface Scene extends Setting {
  context: ReviewContext;
  signer?: Address;
  /** The CSPR that a proxy attaches to the call, if any. */
  attached?: Input;
  /** The hashes that the contract goes by, its package's first. */
  contractHashes: string[];
  /** This chain's, by hash. */
  knownContracts: ReadonlyMap<string, Deployment>;
  /** Set when the contract is one of those. */
  dapp?: Deployment;
  token?: Token;
}
