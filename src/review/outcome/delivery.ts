import { MAX_PARTIES, type Outcome } from '../../model/outcome.ts';
import { type Clue, cluesOf, type Outlay } from '../draft/clue.ts';
import type { Address } from '../scene/address.ts';
import { found } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { isPayer } from '../words/names.ts';
import { type AssetChange, isAssetChange, isInToken, lossesIn } from './losses.ts';

// A run may take just what the sentence says, and still not do what it says. Only clear cases count.

/** A token may take a fee on the way, also from what a router has held against its floor. */
const LEAST_PERCENT_DELIVERED = 80n;

/** A run that ended well, and what the sentence says may leave. */
function finishedRun(clues: Clue[], { context: { outcome } }: Scene): [Outcome, Outlay[]] | [] {
  const outlays = cluesOf(clues, 'transaction')[0]?.outlays;
  return outlays && outcome?.status === 'succeeds' ? [outcome, outlays] : [];
}

type Taker = AssetChange['parties'][number];

/** The takers that may be this recipient. A purse may be anyone's, and a contract goes by two hashes. */
function takersFor(to: Address, { kind, parties }: AssetChange): Taker[] {
  const named = parties.filter(({ hash }) => hash === to.hash);
  if (named.length > 0) return named;
  if (kind === 'cspr' && to.kind === 'purse') return parties;
  const possible = parties.filter(
    (party) => party.kind === 'purse' || (party.kind === 'contract' && to.kind === 'contract'),
  );
  // One that a full list leaves out got no more than its last.
  return possible.length === 0 && parties.length === MAX_PARTIES ? parties.slice(-1) : possible;
}

export interface StrayLoss {
  loss: AssetChange;
  /** The most of it that the stated recipients can have got. */
  reached: bigint;
  strangers: Taker[];
}

function divide(loss: AssetChange, recipients: Address[]): StrayLoss {
  const { parties, amount } = loss;
  const total = (takers: Taker[]): bigint => takers.reduce((sum, { share = '1' }) => sum + BigInt(share), 0n);
  const theirs = new Set(recipients.flatMap((to) => takersFor(to, loss)));
  // As a part of what all got, since a token's records need not be in the units of its `balance_of`.
  const whole = parties.length === MAX_PARTIES ? -BigInt(amount) : total(parties);
  return {
    loss,
    reached: (total([...theirs]) * -BigInt(amount)) / (whole || 1n),
    strangers: parties.filter((party) => !theirs.has(party)),
  };
}

/** A loss whose takers are known, and of which too little goes to the recipient that the sentence names. */
export function strayLoss(clues: Clue[], scene: Scene): StrayLoss | undefined {
  const [outcome] = finishedRun(clues, scene);
  const payments = cluesOf(clues, 'payment').filter(({ from }) => from !== null);
  return lossesIn(outcome?.changes ?? [])
    .flatMap((loss) => {
      const recipients = payments
        .filter(({ asset }) => (asset === 'cspr') === (loss.kind === 'cspr'))
        .map(({ to }) => to);
      return recipients.length > 0 ? divide(loss, recipients) : [];
    })
    .find(
      ({ loss, reached, strangers }) =>
        strangers.length > 0 && reached * 100n < -BigInt(loss.amount) * LEAST_PERCENT_DELIVERED,
    );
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
    .filter((change) => isOfIt(change) && !('purse' in change && change.purse !== undefined))
    .reduce((sum, { amount }) => sum + BigInt(amount), 0n);
}

/** The least net change that keeps the promise. A swap that ends in the token that it began with pays in it too. */
function leastGain(gain: Outlay, outlays: Outlay[], percent: bigint): bigint {
  if (gain.asset === 'nft') return 1n;
  const contractOf = (each: Outlay): unknown => each.asset === 'token' && each.contract;
  const paid = outlays.reduce(
    (sum, each) =>
      each.asset === gain.asset && contractOf(each) === contractOf(gain) ? sum + each.amount : sum,
    0n,
  );
  return (gain.amount * percent + 99n) / 100n - paid;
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
  percent = LEAST_PERCENT_DELIVERED,
): { losses: AssetChange[]; gain: Outlay; got: bigint } | undefined {
  const [outcome, outlays = []] = finishedRun(clues, scene);
  const losses = lossesIn(outcome?.changes ?? []);
  if (!outcome || losses.length === 0) return undefined;
  return promisedGains(clues, scene)
    .filter((gain) => gain.asset === 'nft' || gain.amount > 0n)
    .map((gain) => ({ losses, gain, got: netGain(gain, outcome, scene) }))
    .find(
      ({ gain, got }) =>
        got < leastGain(gain, outlays, percent) && (got > 0n || !mayBeUnread(gain, outcome, scene)),
    );
}
