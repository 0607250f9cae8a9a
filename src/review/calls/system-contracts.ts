import { KNOWN_CHAINS } from '../../casper/chains.ts';
import { found, networkOf } from '../context.ts';
import type { Scene } from '../scene.ts';

export type SystemContract = 'mint' | 'auction';

/**
 * Whether the called contract is that one of the network's own.
 * - `maybe`: an alias, a package, or a chain whose hash for it is not on record.
 * - `looked-up`: one of those, which a node says it is.
 */
export function callsSystem(which: SystemContract, scene: Scene): 'yes' | 'no' | 'maybe' | 'looked-up' {
  const { contract, chainName = '', context } = scene;
  const chain = KNOWN_CHAINS.get(chainName);
  const onRecord =
    which === 'mint'
      ? chain?.mintContract
      : (chain?.auctionContract ?? networkOf(chainName, context)?.auctionContract);
  if (contract?.kind === 'contract-hash' && onRecord)
    return contract.hash === onRecord.toLowerCase() ? 'yes' : 'no';
  const called =
    contract?.kind === 'contract-hash' ? contract.hash : found(context.facts?.contract)?.value.contractHash;
  const hash = onRecord?.toLowerCase() ?? found(context.facts?.system)?.value[which];
  return called !== undefined && called === hash ? 'looked-up' : 'maybe';
}

export function isSystemCall(scene: Scene): boolean {
  const verdicts = [callsSystem('mint', scene), callsSystem('auction', scene)];
  return verdicts.includes('yes') || verdicts.includes('looked-up');
}
