import { visibleProse } from '../../text/visible.ts';
import { withoutEscapes } from '../without-escapes.ts';

export interface NamedSite {
  site: URL;
  /** Named loosely, so a parent domain or a subdomain of it may ask too. */
  related: boolean;
}

const MAX_SITE_LENGTH = 300;
const SIGN_IN = /\b(sign|log)[ -]?in\b/i;
/** CAIP-122, which Sign-in with Casper follows. CSPR.click puts an app's name here, which may be no host. */
const REQUESTER = / wants you to sign[ -]?in\b/gi;
const DOMAIN_LINE = /^ ?(?:domain|origin): ?(\S{1,300})/gim;
const IN_A_SENTENCE = /\b(?:sign|log)[ -]?in (?:to|at|on) (\S{1,300})/gi;
const RESOURCE_LINE = /^ ?UR[IL]: ?(https?:\/\/\S{1,300})/gim;
const HOST_LIKE = /[^.]\.[^\d.]|\d(\.\d+){3}|localhost|^(https?:\/\/|\[)/i;

function siteFrom(word: string): URL | undefined {
  const bare = word.replace(/^["'(<“]+|(?<!["')>”.,:;!])["')>”.,:;!]+$/g, '');
  const address = /^https?:\/\//i.test(bare) ? bare : `https://${bare}`;
  if (!HOST_LIKE.test(bare) || !URL.canParse(address)) return undefined;
  return new URL(address);
}

function wordBefore(text: string, end: number): string {
  return (
    text
      .slice(Math.max(end - MAX_SITE_LENGTH, 0), end)
      .split(/\s/)
      .at(-1) ?? ''
  );
}

/** The sites that a sign-in message names, wherever in the text and however its words are padded. */
export function signInSites(message: string): NamedSite[] {
  const text = withoutEscapes(visibleProse(message)).replace(/[^\S\n]+/g, ' ');
  if (!SIGN_IN.test(text)) return [];
  const requesters = Array.from(text.matchAll(REQUESTER), ({ index }) => wordBefore(text, index));
  const after = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, word = '']) => word);
  const sites = (words: string[], related: boolean): NamedSite[] =>
    [...new Set(words)].flatMap((word) => {
      const site = siteFrom(word);
      return site ? [{ site, related }] : [];
    });
  return sites(requesters.concat(after(DOMAIN_LINE)), false).concat(
    sites(after(IN_A_SENTENCE).concat(after(RESOURCE_LINE)), true),
  );
}
