import { type ReactElement, useMemo, useState } from 'react';
import type { Review } from '../../model/review.ts';
import { visibleProse } from '../../text/visible.ts';
import { CopyButton } from '../shared/CopyButton.tsx';
import { Icon } from '../shared/Icon.tsx';
import { ErrorNotice } from '../shared/Notice.tsx';
import { Sheet } from '../shared/Sheet.tsx';
import { saveFile } from '../shared/save-file.ts';
import { useAction } from '../shared/use-action.ts';
import { insist } from '../shared/worker.ts';
import { WholeText } from './WholeText.tsx';

/** Indenting deep JSON can make it a hundred times longer. */
const LONGEST_TO_INDENT = 200_000;

const TRANSACTION_HINT =
  'As it came. Members named "parsed" are not signed and may say anything. To check a saved copy: plainsign inspect FILE.';

const HINTS: Record<Review['format'], string> = {
  Deploy: TRANSACTION_HINT,
  TransactionV1: TRANSACTION_HINT,
  Message: 'As the site sent it. The line "Casper Message:" is signed in front of it.',
  TypedData: 'As the site sent it. Members that its types do not list are not signed.',
};

export function RawRequest({ requestId, review }: { requestId: string; review: Review }): ReactElement {
  const [source, setSource] = useState<string>();
  const { run, error } = useAction();
  const isJson = review.format !== 'Message';
  const title = isJson ? 'Raw JSON' : 'Raw text';
  const shown = useMemo(() => {
    const indent = source && isJson && source.length <= LONGEST_TO_INDENT;
    return visibleProse(indent ? JSON.stringify(JSON.parse(source.trimStart()), null, 2) : (source ?? ''));
  }, [source, isJson]);
  const fileName = `request-${review.hash.slice(0, 8)}.${isJson ? 'json' : 'txt'}`;
  return (
    <>
      <button
        type="button"
        className="fold"
        onClick={() => run(() => insist('approval.source', { id: requestId }).then(setSource))}
      >
        <Icon name="chevronRight" />
        {title}
      </button>
      <ErrorNotice message={error} />
      {source !== undefined && (
        <Sheet title={title} onClose={() => setSource(undefined)}>
          <p className="hint">{HINTS[review.format]}</p>
          <div className="cluster">
            <CopyButton text={source} what={isJson ? 'JSON' : 'text'} labelled />
            <button type="button" className="button small" onClick={() => saveFile(fileName, source)}>
              <Icon name="download" />
              Save as a file
            </button>
          </div>
          <WholeText text={shown} prose={!isJson} />
        </Sheet>
      )}
    </>
  );
}
