import type { ContractRef } from '../../casper/transaction.ts';
import { networkOf } from '../context.ts';
import type { Scene } from '../scene.ts';
import { ACCOUNT_INFO } from './account-info.ts';
import { CSPR_MARKET } from './cspr-market.ts';
import { CSPR_NAME } from './cspr-name.ts';
import { CSPR_TRADE } from './cspr-trade.ts';
import type { Dapp, KnownContract } from './dapp.ts';
import { LIQUID_STAKING } from './liquid-staking.ts';
import { FRIENDLY_WRAPPED_CSPR, WRAPPED_CSPR } from './wrapped-cspr.ts';

export const DAPPS: Dapp[] = [
  CSPR_TRADE,
  WRAPPED_CSPR,
  FRIENDLY_WRAPPED_CSPR,
  LIQUID_STAKING,
  CSPR_MARKET,
  CSPR_NAME,
  ACCOUNT_INFO,
];

const NONE = new Map<string, KnownContract>();
const BY_CHAIN = new Map<string | undefined, Map<string, KnownContract>>();
for (const dapp of DAPPS) {
  for (const deployment of dapp.deployments) {
    const known = BY_CHAIN.get(deployment.chainName) ?? new Map();
    BY_CHAIN.set(deployment.chainName, known.set(deployment.hash, { ...deployment, dapp }));
  }
}

export function knownContractsOn(chainName: string | undefined): ReadonlyMap<string, KnownContract> {
  return BY_CHAIN.get(chainName) ?? NONE;
}

/** A call by contract hash or by name reaches a known package only once a node has said which package that is. */
export function calledDapp(
  contract: ContractRef,
  resolvedPackage: string | undefined,
  { knownContracts, chainName = '', context }: Scene,
): KnownContract | undefined {
  if (contract.kind === 'contract-hash') {
    const { hash } = contract;
    const known = knownContracts.get(hash);
    if (known?.isContractHash) return known;
    if (hash === networkOf(chainName, context)?.accountInfoRegistry?.toLowerCase()) {
      return { chainName, hash, dapp: ACCOUNT_INFO };
    }
  }
  const known = knownContracts.get(
    contract.kind === 'package-hash' ? contract.hash : (resolvedPackage ?? ''),
  );
  return known?.isContractHash ? undefined : known;
}
