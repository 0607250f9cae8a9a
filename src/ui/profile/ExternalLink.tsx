import type { ReactNode } from 'react';
import { safeLink } from '../../text/link.ts';
import { Icon } from '../shared/Icon.tsx';

interface Props {
  url: string;
  /** The owner's words for the link. The real host is always drawn beside them. */
  children?: ReactNode;
  className?: string;
}

/** Opens in a new tab. What may not be linked to stays text. */
export function ExternalLink({ url, children, className = 'profile-link' }: Props): ReactNode {
  const href = safeLink(url);
  if (!href) return children;
  const { host, pathname } = new URL(href);
  const place = host || pathname;
  return (
    <a className={className} href={href} title={href} target="_blank" rel="noopener noreferrer">
      {children && <span>{children}</span>}
      {children && ' '}
      <span className={children ? 'profile-host' : undefined}>
        {children ? `(${place})` : place}
        {host && <Icon name="external" />}
      </span>
    </a>
  );
}
