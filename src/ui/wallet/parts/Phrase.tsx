import type { ReactElement } from 'react';
import { Notice } from '../../shared/Notice.tsx';

export function PhraseWarning(): ReactElement {
  return (
    <Notice severity="warning" title="Whoever has these words has your accounts">
      Keep them on paper, out of sight. Never type them into a site or give them to anyone who offers help.
    </Notice>
  );
}

export function PhraseWords({ phrase }: { phrase: string }): ReactElement {
  return (
    // A translated phrase is useless, and translating it may send it to a server.
    <ol className="card phrase" aria-label="Recovery phrase" translate="no">
      {[...phrase.split(' ').entries()].map(([place, word]) => (
        <li key={place}>{word}</li>
      ))}
    </ol>
  );
}
