import type { ReactElement, ReactNode } from 'react';

interface Props {
  picked: boolean;
  /** The word on the picked row. */
  badge: string;
  onPick: () => void;
  /** Further controls, at the row's end. */
  tools: ReactNode;
  children: ReactNode;
}

/** A row of a list in which one row is in use. */
export function Pickable({ picked, badge, onPick, tools, children }: Props): ReactElement {
  return (
    <li className="with-tools">
      <button type="button" className="item" aria-pressed={picked} onClick={onPick}>
        {children} {picked && <span className="badge accent">{badge}</span>}
      </button>
      <span className="tools">{tools}</span>
    </li>
  );
}
