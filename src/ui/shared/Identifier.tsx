import { type ReactElement, useState } from 'react';
import { shorten } from '../../text/shorten.ts';
import { CopyButton } from './CopyButton.tsx';

/** A hash or key, shortened. A click or a key press shows it whole. */
export function Identifier({ value, what }: { value: string; what: string }): ReactElement {
  const [whole, setWhole] = useState(false);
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
      <CopyButton text={value} what={what} />
    </span>
  );
}
