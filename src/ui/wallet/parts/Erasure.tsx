import type { ReactElement } from 'react';

/** What software cannot promise about erasing. `children` says what follows for the user. */
export function ErasureLimits({ children }: { children: string }): ReactElement {
  return (
    <p className="hint">
      Plainsign erases the older copies in the browser’s files. It cannot reach backups, copies of this
      computer, or traces that a disk keeps of deleted files. {children}
    </p>
  );
}
