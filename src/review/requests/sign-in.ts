import { parseUrl } from '../../text/parse-url.ts';
import { withoutEscapes } from '../without-escapes.ts';

export interface NamedSite {
  site: URL;
  /** Named loosely, so a parent domain or a subdomain of it may ask too. */
  related: boolean;
}

export interface SignIn {
  sites: NamedSite[];
  /** It names more sites than are checked, and any of the rest may be another's. */
  hasMore: boolean;
}

const MAX_SITES = 100;
const MAX_SITE_LENGTH = 300;
const SIGN_IN = /\b(sign|log)[ -]?in\b/i;
/** CAIP-122, which Sign-in with Casper follows. CSPR.click puts an app's name here, which may be no host. */
const REQUESTER = / wants you to sign[ -]?in\b/gi;
const DOMAIN_LINE = /^ ?(?:domain|origin): ?(\S{1,300})/gim;
const IN_A_SENTENCE = /\b(?:sign|log)[ -]?in (?:to|at|on) (\S{1,300})/gi;
const RESOURCE_LINE = /^ ?UR[IL]: ?(https?:\/\/\S{1,300})/gim;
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

/** The sites that a sign-in message names, wherever in its visible text and however its words are padded. */
export function signInOf(visibleText: string): SignIn {
  const text = withoutEscapes(visibleText).replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ');
  if (!SIGN_IN.test(text)) return { sites: [], hasMore: false };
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
  return { sites, hasMore: all.length > MAX_SITES };
}
