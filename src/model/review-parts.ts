import type { ArgumentRow, Field, Review, Section } from './review.ts';

export interface ReviewPart {
  title: string;
  rows: (Field | ArgumentRow)[];
}

/** A review's rows under their headings, in the order in which every view shows them. */
export function reviewParts(review: Review): ReviewPart[] {
  const fields = (section: Section): Field[] => review.fields.filter((field) => field.section === section);
  return [
    { title: 'Request', rows: fields('call') },
    { title: 'What the code can do', rows: fields('code') },
    { title: 'What the code claims to call', rows: fields('inner') },
    { title: 'Arguments of that call', rows: review.innerArguments ?? [] },
    { title: 'Domain', rows: fields('domain') },
    { title: review.format === 'TypedData' ? 'Signed fields' : 'Arguments', rows: review.arguments },
    { title: 'Payment', rows: fields('payment') },
    { title: 'Payment arguments', rows: review.paymentArguments ?? [] },
    { title: 'Signing', rows: fields('signing') },
  ].filter(({ rows }) => rows.length > 0);
}
