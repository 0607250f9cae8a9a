import type { OutcomeChange } from '../../model/outcome.ts';
import type { Outlay } from '../clue.ts';
import type { Scene } from '../scene.ts';

/** A change in what the account holds and can spend. A stake that is withdrawn comes back, so it is no loss. */
export type AssetChange = Extract<OutcomeChange, { kind: 'cspr' | 'token' | 'nft' }>;

export function isAssetChange(change: OutcomeChange): change is AssetChange {
  return change.kind === 'cspr' || change.kind === 'token' || change.kind === 'nft';
}

export function lossesIn(changes: OutcomeChange[]): AssetChange[] {
  return changes.filter(isAssetChange).filter(({ amount }) => BigInt(amount) < 0n);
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

/** Nine tenths of a balance, or more. */
export function isMostOfBalance(loss: AssetChange): boolean {
  return loss.kind !== 'nft' && -BigInt(loss.amount) * 10n >= BigInt(loss.held) * 9n;
}

/** For a sentence that names no amount: an NFT, or most of a balance, where nothing comes back. */
export function drains(changes: OutcomeChange[]): AssetChange[] {
  const getsSomething = changes.some(
    (change) => (isAssetChange(change) || change.kind === 'stake') && BigInt(change.amount) > 0n,
  );
  if (getsSomething) return [];
  return lossesIn(changes).filter((loss) => loss.kind === 'nft' || isMostOfBalance(loss));
}
