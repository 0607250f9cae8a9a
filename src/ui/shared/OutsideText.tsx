import type { ReactElement, ReactNode } from 'react';
import { SHORTENED_PATTERN } from '../../text/shorten.ts';
import { ESCAPE_PATTERN } from '../../text/visible.ts';

const SET_APART = new RegExp(`${ESCAPE_PATTERN.source}|${SHORTENED_PATTERN.source}`);

/** `split` gives plain text, then each pattern's group, over and over. */
function draw(part: string | undefined, index: number): ReactNode {
  if (!part || index % 3 === 0) return part;
  return index % 3 === 1 ? (
    <mark key={index}>{part}</mark>
  ) : (
    <span key={index} className="unbroken">
      {part}
    </span>
  );
}

/** Text that has been through `visible`. Its escapes stand out, and its direction cannot affect its neighbours. */
export function OutsideText({ text }: { text: string }): ReactElement {
  return (
    <bdi dir="ltr" className="outside-text">
      {text.split(SET_APART).map(draw)}
    </bdi>
  );
}
