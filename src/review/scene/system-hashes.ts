import { KNOWN_CHAINS } from '../../casper/chains.ts';
import { found, networkOf } from './context.ts';
import type { Scene } from './scene.ts';

export type SystemContract = 'mint' | 'auction';

/** Built in, or given with the user's network. */
export function hashOnRecord(which: SystemContract, { chainName = '', context }: Scene): string | undefined {
  const chain = KNOWN_CHAINS.get(chainName);
  const hash =
    which === 'mint'
      ? chain?.mintContract
      : (chain?.auctionContract ?? networkOf(chainName, context)?.auctionContract);
  return hash?.toLowerCase();
}

export function systemHash(which: SystemContract, scene: Scene): string | undefined {
  return hashOnRecord(which, scene) ?? found(scene.context.facts?.system)?.value[which];
}
