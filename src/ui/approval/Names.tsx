import { lazy, type ReactElement, Suspense, useState } from 'react';
import type { FactNote } from '../../model/fact-notes.ts';
import type { Row } from '../../model/review.ts';
import { OutsideText } from '../shared/OutsideText.tsx';

// Profiles and documents take a click, so the code that draws them can wait for it.
const FactSheet = lazy(() => import('./FactSheet.tsx').then(({ FactSheet }) => ({ default: FactSheet })));

/** What an owner or a contract calls itself. It opens all else that they say. */
function Nameplate({ note, row }: { note: FactNote; row: Row }): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  // Of an account's owner only the host is proven, so it stands beside the name.
  const name = row.knownAs && note.name === `“${row.knownAs}”` ? undefined : note.name;
  const isOwner = row.subject?.kind === 'account';
  if (!(note.name ?? note.document ?? note.description ?? note.website ?? note.details?.[0])) return null;
  return (
    <>
      <button
        type="button"
        className="nameplate"
        aria-haspopup="dialog"
        title={note.standing}
        onClick={() => setOpen(true)}
      >
        {note.image && <img src={note.image} alt="" />}
        <OutsideText text={name ?? 'About'} />
      </button>
      {isOwner && <span className="hint">{note.standing}</span>}
      {isOpen && (
        <Suspense>
          <FactSheet note={note} shown={row.value} onClose={() => setOpen(false)} />
        </Suspense>
      )}
    </>
  );
}

/** The names that go in front of an identifier, the user's own first. None ever stands in its place. */
export function Names({ row, note }: { row: Row; note?: FactNote }): ReactElement {
  // The row's note names an own account.
  const trusted = row.savedName ?? row.knownAs;
  return (
    <>
      {trusted && (
        <strong className="name">
          <OutsideText text={trusted} />
        </strong>
      )}
      {note && <Nameplate note={note} row={row} />}
    </>
  );
}
