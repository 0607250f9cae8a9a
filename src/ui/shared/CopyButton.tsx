import { type ReactElement, useEffect, useState } from 'react';
import { Icon } from './Icon.tsx';

interface Props {
  text: string;
  /** What is copied, for the button's name: "Copy hash". */
  what: string;
  /** Draws the name beside the icon. */
  labelled?: boolean;
}

export function CopyButton({ text, what, labelled }: Props): ReactElement {
  const [outcome, setOutcome] = useState<'Copied' | 'Could not copy'>();
  useEffect(() => {
    if (!outcome) return;
    const timer = setTimeout(() => setOutcome(undefined), 1500);
    return () => clearTimeout(timer);
  }, [outcome]);

  function copy(): void {
    navigator.clipboard.writeText(text).then(
      () => setOutcome('Copied'),
      () => setOutcome('Could not copy'),
    );
  }

  const name = `Copy ${what}`;
  return (
    <>
      <button
        type="button"
        className={labelled ? 'button small' : 'icon-button'}
        aria-label={name}
        title={name}
        onClick={copy}
      >
        <Icon name={outcome ? (outcome === 'Copied' ? 'check' : 'close') : 'copy'} />
        {labelled && name}
      </button>
      <span className="for-screen-readers" role="status">
        {outcome}
      </span>
    </>
  );
}
