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
const SIGNS_IN = String.raw`\b(?:(?:sign|log)(?:g?ing)?[ -]?in|log[ -]?on)`;
const SIGN_IN = new RegExp(String.raw`${SIGNS_IN}(?:to)?\b|\bauthenticat`, 'i');
/** CAIP-122, which Sign-in with Casper follows. CSPR.click puts an app's name here, which may be no host. */
const REQUESTER = / wants you to sign[ -]?in\b/gi;
/** On a line of its own, in a list, or as a member of JSON. */
const LABEL_START = '(?:^[ *-]{0,3}|[{,|] ?)"?';
const DOMAIN_LINE = new RegExp(String.raw`${LABEL_START}(?:domain|origin)"?: ?(\S{1,300})`, 'gim');
/** "Sign in with" names a wallet or a service, and no site. */
const IN_A_SENTENCE = new RegExp(
  String.raw`(?:${SIGNS_IN}(?: ?to| at| on)|\bauthenticat(?:e|ing) (?:to|at|on|with)):? (\S{1,300})`,
  'gi',
);
const RESOURCE_LINE = /^ ?UR[IL]: ?(https?:\/\/\S{1,300})/gim;
/** After CAIP-122's first line or on a line of its own, bare or with CAIP-10's chain in front. */
const ACCOUNT =
  /(?: account:|^ ?(?:account|(?:wallet )?address|public ?key|wallet):)\s{0,4}(?:casper:[\w-]{1,40}:)?(01[0-9a-f]{64}|02[0-9a-f]{66}|account-hash-[0-9a-f]{64})\b/gim;
/** With no zone, a time could be a day out. */
const TIME = String.raw`: ?(\d{4}-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d))`;
const BOUNDS = [
  ['starts', new RegExp(`^ ?(?:not before|valid from)${TIME}`, 'gim')],
  ['ends', new RegExp(`^ ?(?:expiration(?: time)?|expires(?: ?at)?|expiry|valid until)${TIME}`, 'gim')],
] as const;
const HOST_LABEL = String.raw`[\p{L}\p{N}][\p{L}\p{N}\p{M}_-]*`;
/** A host or a URL, without the quotation marks, markup or punctuation that stand around it in a word. */
const ADDRESS = new RegExp(
  String.raw`(?:https?://)?(?:[\w.:%-]{1,64}@)?(?:\[[\da-f:]+\]|${HOST_LABEL}(?:\.${HOST_LABEL})*)(?::\d{1,5}(?!\d))?(?:/[^"]*)?`,
  'giu',
);
/** A CSPR.name, and a full stop with no space before the nonce. No site has either ending. */
const NO_SITE = /\.(cspr|nonce)(:\d+)?$/i;
const HOST_LIKE = /[^.]\.[^\d.]|\d(\.\d+){3}|localhost|^(https?:\/\/|\[)/i;

function siteFrom(word: string): URL | undefined {
  return parseUrl(/^https?:\/\//i.test(word) ? word : `https://${word}`);
}

const addressesIn = (word: string): string[] => word.match(ADDRESS) ?? [];

function wordBefore(text: string, end: number): string {
  const before = text.slice(Math.max(end - MAX_SITE_LENGTH, 0), end);
  return before.slice(Math.max(before.lastIndexOf(' '), before.lastIndexOf('\n')) + 1);
}

/** What a sign-in message names, wherever in its visible text and however its words are padded. */
export function signInOf(visibleText: string): SignIn {
  const text = withoutEscapes(visibleText).replace(/[^\S\n]{2,}|[^\S\n ]/g, ' ');
  if (!SIGN_IN.test(text)) return { sites: [], hasMore: false, accounts: [], bounds: [] };
  const requesters = Array.from(text.matchAll(REQUESTER), ({ index }) => wordBefore(text, index)).map(
    (word) => addressesIn(word).at(-1) ?? '',
  );
  const after = (pattern: RegExp): string[] => Array.from(text.matchAll(pattern), ([, word = '']) => word);
  const addressAfter = (pattern: RegExp): string[] =>
    after(pattern).map((word) => addressesIn(word)[0] ?? '');
  const named = (words: string[], related: boolean): { word: string; related: boolean }[] =>
    [...new Set(words)]
      .filter((word) => HOST_LIKE.test(word) && !NO_SITE.test(word))
      .map((word) => ({ word, related }));
  // In a sentence, a word with an @ is the user's e-mail address.
  const inSentences = addressAfter(IN_A_SENTENCE).filter((word) => !/^[^/]*@/.test(word));
  const all = named(requesters.concat(addressAfter(DOMAIN_LINE)), false).concat(
    named(inSentences.concat(addressAfter(RESOURCE_LINE)), true),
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
