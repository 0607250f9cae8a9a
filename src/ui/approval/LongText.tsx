import { type ReactElement, useMemo, useState } from 'react';
import { formatUnits } from '../../text/amount.ts';
import { withShortBlanks } from '../../text/drawn.ts';
import { withLayoutSigns } from '../../text/visible.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { Sheet } from '../shared/Sheet.tsx';
import { pageOf, WholeText } from './WholeText.tsx';

const LONGEST_VALUE = 240;
const LONGEST_PROSE = 4000;

interface Props {
  text: string;
  what: string;
  prose?: boolean;
}

/** Says how long a text is, and opens it whole on a sheet. */
export function ShowAll({ text, what, prose }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const short = useMemo(() => (open ? withShortBlanks(text) : ''), [open, text]);
  return (
    <>
      <button type="button" className="link-button" onClick={() => setOpen(true)}>
        Show all {formatUnits(BigInt(text.length))} characters
      </button>
      {open && (
        <Sheet title={what} onClose={() => setOpen(false)}>
          <div className="cluster">
            <CopyButton text={text} what="all" labelled />
          </div>
          <WholeText text={short} prose={prose} />
        </Sheet>
      )}
    </>
  );
}

/** Outside text. A long one shows its start, and the rest is a click away. */
export function LongText({
  text,
  what,
  prose,
  layoutSigns,
}: Props & { layoutSigns?: boolean }): ReactElement {
  const limit = prose ? LONGEST_PROSE : LONGEST_VALUE;
  // Before it is cut, or blanks alone could fill all that is shown.
  const short = useMemo(
    () => withShortBlanks(layoutSigns ? withLayoutSigns(text) : text),
    [text, layoutSigns],
  );
  if (short.length <= limit) return <OutsideText text={short} prose={prose} />;
  return (
    <div>
      <OutsideText text={`${pageOf(short, 0, limit)}…`} prose={prose} />{' '}
      <ShowAll text={text} what={what} prose={prose} />
    </div>
  );
}
