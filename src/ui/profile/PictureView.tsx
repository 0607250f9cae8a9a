import type { ReactElement } from 'react';
import type { Integrity, Picture } from '../../model/profile.ts';
import { OutsideText } from '../shared/OutsideText.tsx';
import { ExternalLink } from './ExternalLink.tsx';
import { KeepFocus } from './KeepFocus.tsx';
import { OfferCard, type OpenOffer } from './OfferCard.tsx';
import { INTEGRITY } from './Provenance.tsx';

const CHECKS: Record<Integrity, string> = {
  ...INTEGRITY,
  'checksum-matched': 'It matches its checksum.',
  'no-checksum': 'It has no checksum.',
};

export function PictureView({ picture, onOpen }: { picture: Picture; onOpen: OpenOffer }): ReactElement {
  const label = <OutsideText text={picture.label} />;
  return (
    <KeepFocus stage={picture.status}>
      {picture.status === 'offered' && (
        <OfferCard offer={picture.offer} onOpen={onOpen}>
          {label}
        </OfferCard>
      )}
      {picture.status === 'refused' && (
        <div className="card profile-card">
          <ExternalLink url={picture.url}>{label}</ExternalLink>
          <p className="hint">{picture.reason}</p>
        </div>
      )}
      {picture.status === 'loaded' && (
        <figure className="card profile-card profile-figure">
          <img src={picture.image} alt="" />
          <figcaption>
            <p className="profile-label">{label}</p>
            <p className="hint">
              From {picture.source}. {CHECKS[picture.integrity]}
            </p>
          </figcaption>
        </figure>
      )}
    </KeepFocus>
  );
}
