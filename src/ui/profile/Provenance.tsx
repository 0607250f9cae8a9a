import type { ReactElement } from 'react';
import type { Integrity, Profile, ProfileFormat } from '../../model/profile.ts';
import { Icon } from '../shared/Icon.tsx';

const FORMAT_NAMES: Record<ProfileFormat, string> = {
  'account-info': 'Casper account info',
  'extended-token-info': 'Extended token info',
  'enhanced-asset-info': 'Enhanced asset info',
  'cip-25': 'CIP-25 asset info',
  nft: 'NFT metadata',
};

export const INTEGRITY: Record<Integrity, string> = {
  'checksum-matched': 'The file matches its checksum on the chain.',
  unverified:
    'Unverified: the item’s checksum is not of this file. Many collections fill it with something else.',
  'no-checksum': 'The file has no checksum, so the site can change it at any time.',
  'on-chain': 'It is stored on the chain.',
};

/** What was checked, and what was not. */
export function Provenance({
  profile: { format, integrity, dropped, source },
}: {
  profile: Profile;
}): ReactElement {
  const isChecked = integrity === 'checksum-matched' || integrity === 'on-chain';
  const facts: [checked: boolean, text: string][] = [[isChecked, INTEGRITY[integrity]]];
  if (format === 'account-info')
    facts.unshift([true, `The account points to ${source}, and that site lists it.`]);
  if (dropped > 0) {
    const fields = dropped === 1 ? '1 field was' : `${dropped} fields were`;
    facts.push([false, `${fields} left out for not fitting the format.`]);
  }
  facts.push([
    false,
    `${FORMAT_NAMES[format]}, in the owner’s own words. Plainsign does not vouch for them.`,
  ]);
  return (
    <section className="profile-section">
      <h4 className="eyebrow">About this profile</h4>
      <ul className="profile-checks hint">
        {facts.map(([checked, text]) => (
          <li key={text}>
            <Icon name={checked ? 'check' : 'info'} />
            {text}
          </li>
        ))}
      </ul>
    </section>
  );
}
