import type { Description, ProfileEntry, ProfileFormat, ProfileSection } from '../../model/profile.ts';
import { line, prose } from '../../text/bounded-text.ts';
import { safeLink } from '../../text/link.ts';
import { quoted } from '../../text/visible.ts';
import type { ImageRule } from '../image.ts';
import { type Gateways, parsePointer } from '../pointer.ts';

export interface ImageSource {
  label: string;
  address: string;
  sha256?: string;
  rule?: ImageRule;
}

/** A profile before its images are loaded and its lists are cut to length. */
export interface Draft {
  format: ProfileFormat;
  dropped: number;
  name?: string;
  description?: Description;
  tags?: string[];
  sections: ProfileSection[];
  /** The first is the logo. */
  images: ImageSource[];
  html?: string;
}

/** What a document is held against, and how it is to be read. */
export interface Reading extends Gateways {
  /** As on the chain, before `visible`. */
  name?: string;
  symbol?: string;
  language: string;
}

export function requireAsset(asset: string, { name, symbol }: Reading): void {
  if (asset !== name && asset !== symbol) {
    throw new Error(`The document is about ${quoted(asset)}, which is not this token's name or symbol.`);
  }
}

export function plainDescription(text: string | undefined, limit?: number): Description | undefined {
  return text ? { format: 'text', text: prose(text, limit) } : undefined;
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function textEntry(label: string, text: string | undefined, note?: string): ProfileEntry | undefined {
  return text ? { label: line(label, 60), text: line(text), ...(note && { note: line(note) }) } : undefined;
}

/** A link, or plain text where the value is not something that may be linked to. */
export function linkEntry(
  label: string,
  address: string | undefined,
  note?: string,
): ProfileEntry | undefined {
  const url = address && safeLink(address);
  if (!url) return textEntry(label, address, note);
  return { label: line(label, 60), url, ...(note && { note: line(note) }) };
}

export function emailEntry(address: string | undefined): ProfileEntry | undefined {
  return linkEntry('Email', safeLink(`mailto:${address}`) ?? address);
}

/** Where a file on the web, IPFS or Arweave can be opened. */
export function fileLink(address: string | undefined, gateways: Gateways): string | undefined {
  if (!address || safeLink(address)) return address;
  try {
    return parsePointer(address, gateways)?.url.href ?? address;
  } catch {
    return address;
  }
}

export function section(title: string, entries: (ProfileEntry | undefined)[], note?: string): ProfileSection {
  return { title, ...(note && { note }), entries: entries.filter((entry) => entry !== undefined) };
}

export function image(label: string, address: string | undefined, rule?: ImageRule): ImageSource[] {
  return address ? [{ label, address, rule }] : [];
}
