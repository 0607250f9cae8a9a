import { type ReactElement, type ReactNode, useState } from 'react';
import { shorten } from '../../text/shorten.ts';
import { CopyButton } from './CopyButton.tsx';

interface Props {
  value: string;
  what: string;
  startWhole?: boolean;
  /** Keeps the copy button until the value is whole. */
  quiet?: boolean;
  /** What else can be done with it, once it is whole. */
  children?: ReactNode;
}

/** A hash or key, shortened. A click or a key press shows it whole. */
export function Identifier({ value, what, startWhole = false, quiet, children }: Props): ReactElement {
  const [whole, setWhole] = useState(startWhole);
  return (
    <span className="identifier">
      <button
        type="button"
        className="identifier-text"
        aria-expanded={whole}
        title={whole ? 'Shorten' : value}
        onClick={() => setWhole(!whole)}
      >
        {whole ? value : shorten(value)}
      </button>
      {(whole || !quiet) && <CopyButton text={value} what={what} />}
      {whole && children}
    </span>
  );
}
