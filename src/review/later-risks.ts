import { gravestFirst, type Outcome, type OutcomeChange } from '../model/outcome.ts';
import type { Risk } from '../model/review.ts';
import type { Draft } from './draft/draft.ts';
import { outcomeClues } from './outcome/clues.ts';
import { RULES } from './risks/index.ts';
import { applyRules, worstFirst } from './risks/rule.ts';

// What the run at a transaction's expiry adds to its risks. Its changes are not on the card, so a risk must name them.

const WHEN = 'This happens if it is sent just before it expires.';
const LATER = 'It does more if it is sent just before it expires.';

/** The risks of what only the later run does. A rule words one finding, so the others are kept out of its way. */
export function risksOfNewChanges(now: OutcomeChange[], later: Outcome, draft: Draft): Risk[] {
  const seen = new Set(now.map((change) => JSON.stringify(change)));
  const changes = gravestFirst(later.changes.filter((change) => !seen.has(JSON.stringify(change))));
  return applyRules(RULES, outcomeClues({ ...later, changes }, draft), draft.scene);
}

/** A danger that is raised already gains the words of a new one of its kind, and so needs a new tick. */
export function withLaterRisks(now: Risk[], later: Risk[], ofNewChanges: Risk[]): Risk[] {
  const extended = now.map((risk) => {
    const more = ofNewChanges.find(
      ({ id, severity, message }) => id === risk.id && severity === 'danger' && message !== risk.message,
    );
    return more
      ? { ...risk, severity: more.severity, message: `${risk.message} ${LATER} ${more.message}` }
      : risk;
  });
  const added = later
    .filter(({ id }) => !now.some((risk) => risk.id === id))
    .map((risk) => ({ ...risk, message: `${risk.message} ${WHEN}` }));
  return worstFirst([...extended, ...added]);
}
