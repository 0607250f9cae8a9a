import type { Description } from '../../model/profile.ts';
import { line, prose } from '../../text/bounded-text.ts';
import { quoted } from '../../text/visible.ts';
import { type Draft, emailEntry, image, linkEntry, type Reading, section, textEntry } from './draft.ts';
import { socialEntry } from './social.ts';
import { type JsonObject, keepValid } from './validate.ts';

interface Translation {
  language?: string;
  text: string;
}

interface ExtendedTokenInfo {
  name?: string;
  symbol: string;
  website?: string;
  description?: {
    format?: Description['format'];
    image_url?: string;
    video_url?: string;
    content?: string | Translation[];
  };
  socials?: Record<string, string>;
  legal?: { terms_url?: string; privacy_url?: string };
  audit?: { provider?: string; url?: string; date?: string }[];
  contacts?: { email?: string; support_url?: string };
}

const MAX_CONTENT_LENGTH = 60_000;

const primaryLanguage = (tag: string | undefined): string | undefined => tag?.toLowerCase().split(/[-_]/)[0];

function describe(
  { format = 'text', content = [] }: ExtendedTokenInfo['description'] = {},
  userLanguage: string,
): Description | undefined {
  const translations: Translation[] = typeof content === 'string' ? [{ text: content }] : content;
  const writtenIn = (wanted: string | undefined): Translation | undefined =>
    translations.find(({ language }) => primaryLanguage(language) === wanted);
  const chosen = writtenIn(primaryLanguage(userLanguage)) ?? writtenIn('en') ?? translations[0];
  return (
    chosen && {
      format,
      text: prose(chosen.text, MAX_CONTENT_LENGTH),
      language: primaryLanguage(chosen.language),
    }
  );
}

export function readExtendedTokenInfo(json: JsonObject, reading: Reading): Draft {
  // A description is often no more than its text.
  const writtenOut =
    typeof json.description === 'string' ? { ...json, description: { content: json.description } } : json;
  const { document, dropped } = keepValid<ExtendedTokenInfo>('extended-token-info', writtenOut);
  const { description, legal, contacts, socials = {}, audit = [] } = document;
  if (document.symbol !== reading.symbol) {
    throw new Error(`The document is about ${quoted(document.symbol)}, which is not this token's symbol.`);
  }
  return {
    format: 'extended-token-info',
    dropped,
    name: document.name && line(document.name),
    description: describe(description, reading.language),
    images: image('Image', description?.image_url),
    sections: [
      section('Links', [linkEntry('Website', document.website), linkEntry('Video', description?.video_url)]),
      section('Contact', [emailEntry(contacts?.email), linkEntry('Support', contacts?.support_url)]),
      section('Social', Object.entries(socials).sort().map(socialEntry)),
      section(
        'Audits',
        audit.map(({ provider = 'Audit', url, date }) =>
          url ? linkEntry(provider, url, date) : textEntry(provider, 'No report is linked', date),
        ),
        'These are the issuer’s claims. Plainsign has not checked that the audits took place.',
      ),
      section('Legal', [
        linkEntry('Terms', legal?.terms_url),
        linkEntry('Privacy policy', legal?.privacy_url),
      ]),
    ],
  };
}
