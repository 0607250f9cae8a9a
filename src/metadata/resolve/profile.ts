import type { Integrity, Picture, Profile } from '../../model/profile.ts';
import type { Draft } from '../formats/draft.ts';
import { MAX_LIST_ENTRIES, MAX_PROFILE_ROWS } from '../limits.ts';
import type { Context } from './context.ts';
import { offerPicture, pictureRequest } from './pictures.ts';

export interface Origin {
  source: string;
  integrity: Integrity;
}

/** A profile that can be shown at once. `loadLogo` fills in its first image; the others wait for a click. */
export function buildProfile(
  draft: Draft,
  origin: Origin,
  context: Context,
  onLogo?: (logo: string) => void,
): { profile: Profile; loadLogo: () => Promise<void> } {
  let { dropped } = draft;
  const cut = <Entry>(list: Entry[], limit = MAX_LIST_ENTRIES): Entry[] => {
    dropped += Math.max(list.length - limit, 0);
    return list.slice(0, limit);
  };
  let room = MAX_PROFILE_ROWS;
  const tags = cut([...new Set(draft.tags)]);
  const sections = cut(draft.sections.filter(({ entries }) => entries.length > 0)).flatMap((section) => {
    const entries = cut(section.entries, Math.min(MAX_LIST_ENTRIES, room));
    room -= entries.length;
    return entries.length > 0 ? { ...section, entries } : [];
  });
  const images = cut(draft.images);
  const requests = images.flatMap((source) => pictureRequest(source, context) ?? []);
  dropped += images.length - requests.length;

  const { format, name, description, html } = draft;
  const profile: Profile = {
    format,
    ...origin,
    dropped,
    name,
    description,
    tags,
    sections,
    pictures: [],
    html,
  };
  const pictures: Picture[] = [];
  const loaders = requests.map((request, index) =>
    offerPicture({ ...request, onChain: origin.integrity === 'on-chain' }, context, (picture) => {
      pictures[index] = picture;
      if (index === 0 && picture.status === 'loaded') {
        profile.logo = picture.image;
        onLogo?.(picture.image);
      }
      profile.pictures = pictures.slice(profile.logo ? 1 : 0);
    }),
  );
  return { profile, loadLogo: async () => loaders[0]?.() };
}
