import type { ReactElement, ReactNode } from 'react';
import { BLANK_PATTERN, drawn } from '../../text/drawn.ts';
import { SHORTENED_PATTERN } from '../../text/shorten.ts';
import { ESCAPE_PATTERN } from '../../text/visible.ts';

const SET_APART = new RegExp(
  [ESCAPE_PATTERN, BLANK_PATTERN, SHORTENED_PATTERN].map(({ source }) => source).join('|'),
);

/** `split` gives plain text, then each pattern's group, over and over. */
function draw(part: string | undefined, index: number): ReactNode {
  if (!part || index % 4 === 0) return part;
  return index % 4 === 3 ? (
    <span key={index} className="unbroken">
      {part}
    </span>
  ) : (
    <mark key={index}>{part}</mark>
  );
}

/** Text that has been through `visible`. Its escapes stand out, and its direction cannot affect its neighbours. */
export function OutsideText({ text, prose }: { text: string; prose?: boolean }): ReactElement {
  return (
    <bdi dir="ltr" className="outside-text">
      {drawn(text, prose ? 'prose' : 'line')
        .split(SET_APART)
        .map(draw)}
    </bdi>
  );
}
