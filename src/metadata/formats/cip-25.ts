import type { ProfileEntry } from '../../model/profile.ts';
import { line } from '../../text/bounded-text.ts';
import {
  capitalise,
  type Draft,
  emailEntry,
  fileLink,
  type ImageSource,
  linkEntry,
  type Reading,
  section,
  textEntry,
} from './draft.ts';
import { draftAsset, type EnhancedAssetInfo } from './enhanced-asset-info.ts';
import { type JsonObject, keepValid } from './validate.ts';

interface Typed {
  type: string;
  data: string;
}

interface Media {
  type?: string;
  data: string;
  name?: string;
  size?: string;
  hash?: string;
}

interface Cip25 extends EnhancedAssetInfo {
  name?: string;
  html?: string;
  owner?: { name?: string; title?: string; organization?: string };
  contacts?: Typed[];
  categories?: { data: string }[];
  social?: Typed[];
  images?: Media[];
  audio?: Media[];
  video?: Media[];
  files?: Media[];
  dns?: { type: string; host?: string; value: string; priority?: number }[];
}

// biome-ignore format: a table
const ADDED_IN_VERSION_2 = [
  'name', 'html', 'owner', 'contacts', 'categories', 'social', 'images', 'audio', 'video', 'files', 'dns',
];
const IMAGE_LABELS: Record<string, string> = {
  icon: 'Icon',
  standard: 'Image',
  large: 'Large image',
  hires: 'High-resolution image',
};

export function isCip25(json: JsonObject): boolean {
  return ADDED_IN_VERSION_2.some((member) => member in json);
}

function contactEntry({ type, data }: Typed): ProfileEntry | undefined {
  if (type === 'email') return emailEntry(data);
  return type === 'url' ? linkEntry('Web', data) : textEntry(capitalise(type), data);
}

function imageSource({ type = 'standard', name, size, data, hash }: Media): ImageSource {
  const label = name ?? [IMAGE_LABELS[type], size].filter(Boolean).join(', ');
  return { label: line(label, 100), address: data, sha256: hash };
}

export function readCip25(json: JsonObject, reading: Reading): Draft {
  const { document, dropped } = keepValid<Cip25>('cip-25', json);
  const { owner, contacts = [], social = [], images = [], dns = [] } = document;
  const base = draftAsset(document, dropped, reading);
  const media = (label: string, list: Media[] = []): (ProfileEntry | undefined)[] =>
    list.map(({ name, type, data }) =>
      linkEntry(name ?? label, fileLink(data, reading), type?.toUpperCase()),
    );
  const icons = images.filter(({ type }) => type === 'icon');
  const others = images.filter(({ type }) => type !== 'icon');
  return {
    ...base,
    format: 'cip-25',
    name: document.name ? line(document.name) : base.name,
    tags: document.categories?.map(({ data }) => line(data, 60)),
    images: [...icons.map(imageSource), ...base.images, ...others.map(imageSource)],
    html: document.html,
    sections: [
      ...base.sections,
      section('Owner', [
        textEntry('Name', owner?.name),
        textEntry('Title', owner?.title),
        textEntry('Organisation', owner?.organization),
      ]),
      section('Contact', contacts.map(contactEntry)),
      section(
        'Social',
        social.map(({ type, data }) => linkEntry(capitalise(type), data)),
      ),
      section('Audio', media('Audio', document.audio)),
      section('Video', media('Video', document.video)),
      section('Files', media('File', document.files)),
      section(
        'DNS records',
        dns.map(({ type, host, value, priority }) =>
          textEntry(
            host ? `${type} ${host}` : type,
            value,
            priority === undefined ? undefined : `Priority ${priority}`,
          ),
        ),
      ),
    ],
  };
}
