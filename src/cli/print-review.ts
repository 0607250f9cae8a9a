import type { AtWorst } from '../model/at-worst.ts';
import { type FactNote, factNote, missingFacts } from '../model/fact-notes.ts';
import type { Facts } from '../model/facts.ts';
import type { ArgumentRow, Field, Review } from '../model/review.ts';
import { type ReviewedOutcome, shownChanges } from '../model/review-outcome.ts';
import { reviewParts } from '../model/review-parts.ts';
import { formatUnits } from '../text/amount.ts';
import { drawn, isolated, withShortBlanks } from '../text/drawn.ts';
import { excerpt } from '../text/visible.ts';

const WIDEST_LABEL = 28;
/** A longer value would scroll the sentence and the risks off the terminal. */
const LONGEST_VALUE = 4_000;
const LONGEST_LABEL = 200;

function bounded(text: string, length: number): string {
  const short = withShortBlanks(text);
  if (short.length <= length) return isolated(short);
  return `${isolated(excerpt(short, length))} (${formatUnits(BigInt(text.length))} characters; --json gives them all)`;
}

function labelOf(row: Field | ArgumentRow): string {
  return 'label' in row
    ? (row.caption ?? row.label)
    : `${bounded(row.name, LONGEST_LABEL)} (${bounded(row.type, LONGEST_LABEL)})`;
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
    row.knownAs,
    row.note,
    'source' in row && row.source && `Source: ${row.source}`,
    ...(facts && row.subject ? noteLines(factNote(row.subject, row.value, facts)) : []),
    row.risks?.length && `Raises: ${row.risks.join(', ')}`,
  ];
  const indent = ' '.repeat(width + 4);
  return [
    `  ${labelOf(row).padEnd(width)}  ${bounded(row.value, LONGEST_VALUE)}`,
    ...remarks.flatMap((remark) => (remark ? indent + drawn(remark) : [])),
  ];
}

const indented = (lines: (string | false | undefined)[]): string[] =>
  lines.flatMap((line) => (line ? `  ${drawn(line)}` : []));

function outcomeLines(outcome: ReviewedOutcome): string[] {
  const { summary, reason, costText, events = [], notes, basis, isUntrusted } = outcome;
  const lines = [
    summary,
    reason,
    ...shownChanges(outcome).map(({ text }) => text),
    ...events.map(({ text }) => text),
    costText,
    ...notes,
    ...basis,
  ];
  return [isUntrusted ? 'In a trial' : 'If signed now', ...indented(lines)];
}

function worstLines({ text, details, needsTrust }: AtWorst): string[] {
  return [
    drawn(text),
    ...indented([details, needsTrust && 'Sign only if you trust whoever controls this code.']),
  ];
}

/** The review for a person at a terminal. Hashes and keys are whole, and nothing is told by colour. */
export function printReview(review: Review, facts?: Facts): string {
  const risks = review.risks.flatMap(({ id, severity, title, message }) => [
    `  ${severity.toUpperCase()}: ${title} [${id}]`,
    `    ${drawn(message)}`,
  ]);
  const blocks = [
    [drawn(review.headline)],
    risks.length > 0 ? ['Risks', ...risks] : ['No risk rule was raised.'],
  ];
  if (review.outcome) blocks.push(outcomeLines(review.outcome));
  if (review.atWorst?.text) blocks.push(worstLines(review.atWorst));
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
