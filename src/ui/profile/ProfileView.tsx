import type { ReactElement } from 'react';
import type { Profile } from '../../model/profile.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { OutsideText } from '../shared/OutsideText.tsx';
import { HtmlOffer } from './HtmlOffer.tsx';
import { Markdown } from './Markdown.tsx';
import type { OpenOffer } from './OfferCard.tsx';
import { PictureView } from './PictureView.tsx';
import { Provenance } from './Provenance.tsx';
import { SectionView } from './SectionView.tsx';

const LONGEST_NAME = 100;

function Head({ profile: { format, name, logo, source } }: { profile: Profile }): ReactElement {
  return (
    <div className={format === 'nft' ? 'profile-head profile-artwork' : 'profile-head'}>
      {logo && <img src={logo} alt="" />}
      <div>
        <h3>{name ? <OutsideText text={inQuotes(name, LONGEST_NAME)} /> : 'No name given'}</h3>
        <p className="hint">In its own words, from {source}</p>
      </div>
    </div>
  );
}

interface Props {
  profile: Profile;
  onOpen: OpenOffer;
  /** In place of the name and the logo, where those are drawn already. */
  title?: string;
}

export function ProfileView({ profile, onOpen, title }: Props): ReactElement {
  const { source, tags, description, sections, pictures, html } = profile;
  return (
    <div className="profile">
      {title ? <h3>{title}</h3> : <Head profile={profile} />}
      {tags.length > 0 && (
        <ul className="cluster profile-tags">
          {tags.map((tag) => (
            <li key={tag} className="badge">
              <OutsideText text={inQuotes(tag, LONGEST_NAME)} />
            </li>
          ))}
        </ul>
      )}
      {description && (
        <section
          className="card profile-card profile-description"
          lang={description.language}
          aria-label="Description"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
          tabIndex={0}
        >
          {description.format === 'markdown' ? (
            <Markdown source={description.text} />
          ) : (
            <p className="profile-prose">
              <OutsideText text={description.text} prose />
            </p>
          )}
        </section>
      )}
      {sections.map((section) => (
        <SectionView key={section.title} {...section} />
      ))}
      {pictures.length > 0 && (
        <section className="profile-section">
          <h4 className="eyebrow">Images</h4>
          {pictures.map((picture, index) => (
            // Counted from the end, as the first leaves the list when it becomes the logo.
            <PictureView key={pictures.length - index} picture={picture} onOpen={onOpen} />
          ))}
        </section>
      )}
      {html && <HtmlOffer html={html} source={source} />}
      <Provenance profile={profile} />
    </div>
  );
}
