import type { ReactElement } from 'react';
import { Icon } from '../shared/Icon.tsx';
import { Notice } from '../shared/Notice.tsx';

/** The markup travels in the fragment, and is never parsed in this window. */
export function HtmlOffer({ html, source }: { html: string; source: string }): ReactElement {
  return (
    <Notice severity="warning" title="A page written by the issuer">
      <p>
        It can say anything, and is not part of Plainsign. It opens in a tab of its own, where it can neither
        run scripts nor reach the network.
      </p>
      <a
        className="button small profile-open-page"
        href={`/profile/document.html#${new URLSearchParams({ source, html })}`}
        target="_blank"
        rel="noopener noreferrer"
      >
        Open the page
        <Icon name="external" />
      </a>
    </Notice>
  );
}
