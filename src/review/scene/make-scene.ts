import type { ContractRef } from '../../casper/transaction.ts';
import { publicKeyAddress } from './address.ts';
import { found, networkOf, type ReviewContext } from './context.ts';
import { type Deployment, deploymentsOn } from './deployments.ts';
import type { Scene, Setting } from './scene.ts';
import { calledToken } from './token.ts';

/** A call by contract hash or by name reaches a known package only once a node has said which package that is. */
function calledDapp(
  contract: ContractRef,
  resolvedPackage: string | undefined,
  { knownContracts, chainName = '', context }: Scene,
): Deployment | undefined {
  if (contract.kind === 'contract-hash') {
    const { hash } = contract;
    const known = knownContracts.get(hash);
    if (known?.isContractHash) return known;
    if (hash === networkOf(chainName, context)?.accountInfoRegistry?.toLowerCase()) {
      return { chainName, hash, dapp: 'account-info' };
    }
  }
  const known = knownContracts.get(
    contract.kind === 'package-hash' ? contract.hash : (resolvedPackage ?? ''),
  );
  return known?.isContractHash ? undefined : known;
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
    knownContracts: deploymentsOn(chainName),
    signer: signer ? (signer === payer?.publicKey ? payer : publicKeyAddress(signer)) : undefined,
  };
  if (contract) {
    scene.dapp = calledDapp(contract, resolved?.packageHash, scene);
    scene.token = calledToken(scene);
  }
  return scene;
}
