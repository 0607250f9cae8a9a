import type { Risk, Row, Severity } from '../../model/review.ts';
import type { Clue } from '../draft/clue.ts';
import type { Scene } from '../scene/scene.ts';
import { listed } from '../words/wording.ts';

export interface Finding {
  message: string;
  /** The rows that cause the risk. */
  rows?: Row[];
  /** Where the rule's own does not fit this finding. */
  title?: string;
  /** In the place of the rule's own. Only the request itself may decide that, never a look-up. */
  milder?: Pick<Risk, 'severity' | 'title'>;
}

export interface Rule extends Omit<Risk, 'message'> {
  check(clues: Clue[], scene: Scene): Finding | undefined;
}

/** A check of each clue of one kind. The first finding words the risk, and all of them mark rows. */
export function each<Kind extends Clue['kind']>(
  kind: Kind,
  judge: (clue: Clue & { kind: Kind }, scene: Scene) => string | Finding | false | undefined,
): Rule['check'] {
  return (clues, scene) => {
    let first: Finding | undefined;
    const rows: Row[] = [];
    for (const clue of clues) {
      const verdict = clue.kind === kind && judge(clue as Clue & { kind: Kind }, scene);
      if (!verdict) continue;
      const finding = typeof verdict === 'string' ? { message: verdict } : verdict;
      first ??= finding;
      for (const row of finding.rows ?? clue.rows) rows.push(row);
    }
    return first && { ...first, rows };
  };
}

const RANKS: Record<Severity, number> = { danger: 0, warning: 1, info: 2 };

export const worstFirst = (risks: Risk[]): Risk[] =>
  risks.sort((first, second) => RANKS[first.severity] - RANKS[second.severity]);

/** Runs every rule and marks the rows that cause each risk. A rule that throws is reported, and stops no other. */
export function applyRules(rules: Rule[], clues: Clue[], scene: Scene): Risk[] {
  const risks: Risk[] = [];
  const failed: string[] = [];
  for (const { id, severity, title, check } of rules) {
    try {
      const finding = check(clues, scene);
      if (!finding) continue;
      risks.push({
        id,
        severity,
        title: finding.title ?? title,
        ...finding.milder,
        message: finding.message,
      });
      for (const row of new Set(finding.rows)) row.risks = [...(row.risks ?? []), id];
    } catch {
      failed.push(`“${title}”`);
    }
  }
  if (failed.length > 0) {
    const message = `This request was not checked for ${listed(failed)}, because the check failed. Read its details with extra care.`;
    risks.push({ id: 'not-checked', severity: 'warning', title: 'Not checked', message });
  }
  return worstFirst(risks);
}
