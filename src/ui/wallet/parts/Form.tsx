import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { ErrorNotice } from '../../shared/Notice.tsx';
import { useAction } from '../../shared/use-action.ts';

interface Props {
  /** The button's label. */
  action: string;
  destructive?: boolean;
  /** Keeps the button in view, where a choice could otherwise seem to be saved already. */
  pinned?: boolean;
  /** What it throws is shown above the button, and what was typed stays. */
  onSubmit: () => Promise<unknown>;
  children?: ReactNode;
}

export function Form({ action, destructive, pinned, onSubmit, children }: Props): ReactElement {
  const { run, busy, error } = useAction();
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (error)
      (pinned ? button.current?.previousElementSibling : button.current)?.scrollIntoView({
        block: 'nearest',
      });
  }, [error, pinned]);
  return (
    <form
      className={pinned ? 'stack form pinned' : 'stack form'}
      onSubmit={(event) => {
        event.preventDefault();
        run(onSubmit);
      }}
    >
      {children}
      <ErrorNotice message={error} />
      {/* Not `disabled`, which would drop the keyboard's focus. */}
      <button
        ref={button}
        type="submit"
        className={`button ${destructive ? 'destructive' : 'primary'}`}
        aria-disabled={busy}
      >
        {busy ? 'Working…' : action}
      </button>
    </form>
  );
}
