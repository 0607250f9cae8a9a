import type { ArgumentRow, Field, Review, Section } from './review.ts';

export interface ReviewPart {
  title: string;
  rows: (Field | ArgumentRow)[];
}

/** Of the facts about an address in a field, only the name is shown again beside the argument that it came from. */
function withoutRepeats(args: ArgumentRow[] = [], fields: Field[]): ArgumentRow[] {
  const named = new Set(
    fields.filter(({ subject, section }) => subject && section !== 'signing').map(({ value }) => value),
  );
  return args.map((row) =>
    row.subject && named.has(row.value) ? { ...row, subject: { ...row.subject, isRepeat: true } } : row,
  );
}

/** A review's rows under their headings, in the order in which every view shows them. */
export function reviewParts(review: Review): ReviewPart[] {
  const fields = (section: Section): Field[] => review.fields.filter((field) => field.section === section);
  const isCertain = fields('inner').some(({ caption }) => caption);
  return [
    { title: 'Request', rows: fields('call') },
    { title: 'What the code can do', rows: fields('code') },
    { title: `What the code ${isCertain ? 'calls' : 'claims to call'}`, rows: fields('inner') },
    { title: 'Arguments of that call', rows: withoutRepeats(review.innerArguments, review.fields) },
    { title: 'Domain', rows: fields('domain') },
    {
      title: review.format === 'TypedData' ? 'Signed fields' : 'Arguments',
      rows: withoutRepeats(review.arguments, review.fields),
    },
    { title: 'Payment', rows: fields('payment') },
    { title: 'Payment arguments', rows: review.paymentArguments ?? [] },
    { title: 'Signing', rows: fields('signing') },
  ].filter(({ rows }) => rows.length > 0);
}
