import { type ReactElement, useState } from 'react';
import { OutsideText } from '../shared/OutsideText.tsx';

const PAGE_LENGTH = 20_000;

/** A part of the text that never cuts a character in two. */
export function pageOf(text: string, page: number, length: number): string {
  const cutAt = (index: number): number => ((text.codePointAt(index - 1) ?? 0) > 0xffff ? index + 1 : index);
  return text.slice(cutAt(page * length), cutAt((page + 1) * length));
}

/** Megabytes of text would freeze the window, so it comes a page at a time. */
export function WholeText({ text, prose }: { text: string; prose?: boolean }): ReactElement {
  const [page, setPage] = useState(0);
  const pages = Math.ceil(text.length / PAGE_LENGTH);
  const turnTo = (target: number, label: string): ReactElement => (
    <button type="button" className="button small" onClick={() => setPage((target + pages) % pages)}>
      {label}
    </button>
  );
  return (
    <>
      {pages > 1 && (
        <div className="cluster">
          {turnTo(page - 1, 'Previous')}
          {turnTo(page + 1, 'Next')}
          <span className="hint" role="status">
            Page {page + 1} of {pages}
          </span>
        </div>
      )}
      <pre className="card mono whole-text">
        <OutsideText text={pageOf(text, page, PAGE_LENGTH)} prose={prose} />
      </pre>
    </>
  );
}
