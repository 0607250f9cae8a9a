import { parseUrl } from '../../text/parse-url.ts';
import { excerpt } from '../../text/visible.ts';
import { hostWords } from '../words/wording.ts';
import { each, type Finding, type Rule } from './rule.ts';

const LOOPBACK = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/;

function isInsecure(origin: string | undefined): boolean {
  if (!origin?.startsWith('http:')) return false;
  return !LOOPBACK.test(new URL(origin).hostname);
}

function siteWords(origin: string): string {
  return hostWords(parseUrl(origin)?.host ?? excerpt(origin));
}

function isWithin(host: string, domain: string): boolean {
  return host === domain || host.endsWith(`.${domain}`);
}

/** A site may go by the name of a domain above it, as far as that is its owner's. */
function isSameSite(
  named: URL,
  asking: URL,
  related: boolean,
  domain: string | null = asking.hostname,
): boolean {
  if (!related && named.port !== '' && named.port !== asking.port) return false;
  if (named.hostname === asking.hostname) return true;
  const bare = named.hostname.replace(/^www\./, '');
  if (domain === null || !isWithin(bare, domain)) return false;
  return isWithin(asking.hostname, bare) || (related && isWithin(bare, asking.hostname));
}

/** Doubts about who is asking. */
export const ORIGIN_RULES: Rule[] = [
  {
    id: 'foreign-sign-in',
    severity: 'danger',
    title: 'Sign-in for another site',
    check: each('sign-in', ({ site, related }, { context: { origin, originDomain } }) => {
      if (origin && !site)
        return 'This message names more sites than can be checked. It could sign you in to any of them.';
      if (!origin || !site || isSameSite(site, new URL(origin), related, originDomain)) return undefined;
      const [named, asking] = [hostWords(site.host), siteWords(origin)];
      return `This message signs you in to ${named}, but ${asking} is asking. With your signature, ${asking} could act as you on ${named}.`;
    }),
  },
  {
    id: 'insecure-origin',
    severity: 'warning',
    title: 'Unprotected connection',
    check(_, { context: { origin, topOrigin } }): Finding | undefined {
      const insecure = [origin, topOrigin].find(isInsecure);
      if (!insecure) return undefined;
      return {
        message: `${siteWords(insecure)} does not use https, so anyone on your network could have changed what it asks for.`,
      };
    },
  },
  {
    id: 'embedded-frame',
    severity: 'warning',
    title: 'Asked from inside another page',
    check(_, { context: { origin, topOrigin } }): Finding | undefined {
      if (!origin || !topOrigin || topOrigin === origin) return undefined;
      return {
        message: `The request comes from ${siteWords(origin)}, which is embedded in a page of ${siteWords(topOrigin)}. It is not from the site in your address bar.`,
      };
    },
  },
];
