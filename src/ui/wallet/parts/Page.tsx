import { type ReactElement, type ReactNode, useEffect } from 'react';
import { Icon } from '../../shared/Icon.tsx';
import type { Route } from '../navigation.ts';
import { Link } from './Link.tsx';

interface Props {
  title: string;
  /** A screen, or a way to the step before. */
  back?: Route | (() => void);
  lead?: ReactNode;
  children: ReactNode;
}

/** For when the focused control is about to vanish. */
export function focusHeading(): void {
  document.querySelector('h1')?.focus({ preventScroll: true });
}

function Back({ to }: { to: Route | (() => void) }): ReactElement {
  const look = { className: 'icon-button large', 'aria-label': 'Back', children: <Icon name="arrowLeft" /> };
  return typeof to === 'string' ? (
    <Link to={to} {...look} />
  ) : (
    <button type="button" onClick={to} {...look} />
  );
}

/** A screen or one step of it. Focus starts on its heading, unless a field has asked for it. */
export function Page({ title, back, lead, children }: Props): ReactElement {
  useEffect(() => {
    document.title = `${title} · Plainsign`;
    document.querySelector('header')?.scrollIntoView();
    if (!document.activeElement?.matches('main input, main textarea')) focusHeading();
  }, [title]);
  return (
    <div className="page stack">
      <div className="page-title">
        {back && <Back to={back} />}
        <h1 tabIndex={-1}>{title}</h1>
      </div>
      {lead && <p className="lead">{lead}</p>}
      {children}
    </div>
  );
}

/** The end of a flow. */
export function Done({
  title,
  next,
  children,
}: {
  title: string;
  next: Route;
  children: ReactNode;
}): ReactElement {
  return (
    <Page title={title}>
      {children}
      <Link to={next} className="button primary">
        Done
      </Link>
    </Page>
  );
}
