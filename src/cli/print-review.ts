import { type FactNote, factNote, missingFacts } from '../model/fact-notes.ts';
import type { Facts } from '../model/facts.ts';
import type { ArgumentRow, Field, Review } from '../model/review.ts';
import { reviewParts } from '../model/review-parts.ts';

const WIDEST_LABEL = 28;

function labelOf(row: Field | ArgumentRow): string {
  return 'label' in row ? row.label : `${row.name} (${row.type})`;
}

function noteLines(note: FactNote | undefined): (string | undefined)[] {
  if (!note) return [];
  const { name, standing, lines, details = [], document, source } = note;
  const profile = document?.kind === 'profile' ? document.profile : undefined;
  return [
    name && `${name} (${standing})`,
    ...[...details, ...lines].map(({ text, identifier }) => (identifier ? `${text} ${identifier}` : text)),
    profile &&
      `Document from ${profile.source} (${profile.integrity.replace('-', ' ')}); --json gives all of it`,
    source && `Source: ${source}`,
  ];
}

function rowLines(row: Field | ArgumentRow, width: number, facts?: Facts): string[] {
  const remarks = [
    row.note,
    'source' in row && row.source && `Source: ${row.source}`,
    ...(facts && row.subject ? noteLines(factNote(row.subject, row.value, facts)) : []),
    row.risks?.length && `Raises: ${row.risks.join(', ')}`,
  ];
  const indent = ' '.repeat(width + 4);
  return [
    `  ${labelOf(row).padEnd(width)}  ${row.value}`,
    ...remarks.flatMap((remark) => (remark ? indent + remark : [])),
  ];
}

/** The review for a person at a terminal. Values are whole, and nothing is told by colour. */
export function printReview(review: Review, facts?: Facts): string {
  const risks = review.risks.flatMap(({ id, severity, title, message }) => [
    `  ${severity.toUpperCase()}: ${title} [${id}]`,
    `    ${message}`,
  ]);
  const blocks = [[review.headline], risks.length > 0 ? ['Risks', ...risks] : ['No risk rule was raised.']];
  for (const { title, rows } of reviewParts(review)) {
    const width = rows.reduce(
      (widest, row) => Math.max(widest, Math.min(labelOf(row).length, WIDEST_LABEL)),
      0,
    );
    blocks.push([title, ...rows.flatMap((row) => rowLines(row, width, facts))]);
  }
  const missing = facts ? missingFacts(facts) : [];
  if (missing.length > 0) blocks.push(missing);
  return blocks.map((lines) => lines.join('\n')).join('\n\n');
}
