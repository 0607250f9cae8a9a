import { MAX_OUTCOME_TEXT, type OutcomeChange } from '../../model/outcome.ts';
import type { Run } from '../engine/run.ts';

/** What has been made of a run's writes so far. */
export interface Findings {
  run: Run;
  changes: OutcomeChange[];
  /** The keys of the writes that a change accounts for, or that are understood not to concern the payer. */
  explained: Set<string>;
}

export const bounded = (text: string): string =>
  text.length > MAX_OUTCOME_TEXT ? `${text.slice(0, MAX_OUTCOME_TEXT - 1).toWellFormed()}…` : text;
