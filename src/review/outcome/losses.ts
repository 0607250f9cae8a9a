import type { OutcomeChange } from '../../model/outcome.ts';
import type { Outlay } from '../draft/clue.ts';
import type { Scene } from '../scene/scene.ts';

/** A change in what the account holds and can spend. A stake that is withdrawn comes back, so it is no loss. */
export type AssetChange = Extract<OutcomeChange, { kind: 'cspr' | 'token' | 'nft' }>;

export function isAssetChange(change: OutcomeChange): change is AssetChange {
  return change.kind === 'cspr' || change.kind === 'token' || change.kind === 'nft';
}

/** CSPR that moves from a saved purse to the main one is not lost. The other way, it may be. */
export function lossesIn(changes: OutcomeChange[]): AssetChange[] {
  const assets = changes.filter(isAssetChange);
  const main = assets.find((change) => change.kind === 'cspr' && change.purse === undefined);
  let arrived = BigInt(main?.amount ?? 0);
  return assets.flatMap((change): AssetChange[] => {
    const lost = -BigInt(change.amount);
    if (lost <= 0n) return [];
    if (change.kind !== 'cspr' || arrived <= 0n) return [change];
    arrived -= lost;
    return arrived < 0n ? [{ ...change, amount: String(arrived) }] : [];
  });
}

/** Whether a change is in the token that a sentence means, named as an outlay names it. */
export function isInToken(
  named: string | null | undefined,
  change: { contract: string; package: string },
  { contract: called, contractHashes }: Scene,
): boolean {
  const hashes = named ? [named] : contractHashes;
  // A name that no look-up has resolved may lead to any one contract.
  const isAnyOne = named === null || (called !== undefined && hashes.length === 0);
  return isAnyOne || hashes.includes(change.contract) || hashes.includes(change.package);
}

function isAbout(outlay: Outlay, loss: AssetChange, scene: Scene): boolean {
  if (outlay.asset === 'cspr' || loss.kind === 'cspr') return outlay.asset === loss.kind;
  return outlay.asset === loss.kind && outlay.id === loss.id && isInToken(outlay.contract, loss, scene);
}

/** The losses that the sentence does not cover. Each outlay covers one asset. */
export function lossesBeyond(outlays: Outlay[], changes: OutcomeChange[], scene: Scene): AssetChange[] {
  const left = new Set(outlays);
  return lossesIn(changes).filter((loss) => {
    const covering = [...left].filter((outlay) => isAbout(outlay, loss, scene));
    for (const outlay of covering) left.delete(outlay);
    const allowed = covering.reduce((sum, outlay) => sum + (outlay.asset === 'nft' ? 1n : outlay.amount), 0n);
    return -BigInt(loss.amount) > allowed;
  });
}
