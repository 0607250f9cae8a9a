import type { ReactElement } from 'react';
import type { DocumentView } from '../../model/profile.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { OutsideText } from '../shared/OutsideText.tsx';
import { ExternalLink } from './ExternalLink.tsx';
import { KeepFocus } from './KeepFocus.tsx';
import { OfferCard, type OpenOffer } from './OfferCard.tsx';
import { PictureView } from './PictureView.tsx';
import { ProfileView } from './ProfileView.tsx';

interface Props {
  document: DocumentView;
  onOpen: OpenOffer;
}

function Content({ document: view, onOpen }: Props): ReactElement {
  switch (view.kind) {
    case 'profile':
      return <ProfileView profile={view.profile} onOpen={onOpen} />;
    case 'both':
      return (
        <div className="profile">
          {view.pointedTo && <DocumentPanel document={view.pointedTo} onOpen={onOpen} />}
          <ProfileView profile={view.onChain} onOpen={onOpen} title="What the chain holds" />
        </div>
      );
    case 'picture':
      return <PictureView picture={view.picture} onOpen={onOpen} />;
    case 'offer':
      return (
        <OfferCard offer={view.offer} onOpen={onOpen}>
          A file on {view.storage}
        </OfferCard>
      );
    case 'viewer':
      return (
        <div className="card profile-card stack">
          <p>The issuer suggests a site for viewing this file. Plainsign has not checked that site.</p>
          <ExternalLink url={view.url} className="button profile-viewer">
            <OutsideText text={inQuotes(view.label)} />
          </ExternalLink>
          <ExternalLink url={view.gatewayUrl}>Open the plain file instead</ExternalLink>
        </div>
      );
    case 'link':
      return (
        <div className="card profile-card">
          <ExternalLink url={view.url}>
            <OutsideText text={view.label} />
          </ExternalLink>
          {view.note && <p className="hint">{view.note}</p>}
        </div>
      );
  }
}

/** Whatever a token's or an item's pointer led to. */
export function DocumentPanel(props: Props): ReactElement {
  return (
    <KeepFocus stage={props.document.kind}>
      <Content {...props} />
    </KeepFocus>
  );
}
