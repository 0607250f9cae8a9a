import { isRecord } from '../../casper/json-schema.ts';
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
import { socialEntry } from './social.ts';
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
  owner?: {
    name?: string;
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

const SPELLINGS: Strings = { dapp: 'dApp', dao: 'DAO', 'rpc-proxy': 'RPC proxy', 'sse-proxy': 'SSE proxy' };

const spell = (word: string): string => SPELLINGS[word] ?? capitalise(word);

const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : [value]);

/** A bare value, where the standard wants an object with it as this member. */
function wrapped(value: unknown, member: string): unknown {
  return typeof value === 'string' ? { [member]: value } : value;
}

/** The file with its short forms written out. */
function writtenOut(json: JsonObject): JsonObject {
  const located = (holder: unknown): unknown =>
    isRecord(holder) ? { ...holder, location: wrapped(holder.location, 'name') } : holder;
  const owner = located(wrapped(json.owner, 'name'));
  const nodes = asList(json.nodes).map((node) => located(wrapped(node, 'public_key')));
  if (!isRecord(owner)) return { ...json, nodes };
  const { branding, resources } = owner;
  owner.affiliated_accounts = asList(owner.affiliated_accounts).map((entry) => wrapped(entry, 'public_key'));
  if (isRecord(branding)) owner.branding = { ...branding, logo: wrapped(branding.logo, 'png_256') };
  if (isRecord(resources)) {
    owner.resources = { ...resources, other: asList(resources.other).map((entry) => wrapped(entry, 'url')) };
  }
  return { ...json, owner, nodes };
}

function locationEntry({ name, country, latitude, longitude }: Location = {}): ProfileEntry | undefined {
  const place = [name, country?.length === 2 ? country.toUpperCase() : country].filter(Boolean).join(', ');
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
  const { document, dropped } = keepValid<AccountInfo>('account-info', writtenOut(json));
  const { owner = {}, nodes = [] } = document;
  const { identity, resources, branding: { logo = {} } = {} } = owner;
  const keysOf = (list: { public_key: string }[] = []): string[] => [
    ...new Set(list.map((entry) => entry.public_key.toLowerCase())),
  ];
  return {
    format: 'account-info',
    dropped,
    name: owner.name && line(owner.name, 64),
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
