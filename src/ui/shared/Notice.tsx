import type { ReactElement, ReactNode } from 'react';
import type { Severity } from '../../model/review.ts';
import { Icon } from './Icon.tsx';

interface Props {
  severity: Severity;
  title?: ReactNode;
  children: ReactNode;
}

export function Notice({ severity, title, children }: Props): ReactElement {
  return (
    <div className={`notice ${severity}`}>
      <Icon name={severity} />
      <div className="notice-body">
        {title && <strong className="notice-title">{title}</strong>}
        {children}
      </div>
    </div>
  );
}

/** Why something that the user did failed. Draws nothing without a message. */
export function ErrorNotice({ message }: { message: string | undefined }): ReactElement | null {
  if (!message) return null;
  return (
    <div role="alert">
      <Notice severity="danger">{message}</Notice>
    </div>
  );
}
