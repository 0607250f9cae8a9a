import { MAX_PARTIES, type Outcome } from '../../model/outcome.ts';
import type { Address } from '../address.ts';
import { type Clue, cluesOf, type Outlay } from '../clue.ts';
import { found } from '../context.ts';
import { isPayer } from '../names.ts';
import type { Scene } from '../scene.ts';
import { type AssetChange, isAssetChange, isInToken, lossesIn } from './losses.ts';

// A run may take just what the sentence says, and still not do what it says. Only clear cases count.

/** A router holds its floor against what it sends, and a token may take a fee from that on the way. */
const LEAST_PERCENT_RETURNED = 80n;

/** A run that ended well, and what the sentence says may leave. */
function finishedRun(clues: Clue[], { context: { outcome } }: Scene): [Outcome, Outlay[]] | [] {
  const outlays = cluesOf(clues, 'transaction')[0]?.outlays;
  return outlays && outcome?.status === 'succeeds' ? [outcome, outlays] : [];
}

/** A purse may be anyone's, and a contract goes by two hashes. */
function mayHaveReached(to: Address, { kind, parties }: AssetChange): boolean {
  if (parties.length === 0 || parties.length === MAX_PARTIES) return true;
  if (kind === 'cspr' && to.kind === 'purse') return true;
  return parties.some(
    (party) =>
      party.hash === to.hash ||
      party.kind === 'purse' ||
      (party.kind === 'contract' && to.kind === 'contract'),
  );
}

/** A loss whose takers are known, and are not the recipient that the sentence names. */
export function strayLoss(clues: Clue[], scene: Scene): AssetChange | undefined {
  const [outcome] = finishedRun(clues, scene);
  const payments = cluesOf(clues, 'payment').filter(({ from }) => from !== null);
  return lossesIn(outcome?.changes ?? []).find((loss) => {
    const stated = payments.filter(({ asset }) => (asset === 'cspr') === (loss.kind === 'cspr'));
    return stated.length > 0 && !stated.some(({ to }) => mayHaveReached(to, loss));
  });
}

function promisedGains(clues: Clue[], scene: Scene): Outlay[] {
  // A run watches the paying account alone.
  if (cluesOf(clues, 'proceeds').some(({ to }) => !isPayer(to, scene))) return [];
  const floors = cluesOf(clues, 'minimum').map(
    ({ amount, token }): Outlay =>
      token ? { asset: 'token', amount, contract: token } : { asset: 'cspr', amount },
  );
  return floors.concat(cluesOf(clues, 'return').map(({ gain }) => gain));
}

function netGain(gain: Outlay, { changes }: Outcome, scene: Scene): bigint {
  const isOfIt = (change: AssetChange): boolean =>
    gain.asset === 'cspr' || change.kind === 'cspr'
      ? gain.asset === change.kind
      : gain.id === change.id && isInToken(gain.contract, change, scene);
  return changes
    .filter(isAssetChange)
    .filter(isOfIt)
    .reduce((sum, { amount }) => sum + BigInt(amount), 0n);
}

/** The least net change that keeps the promise. A swap that ends in the token that it began with pays in it too. */
function leastGain(gain: Outlay, outlays: Outlay[]): bigint {
  if (gain.asset === 'nft') return 1n;
  const contractOf = (each: Outlay): unknown => each.asset === 'token' && each.contract;
  const paid = outlays.reduce(
    (sum, each) =>
      each.asset === gain.asset && contractOf(each) === contractOf(gain) ? sum + each.amount : sum,
    0n,
  );
  return (gain.amount * LEAST_PERCENT_RETURNED + 99n) / 100n - paid;
}

/** The gain may lie in writes that the token made and the run could not read. Until a look-up ends, any may be its. */
function mayBeUnread(gain: Outlay, { unexplained }: Outcome, { context: { facts } }: Scene): boolean {
  if (gain.asset === 'cspr') return false;
  const fact = gain.contract ? facts?.tokens?.[gain.contract] : facts?.contract;
  if (fact?.status === 'none') return false;
  const hash = found<{ contractHash: string }>(fact)?.value.contractHash;
  return unexplained.some(({ contract }) => contract && (hash === undefined || contract === hash));
}

/** What the sentence says comes back, where the run takes the price and clearly does not give it. */
export function missingReturn(
  clues: Clue[],
  scene: Scene,
): { losses: AssetChange[]; gain: Outlay; got: bigint } | undefined {
  const [outcome, outlays = []] = finishedRun(clues, scene);
  const losses = lossesIn(outcome?.changes ?? []);
  if (!outcome || outcome.omittedChanges || losses.length === 0) return undefined;
  return promisedGains(clues, scene)
    .filter((gain) => gain.asset === 'nft' || gain.amount > 0n)
    .map((gain) => ({ losses, gain, got: netGain(gain, outcome, scene) }))
    .find(
      ({ gain, got }) => got < leastGain(gain, outlays) && (got > 0n || !mayBeUnread(gain, outcome, scene)),
    );
}
