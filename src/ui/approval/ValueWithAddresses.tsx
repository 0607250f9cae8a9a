import { Fragment, type ReactElement, useContext } from 'react';
import { factNote } from '../../model/fact-notes.ts';
import type { Row } from '../../model/review.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { Identifier } from '../shared/Identifier.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { ShowAll } from './LongText.tsx';
import { NameAddress } from './NameAddress.tsx';
import { Names } from './Names.tsx';
import { ReviewContext } from './review-context.ts';
import { pageOf } from './WholeText.tsx';

/** Between two addresses, or after the last. More than this is left to the sheet. */
const LONGEST_GAP = 60;

interface Props {
  text: string;
  addresses: NonNullable<Row['addresses']>;
  what: string;
}

/** A list or another larger value, with each address shortened and named as one that stands alone is. */
export function ValueWithAddresses({ text, addresses, what }: Props): ReactElement {
  const { facts } = useContext(ReviewContext);
  const pieces: ReactElement[] = [];
  let done = 0;
  for (const row of addresses) {
    if (row.start - done > LONGEST_GAP) break;
    const note = facts && row.subject && factNote({ ...row.subject, isRepeat: true }, row.value, facts);
    pieces.push(
      <Fragment key={row.start}>
        <OutsideText text={text.slice(done, row.start)} />
        <Names
          row={row.ownName ? { ...row, savedName: `Your account ${inQuotes(row.ownName)}` } : row}
          note={note}
        />
        {(row.ownName ?? row.savedName ?? row.knownAs ?? note) && ' '}
        <Identifier value={row.value} what="address" quiet>
          <NameAddress row={row} />
        </Identifier>
      </Fragment>,
    );
    done = row.start + row.value.length;
  }
  const isCut = text.length - done > LONGEST_GAP;
  return (
    <div>
      {pieces}
      <OutsideText text={isCut ? `${pageOf(text.slice(done), 0, LONGEST_GAP)}…` : text.slice(done)} />{' '}
      {isCut && <ShowAll text={text} what={what} />}
    </div>
  );
}
