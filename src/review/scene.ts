import type { ContractRef } from '../casper/transaction.ts';
import { type Address, publicKeyAddress } from './address.ts';
import type { Input } from './arguments.ts';
import { found, type ReviewContext } from './context.ts';
import type { KnownContract } from './dapps/dapp.ts';
import { calledDapp, knownContractsOn } from './dapps/index.ts';
import { calledToken, type Token } from './token.ts';

interface Setting {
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
  knownContracts: ReadonlyMap<string, KnownContract>;
  /** Set when the contract is one of those. */
  dapp?: KnownContract;
  token?: Token;
}

export function sceneOf(context: ReviewContext, setting: Setting = {}): Scene {
  const { chainName, payer, contract, entryPoint } = setting;
  const resolved = contract && found(context.facts?.contract)?.value;
  const named = contract && 'hash' in contract ? contract.hash : undefined;
  const { signer } = context;
  const scene: Scene = {
    context,
    chainName,
    payer,
    contract,
    entryPoint,
    contractHashes: [resolved?.packageHash, named, resolved?.contractHash].filter(
      (hash) => hash !== undefined,
    ),
    knownContracts: knownContractsOn(chainName),
    signer: signer ? (signer === payer?.publicKey ? payer : publicKeyAddress(signer)) : undefined,
  };
  if (contract) {
    scene.dapp = calledDapp(contract, resolved?.packageHash, scene);
    scene.token = calledToken(scene);
  }
  return scene;
}
