import type { ReactElement, ReactNode } from 'react';
import type { Offer } from '../../model/profile.ts';
import { ErrorNotice } from '../shared/Notice.tsx';
import { useAction } from '../shared/use-action.ts';
import { ExternalLink } from './ExternalLink.tsx';

export type OpenOffer = (id: string) => Promise<void>;

interface Props {
  offer: Offer;
  onOpen: OpenOffer;
  /** What would be loaded. */
  children: ReactNode;
}

/** Says who would be asked, before anything is. */
export function OfferCard({ offer, onOpen, children }: Props): ReactElement {
  const { run, busy, error } = useAction();
  const failure = busy ? undefined : (error ?? offer.failure);
  return (
    <div className="card profile-card stack">
      <div className="profile-offer">
        <div>
          <p className="profile-label">{children}</p>
          <p className="hint">
            Loading it tells {new URL(offer.url).host} your IP address and what you asked for.
          </p>
        </div>
        {/* Never disabled, as that would drop the keyboard's focus. */}
        <button
          type="button"
          className="button small"
          aria-busy={busy}
          onClick={() => run(() => onOpen(offer.id))}
        >
          {busy ? 'Loading…' : failure ? 'Try again' : 'Load'}
        </button>
      </div>
      <ErrorNotice message={failure} />
      {failure && <ExternalLink url={offer.url}>Open in a tab</ExternalLink>}
    </div>
  );
}
