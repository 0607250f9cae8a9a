import { MAX_OUTCOME_TEXT, MAX_PARTIES, type OutcomeChange } from '../../model/outcome.ts';
import type { Machine } from '../engine/frame.ts';
import type { Run } from '../engine/run.ts';

/** What has been made of a run's writes so far. */
export interface Findings {
  run: Run;
  /** For asking a contract's getters. */
  machine: Machine;
  changes: OutcomeChange[];
  /** The keys of the writes that a change accounts for, or that are understood not to concern the payer. */
  explained: Set<string>;
}

/** A change, and the keys of the writes that show it. */
export interface Found {
  change: OutcomeChange;
  keys: string[];
}

export const bounded = (text: string): string =>
  text.length > MAX_OUTCOME_TEXT ? `${text.slice(0, MAX_OUTCOME_TEXT - 1).toWellFormed()}…` : text;

/** Of the holders whose balances moved, those that moved most against the payer's, so that dust cannot crowd them out. */
export function otherSides<Holder>(moves: [Holder, bigint][], own: bigint): [Holder, share: string][] {
  return moves
    .map(([holder, moved]) => ({ holder, share: own < 0n ? moved : -moved }))
    .filter(({ share }) => share > 0n)
    .sort((one, other) => Number(other.share - one.share))
    .slice(0, MAX_PARTIES)
    .map(({ holder, share }) => [holder, String(share)]);
}
