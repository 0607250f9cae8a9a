import type { ContractRef } from '../casper/transaction.ts';
import { type Address, publicKeyAddress } from './address.ts';
import { found, type ReviewContext } from './context.ts';
import { type Token, tokenOf } from './token.ts';

interface Setting {
  chainName?: string;
  payer?: Address;
  /** The contract that facts are about: the one called, or the one that a proxy claims to call. */
  contract?: ContractRef;
}

/** Where a request takes place, and what is known about it. */
export interface Scene extends Setting {
  context: ReviewContext;
  signer?: Address;
  /** The hashes that the contract goes by, its package's first. */
  contractHashes: string[];
  token?: Token;
}

export function sceneOf(context: ReviewContext, { chainName, payer, contract }: Setting = {}): Scene {
  const resolved = found(context.facts?.contract)?.value;
  const named = contract && 'hash' in contract ? contract.hash : undefined;
  const contractHashes = [resolved?.packageHash, named, resolved?.contractHash].filter(
    (hash) => hash !== undefined,
  );
  const { signer } = context;
  return {
    context,
    chainName,
    payer,
    contract,
    contractHashes,
    signer: signer ? (signer === payer?.publicKey ? payer : publicKeyAddress(signer)) : undefined,
    token: contract && tokenOf(context, chainName, contractHashes),
  };
}
