import type { ReactElement } from 'react';
import type { FactLine } from '../../model/fact-notes.ts';
import { Identifier } from '../shared/Identifier.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';

export function FactLines({ lines }: { lines: FactLine[] }): ReactElement[] {
  return lines.map(({ text, identifier }) => (
    <p key={text} className="hint">
      <OutsideText text={text} /> {identifier && <Identifier value={identifier} what="hash" quiet />}
    </p>
  ));
}
