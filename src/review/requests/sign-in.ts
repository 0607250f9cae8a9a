import { parseUrl } from '../../text/parse-url.ts';
import { type Address, parseAddress } from '../scene/address.ts';
import { withoutEscapes } from '../scene/without-escapes.ts';

export interface NamedSite {
  site: URL;
  /** Named loosely, so a parent domain or a subdomain of it may ask too. */
  related: boolean;
}

export interface SignIn {
  sites: NamedSite[];
  /** It names more sites than are checked, and any of the rest may be another's. */
  hasMore: boolean;
  /** Whom it signs in. */
  accounts: Address[];
  /** In ms since 1970. */
  bounds: { kind: 'starts' | 'ends'; at: number }[];
}

const MAX_SITES = 100;
const MAX_SITE_LENGTH = 300;
const SIGN_IN = /\b(sign|log)[ -]?in\b/i;
/** CAIP-122, which Sign-in with Casper follows. CSPR.click puts an app's name here, which may be no host. */
const REQUESTER = / wants you to sign[ -]?in\b/gi;
const DOMAIN_LINE = /^ ?(?:domain|origin): ?(\S{1,300})/gim;
const IN_A_SENTENCE = /\b(?:sign|log)[ -]?in (?:to|at|on) (\S{1,300})/gi;
const RESOURCE_LINE = /^ ?UR[IL]: ?(https?:\/\/\S{1,300})/gim;
/** After CAIP-122's first line or on a line of its own, bare or with CAIP-10's chain in front. */
const ACCOUNT =
  /(?: account:|^ ?(?:account|address|public ?key|wallet):)\s{0,4}(?:casper:[\w-]{1,40}:)?(01[0-9a-f]{64}|02[0-9a-f]{66}|account-hash-[0-9a-f]{64})\b/gim;
/** With no zone, a time could be a day out. */
const TIME = String.raw`: ?(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d))`;
const BOUNDS = [
  ['starts', new RegExp(`^ ?(?:not before|valid from)${TIME}`, 'gim')],
  ['ends', new RegExp(`^ ?(?:expiration(?: time)?|expires(?: at)?|expiry|valid until)${TIME}`, 'gim')],
] as const;
const HOST_LIKE = /[^.]\.[^\d.]|\d(\.\d+){3}|localhost|^(https?:\/\/|\[)/i;

function siteFrom(word: string): URL | undefined {
  return parseUrl(/^https?:\/\//i.test(word) ? word : `https://${word}`);
}

function withoutPunctuation(word: string): string {
  return word.replace(/^["'(<“]+|(?<!["')>”.,:;!])["')>”.,:;!]+$/g, '');
}

function wordBefore(text: string, end: number): string {
  const before = text.slice(Math.max(end - MAX_SITE_LENGTH, 0), end);
  return before.slice(Math.max(before.lastIndexOf(' '), before.lastIndexOf('\n')) + 1);
}

/** What a sign-in message names, wherever in its visible text and however its words are padded. */
export function signInOf(visibleText: string): SignIn {
  const text = withoutEscapes(visibleText).replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ');
  if (!SIGN_IN.test(text)) return { sites: [], hasMore: false, accounts: [], bounds: [] };
  const requesters = Array.from(text.matchAll(REQUESTER), ({ index }) => wordBefore(text, index));
  const after = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, word = '']) => word);
  const named = (words: string[], related: boolean): { word: string; related: boolean }[] =>
    [...new Set(words)]
      .map((word) => ({ word: withoutPunctuation(word), related }))
      .filter(({ word }) => HOST_LIKE.test(word));
  const all = named(requesters.concat(after(DOMAIN_LINE)), false).concat(
    named(after(IN_A_SENTENCE).concat(after(RESOURCE_LINE)), true),
  );
  const sites = all.slice(0, MAX_SITES).flatMap(({ word, related }) => {
    const site = siteFrom(word);
    return site ? [{ site, related }] : [];
  });
  const firstFew = (pattern: RegExp): string[] => after(pattern).slice(0, MAX_SITES);
  const accounts = firstFew(ACCOUNT).map((account) => parseAddress(account.toLowerCase()));
  const bounds = BOUNDS.flatMap(([kind, pattern]) =>
    firstFew(pattern).map((time) => ({ kind, at: Date.parse(time.toUpperCase().replace(' ', 'T')) })),
  ).filter(({ at }) => !Number.isNaN(at));
  return { sites, hasMore: all.length > MAX_SITES, accounts, bounds };
}
