import type { Family } from '../calls/shape.ts';
import type { Scene } from '../scene.ts';

export interface Deployment {
  chainName: string;
  /** A package's, unless `isContractHash`. None has been checked against a public node. */
  hash: string;
  isContractHash?: true;
  /** Only where the operator's own published code gives the hash. */
  name?: string;
  token?: { symbol: string; decimals: number };
}

/** A dApp's calls, and where it is deployed. Its shapes also word requests to contracts that are not known. */
export interface Dapp extends Family {
  deployments: Deployment[];
}

export interface KnownContract extends Deployment {
  dapp: Dapp;
}

/** For a call whose name and arguments say too little to be worded on just any contract. */
export function callsOwnContract(dapp: Dapp, scene: Scene): boolean {
  return scene.dapp?.dapp === dapp;
}
