import type { ReactElement } from 'react';

export function Empty({ title, children }: { title: string; children: string }): ReactElement {
  return (
    <div className="card empty">
      <h2>{title}</h2>
      <p className="hint">{children}</p>
    </div>
  );
}
