import { type ReactElement, type ReactNode, useEffect, useId, useRef } from 'react';
import { Icon } from './Icon.tsx';

interface Props {
  title: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

/** Covers the page until Back or Escape. The browser keeps focus inside it, and returns focus afterwards. */
export function Sheet({ title, onClose, children }: Props): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} className="sheet" aria-labelledby={titleId} onClose={onClose}>
      <div className="sheet-bar">
        <button
          type="button"
          className="icon-button large"
          aria-label="Back"
          onClick={() => dialog.current?.close()}
        >
          <Icon name="arrowLeft" />
        </button>
        <h2 id={titleId}>{title}</h2>
      </div>
      <div className="sheet-body stack">{children}</div>
    </dialog>
  );
}
