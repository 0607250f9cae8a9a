import type { ProfileEntry, ProfileSection } from '../../model/profile.ts';
import { line, prose } from '../../text/bounded-text.ts';
import {
  capitalise,
  type Draft,
  emailEntry,
  image,
  linkEntry,
  plainDescription,
  section,
  textEntry,
} from './draft.ts';
import { type JsonObject, keepValid } from './validate.ts';

interface Location {
  name?: string;
  country?: string;
  latitude?: number;
  longitude?: number;
}

interface Node {
  public_key: string;
  description?: string;
  location?: Location;
  functionality?: string[];
}

type Strings = Record<string, string | undefined>;

interface AccountInfo {
  owner: {
    name: string;
    description?: string;
    type?: string[];
    identity?: Strings;
    resources?: Strings & { other?: { name?: string; url: string }[] };
    affiliated_accounts?: { public_key: string }[];
    website?: string;
    email?: string;
    branding?: { logo?: Strings };
    location?: Location;
    social?: Record<string, string>;
  };
  nodes?: Node[];
}

export interface AccountDraft extends Draft {
  /** Public keys in lower case. */
  nodeKeys: string[];
  affiliatedKeys: string[];
}

const SOCIAL_SITES: Record<string, [label: string, profilesAt?: string]> = {
  keybase: ['Keybase', 'https://keybase.io/'],
  telegram: ['Telegram', 'https://t.me/'],
  twitter: ['X (Twitter)', 'https://x.com/'],
  github: ['GitHub', 'https://github.com/'],
  youtube: ['YouTube', 'https://www.youtube.com/'],
  facebook: ['Facebook', 'https://www.facebook.com/'],
  medium: ['Medium', 'https://medium.com/@'],
  reddit: ['Reddit', 'https://www.reddit.com/'],
  wechat: ['WeChat'],
};
const SPELLINGS: Strings = { dapp: 'dApp', dao: 'DAO', 'rpc-proxy': 'RPC proxy', 'sse-proxy': 'SSE proxy' };

const spell = (word: string): string => SPELLINGS[word] ?? capitalise(word);

function socialEntry([site, userName]: [string, string]): ProfileEntry {
  const [label = site, profilesAt] = SOCIAL_SITES[site] ?? [];
  // On YouTube a handle and a channel name without the @ are different pages.
  const path = site === 'youtube' ? userName : userName.replace(/^@/, '');
  const page = site === 'reddit' && !path.includes('/') ? `u/${path}` : path;
  return { label, text: userName, ...(profilesAt && { url: profilesAt + page }) };
}

function locationEntry({ name, country, latitude, longitude }: Location = {}): ProfileEntry | undefined {
  const place = [name, country?.toUpperCase()].filter(Boolean).join(', ');
  // The standard's blank template holds 0, 0.
  const isPlaced = latitude !== undefined && longitude !== undefined && (latitude !== 0 || longitude !== 0);
  const point = isPlaced ? `${latitude}°, ${longitude}°` : undefined;
  return place ? textEntry('Location', place, point) : textEntry('Location', point);
}

function nodeSection(node: Node, index: number, all: Node[]): ProfileSection {
  return section(all.length > 1 ? `Node ${index + 1}` : 'Node', [
    { label: 'Public key', text: node.public_key.toLowerCase(), display: 'identifier' },
    node.description ? { label: 'About', text: prose(node.description) } : undefined,
    textEntry('Serves as', node.functionality?.map(spell).join(', ')),
    locationEntry(node.location),
  ]);
}

export function readAccountInfo(json: JsonObject): AccountDraft {
  const { document, dropped } = keepValid<AccountInfo>('account-info', json);
  const { owner, nodes = [] } = document;
  const { identity, resources, branding: { logo = {} } = {} } = owner;
  const keysOf = (list: { public_key: string }[] = []): string[] => [
    ...new Set(list.map((entry) => entry.public_key.toLowerCase())),
  ];
  return {
    format: 'account-info',
    dropped,
    name: line(owner.name),
    description: plainDescription(owner.description),
    tags: owner.type?.map(spell),
    images: [...image('Logo', logo.png_256), ...image('Large logo', logo.png_1024)],
    nodeKeys: keysOf(nodes),
    affiliatedKeys: keysOf(owner.affiliated_accounts),
    sections: [
      section('Contact', [
        linkEntry('Website', owner.website),
        emailEntry(owner.email),
        locationEntry(owner.location),
      ]),
      section(
        'Social',
        Object.entries(owner.social ?? {})
          .sort()
          .map(socialEntry),
      ),
      section(
        'Identity',
        [
          linkEntry('Ownership', identity?.ownership_disclosure_url),
          linkEntry('Identity check', identity?.casper_association_kyc_url),
          textEntry('On-chain check', identity?.casper_association_kyc_onchain),
        ],
        'These are the owner’s claims. Plainsign has not checked them.',
      ),
      section('Resources', [
        linkEntry('Code of conduct', resources?.code_of_conduct_url),
        linkEntry('Terms of service', resources?.terms_of_service_url),
        linkEntry('Privacy policy', resources?.privacy_policy_url),
        linkEntry('Logo (SVG)', logo.svg),
        ...(resources?.other ?? []).map(({ name = 'Link', url }) => linkEntry(name, url)),
      ]),
      ...nodes.map(nodeSection),
    ],
  };
}
