import { line } from '../../text/bounded-text.ts';
import {
  type Draft,
  fileLink,
  image,
  linkEntry,
  plainDescription,
  type Reading,
  section,
  textEntry,
} from './draft.ts';
import { itemMembers } from './item-members.ts';
import { type JsonObject, keepValid } from './validate.ts';

interface NftDocument {
  name?: string;
  description?: string;
  image?: string;
  external_url?: string;
  animation_url?: string;
  attributes?: { trait_type?: string; value: string | number | boolean }[];
}

const MAX_DESCRIPTION_LENGTH = 10_000;

/** Members that are already in the usual shape. */
export function draftNft(usual: JsonObject, reading: Reading): Draft {
  const { document, dropped } = keepValid<NftDocument>('nft', usual);
  const { attributes = [] } = document;
  // JSON.parse has rounded such a number, so it is no longer what the issuer wrote.
  const exact = attributes.filter(({ value }) => typeof value !== 'number' || Math.abs(value) < 2 ** 53);
  return {
    format: 'nft',
    dropped: dropped + attributes.length - exact.length,
    name: document.name && line(document.name),
    description: plainDescription(document.description, MAX_DESCRIPTION_LENGTH),
    images: image('Image', document.image),
    sections: [
      section(
        'Traits',
        exact.map(({ trait_type = 'Trait', value }) => textEntry(trait_type, String(value))),
      ),
      section('Links', [
        linkEntry('Website', document.external_url),
        linkEntry('Animation', fileLink(document.animation_url, reading)),
      ]),
    ],
  };
}

/** Whether it has anything beside a name and a description. */
export function hasDetails({ images, sections }: Draft): boolean {
  return images.length > 0 || sections.some(({ entries }) => entries.length > 0);
}

export function readNft(json: JsonObject, reading: Reading): Draft {
  const draft = draftNft(itemMembers(json, reading).usual, reading);
  if (draft.name || draft.description || hasDetails(draft)) return draft;
  throw new Error('The document has no name, description, picture or trait.');
}
