import type { ComponentProps, MouseEvent, ReactElement, ReactNode } from 'react';
import { Icon } from '../../shared/Icon.tsx';
import { hrefOf, needsTab, openInTab, type Route } from '../navigation.ts';

export function Link({ to, ...anchor }: ComponentProps<'a'> & { to: Route }): ReactElement {
  function leavePopup(event: MouseEvent): void {
    event.preventDefault();
    openInTab(hrefOf(to));
  }
  return <a href={hrefOf(to)} onClick={needsTab(to) ? leavePopup : undefined} {...anchor} />;
}

interface MenuItemProps {
  to: Route;
  title: string;
  hint?: string;
  destructive?: boolean;
}

export function MenuItem({ to, title, hint, destructive }: MenuItemProps): ReactElement {
  return (
    <li>
      <Link to={to} className="item">
        <span className="item-text">
          <strong className={destructive ? 'destructive-text' : undefined}>{title}</strong>{' '}
          {hint && <span className="hint">{hint}</span>}
        </span>
        <Icon name={needsTab(to) ? 'external' : 'chevronRight'} />
      </Link>
    </li>
  );
}

export function Menu({ title, children }: { title?: string; children: ReactNode }): ReactElement {
  return (
    <section className="group">
      {title && <h2 className="eyebrow">{title}</h2>}
      <ul className="card list">{children}</ul>
    </section>
  );
}
