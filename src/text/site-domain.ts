import { getDomain } from 'tldts';
import { parseUrl } from './parse-url.ts';

/** Hosts that give anyone a subdomain and are not on the public suffix list. */
// biome-ignore format: a table
const SHARED_HOSTS = new Set([
  '4everland.app', 'ar.io', 'arweave.net', 'fleek.co', 'glitch.me', 'ipfs.io', 'itch.io', 'loca.lt', 'medium.com',
  'mypinata.cloud', 'neocities.org', 'stackblitz.io', 'substack.com', 'tumblr.com', 'weebly.com', 'wordpress.com',
]);

/**
 * The widest domain that belongs to an origin's owner alone: `kelp.example` for `app.kelp.example`, and
 * `kelp.github.io` for itself. `null` for an IP address, and for a host whose subdomains are strangers'.
 */
export function siteDomain(origin: string): string | null {
  const host = parseUrl(origin)?.hostname ?? '';
  if (/(^|\.)localhost$/.test(host)) return 'localhost';
  const domain = getDomain(host, { allowPrivateDomains: true });
  if (!domain || !SHARED_HOSTS.has(domain)) return domain;
  return host === domain ? null : host.split('.').slice(-3).join('.');
}
