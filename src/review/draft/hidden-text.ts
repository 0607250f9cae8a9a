import type { ArgumentRow, Row } from '../../model/review.ts';
import { ESCAPE_PATTERN, withLayoutSigns } from '../../text/visible.ts';
import type { DraftField } from './draft.ts';

/** A line break or a tab is ordinary in the text that an argument carries, and in no name. */
function hidesInText({ value }: Row): boolean {
  return ESCAPE_PATTERN.test(value) && ESCAPE_PATTERN.test(withLayoutSigns(value));
}

/** The rows that have characters which may make them read differently elsewhere. */
export function hiddenTextIn(fields: DraftField[], args: ArgumentRow[]): Row[] {
  return ([] as Row[]).concat(
    fields.filter((field) => (field.from ? hidesInText(field) : ESCAPE_PATTERN.test(field.value))),
    args.filter((row) => hidesInText(row) || ESCAPE_PATTERN.test(row.name)),
  );
}
