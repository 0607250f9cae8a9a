import type { Outcome } from '../../model/outcome.ts';
import { CSPR } from '../../text/amount.ts';
import type { OpenEnd, Outlay } from '../draft/clue.ts';
import type { Scene } from '../scene/scene.ts';
import { type AssetChange, isAssetChange, lossesBeyond, lossesIn } from './losses.ts';
import { namedBy } from './named-values.ts';

// The losses of a program, or of a call whose sentence leaves the amount open.

/** An NFT, or nine tenths of a balance. */
function isLarge(loss: AssetChange): boolean {
  return loss.kind === 'nft' || -BigInt(loss.amount) * 10n >= BigInt(loss.held) * 9n;
}

/** A token, an NFT or a whole CSPR. The gains of a run that stopped short count for nothing. */
function givesSomethingBack({ status, defeatedBy, changes }: Outcome): boolean {
  if (status !== 'succeeds' || defeatedBy) return false;
  return changes
    .filter(isAssetChange)
    .some((change) =>
      change.kind === 'cspr'
        ? change.purse === undefined && BigInt(change.amount) >= CSPR
        : BigInt(change.amount) > 0n,
    );
}

export interface JudgedLosses {
  /** More CSPR than the request allows. */
  beyond: AssetChange[];
  /** What no argument names, with nothing in return. */
  unasked: AssetChange[];
  large: AssetChange[];
}

/** `outlays` holds the CSPR that the request allows, if it says. It says nothing of tokens. */
export function judgeOpenLosses(
  openEnd: OpenEnd,
  outlays: Outlay[],
  outcome: Outcome,
  scene: Scene,
): JudgedLosses {
  const losses = lossesIn(outcome.changes);
  const isBounded = ({ kind }: AssetChange): boolean =>
    kind === 'cspr' && outlays.some(({ asset }) => asset === 'cspr');
  const beyond = lossesBeyond(outlays, losses, scene).filter(isBounded);
  const names = namedBy(openEnd.args);
  const isNamed = (loss: AssetChange): boolean =>
    (loss.kind !== 'nft' && names(loss.amount.slice(1))) ||
    ('id' in loss && loss.id !== undefined && names(loss.id));
  const isTaken = (loss: AssetChange): boolean =>
    isLarge(loss) || (openEnd.isProgram && loss.kind === 'token');
  const unasked = givesSomethingBack(outcome)
    ? []
    : losses.filter((loss) => isTaken(loss) && !isBounded(loss) && !isNamed(loss));
  // The sentence of a known call states the CSPR that is attached.
  const isSaid = (loss: AssetChange): boolean =>
    beyond.includes(loss) || unasked.includes(loss) || (isBounded(loss) && !openEnd.isProgram);
  return { beyond, unasked, large: losses.filter((loss) => isLarge(loss) && !isSaid(loss)) };
}
