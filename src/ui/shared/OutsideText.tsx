import type { ReactElement } from 'react';
import { ESCAPE_PATTERN } from '../../text/visible.ts';

/** Text that has been through `visible`. Its escapes stand out, and its direction cannot affect its neighbours. */
export function OutsideText({ text }: { text: string }): ReactElement {
  const parts = text.split(ESCAPE_PATTERN);
  return (
    <bdi dir="ltr" className="outside-text">
      {parts.map((part, index) => (index % 2 === 0 ? part : <mark key={index}>{part}</mark>))}
    </bdi>
  );
}
