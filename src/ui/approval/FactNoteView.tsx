import { type ReactElement, useContext, useState } from 'react';
import { type FactLine, type FactNote, factNote } from '../../model/fact-notes.ts';
import type { Facts } from '../../model/facts.ts';
import type { Subject } from '../../model/review.ts';
import { DocumentPanel } from '../profile/index.tsx';
import { Icon } from '../shared/Icon.tsx';
import { Identifier } from '../shared/Identifier.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { Sheet } from '../shared/Sheet.tsx';
import { insist } from '../shared/worker.ts';
import { ReviewContext } from './review-context.ts';
import { refreshView } from './watch-view.ts';
import './facts.css';

interface Props {
  subject: Subject;
  /** The row's own value. */
  shown: string;
  facts: Facts;
}

function Nameplate({ note }: { note: FactNote }): ReactElement {
  return (
    <>
      {note.image && <img src={note.image} alt="" />}
      <span className="nameplate-text">
        <strong>
          <OutsideText text={note.name ?? 'Details'} />
        </strong>{' '}
        {note.name && <span className="hint">{note.standing}</span>}
      </span>
    </>
  );
}

function Lines({ lines = [] }: { lines?: FactLine[] }): ReactElement[] {
  return lines.map(({ text, identifier }) => (
    <p key={text} className="hint">
      <OutsideText text={text} /> {identifier && <Identifier value={identifier} what="hash" />}
    </p>
  ));
}

function NoteSheet({
  note,
  shown,
  onClose,
}: {
  note: FactNote;
  shown: string;
  onClose: () => void;
}): ReactElement {
  const { requestId } = useContext(ReviewContext);
  const open = (documentId: string): Promise<void> =>
    insist('approval.openDocument', { id: requestId, documentId }).then(refreshView);
  return (
    <Sheet title="What its owner says" onClose={onClose}>
      <div>
        <Lines lines={[{ text: 'About', identifier: shown }, ...(note.details ?? [])]} />
      </div>
      {note.description && (
        <p className="fact-description">
          <OutsideText text={note.description} />
        </p>
      )}
      {note.document && <DocumentPanel document={note.document} onOpen={open} />}
      {note.website && (
        <DocumentPanel document={{ kind: 'link', label: 'Website', url: note.website }} onOpen={open} />
      )}
    </Sheet>
  );
}

/** What the look-ups know of a row. It stands under the row's own value, and never in its place. */
export default function FactNoteView({ subject, shown, facts }: Props): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  const note = factNote(subject, shown, facts);
  if (!note) return null;
  const hasMore = Boolean(note.document ?? note.description ?? note.website ?? note.details?.[0]);
  return (
    <dd className={note.source ? 'fact' : undefined}>
      {hasMore && (
        <button type="button" className="nameplate" aria-haspopup="dialog" onClick={() => setOpen(true)}>
          <Nameplate note={note} />
          <Icon name="chevronRight" />
        </button>
      )}
      {!hasMore && note.name && (
        <div className="nameplate">
          <Nameplate note={note} />
        </div>
      )}
      <Lines lines={note.lines} />
      {note.source && note.source !== note.standing && <p className="hint">Source: {note.source}</p>}
      {isOpen && <NoteSheet note={note} shown={shown} onClose={() => setOpen(false)} />}
    </dd>
  );
}
