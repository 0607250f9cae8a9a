import type { ReactElement } from 'react';
import type { ProfileEntry, ProfileSection } from '../../model/profile.ts';
import { Identifier } from '../shared/Identifier.tsx';
import { OutsideText } from '../shared/OutsideText.tsx';
import { ExternalLink } from './ExternalLink.tsx';

function EntryValue({ text, url, display }: ProfileEntry): ReactElement | undefined {
  if (text && display === 'identifier') return <Identifier value={text} what="public key" />;
  const words = text ? <OutsideText text={text} /> : undefined;
  return url ? <ExternalLink url={url}>{words}</ExternalLink> : words;
}

export function SectionView({ title, note, entries }: ProfileSection): ReactElement {
  return (
    <section className="profile-section">
      <h4 className="eyebrow">{title}</h4>
      <dl className="card">
        {entries.map((entry, index) => (
          <div key={index} className="profile-row">
            <dt>
              <OutsideText text={entry.label} />
            </dt>
            <dd>
              <EntryValue {...entry} />
              {entry.note && (
                <p className="hint">
                  <OutsideText text={entry.note} />
                </p>
              )}
            </dd>
          </div>
        ))}
      </dl>
      {note && <p className="hint">{note}</p>}
    </section>
  );
}
