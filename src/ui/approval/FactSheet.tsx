import { type ReactElement, useContext } from 'react';
import type { FactNote } from '../../model/fact-notes.ts';
import { DocumentPanel } from '../profile/index.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { Sheet } from '../shared/Sheet.tsx';
import { insist } from '../shared/worker.ts';
import { FactLines } from './FactLines.tsx';
import { ReviewContext } from './review-context.ts';
import { refreshView } from './watch-view.ts';

interface Props {
  note: FactNote;
  /** The row's own value. */
  shown: string;
  onClose: () => void;
}

export function FactSheet({ note, shown, onClose }: Props): ReactElement {
  const { requestId } = useContext(ReviewContext);
  const open = (documentId: string): Promise<void> =>
    insist('approval.openDocument', { id: requestId, documentId }).then(refreshView);
  const { name, standing, image, source, details = [], description, document, website } = note;
  return (
    <Sheet title="What its owner says" onClose={onClose}>
      {name && document?.kind !== 'profile' && (
        <h3 className="cluster fact-name">
          {image && <img src={image} alt="" />}
          <OutsideText text={name} />
        </h3>
      )}
      <div>
        <FactLines lines={[{ text: 'About', identifier: shown }, ...details]} />
        {source && (
          <p className="hint">
            From {source}
            {standing && standing !== source && `: ${standing}`}
          </p>
        )}
      </div>
      {description && (
        <p className="fact-description">
          <OutsideText text={description} prose />
        </p>
      )}
      {document && <DocumentPanel document={document} onOpen={open} />}
      {website && <DocumentPanel document={{ kind: 'link', label: 'Website', url: website }} onOpen={open} />}
    </Sheet>
  );
}
