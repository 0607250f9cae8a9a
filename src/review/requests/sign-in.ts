import { ESCAPE_PATTERN, visibleProse } from '../../text/visible.ts';

export interface NamedSite {
  site: URL;
  /** A resource may lie on another host of the site's own domain. */
  related: boolean;
}

const MAX_SITE_LENGTH = 300;
const SIGN_IN = /\b(sign|log)[ -]?in\b/i;
/** CAIP-122, which Sign-in with Casper follows. CSPR.click puts an app's name here, which may be no host. */
const REQUESTER = / wants you to sign[ -]?in\b/gi;
const DESTINATION =
  /\b(?:sign|log)[ -]?in (?:to|at|on) (\S{1,300})|^[ \t]{0,8}(?:domain|origin): ?(\S{1,300})/gim;
const RESOURCE = /^[ \t]{0,8}UR[IL]: ?(https?:\/\/\S{1,300})/gim;

function siteFrom(word: string): URL | undefined {
  const bare = word.replace(/^["'(<“]+|["')>”.,:;!]+$/g, '');
  const address = /^https?:\/\//i.test(bare) ? bare : `https://${bare}`;
  if (!/[^.]\.[^.]|localhost|\[/i.test(bare) || !URL.canParse(address)) return undefined;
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
  const drawn = visibleProse(message)
    .split(ESCAPE_PATTERN)
    .filter((_, index) => index % 2 === 0);
  const text = drawn.join('').replace(/[^\S\n]+/g, ' ');
  if (!SIGN_IN.test(text)) return [];
  const requesters = Array.from(text.matchAll(REQUESTER), ({ index }) => wordBefore(text, index));
  const destinations = Array.from(
    text.matchAll(DESTINATION),
    ([, inSentence, onLine]) => inSentence ?? onLine ?? '',
  );
  const resources = Array.from(text.matchAll(RESOURCE), ([, uri = '']) => uri);
  const sites = (words: string[], related: boolean): NamedSite[] =>
    [...new Set(words)].flatMap((word) => {
      const site = siteFrom(word);
      return site ? [{ site, related }] : [];
    });
  return sites(requesters.concat(destinations), false).concat(sites(resources, true));
}
