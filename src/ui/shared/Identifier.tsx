import { type ReactElement, useState } from 'react';
import { shorten } from '../../text/shorten.ts';
import { CopyButton } from './CopyButton.tsx';

interface Props {
  value: string;
  what: string;
  startWhole?: boolean;
}

/** A hash or key, shortened. A click or a key press shows it whole. */
export function Identifier({ value, what, startWhole = false }: Props): ReactElement {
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
      <CopyButton text={value} what={what} />
    </span>
  );
}
