import { hostOf, isLoopback } from '../../node/address.ts';

// The URL parser has already turned every spelling of an IP address (hex, octal, one number) into one form.

// biome-ignore format: a table of first address and prefix length
const SPECIAL_IPV4: [string, number][] = [
  ['0.0.0.0', 8], ['10.0.0.0', 8], ['100.64.0.0', 10], ['127.0.0.0', 8], ['169.254.0.0', 16], ['172.16.0.0', 12],
  ['192.0.0.0', 24], ['192.168.0.0', 16], ['198.18.0.0', 15], ['224.0.0.0', 3],
];
const LOCAL_NAME = /(^[^.]*|\.(localhost|local|localdomain|internal|intranet|lan|home|corp|arpa))$/;
/** 2000::/3, without Teredo and 6to4, which wrap an IPv4 address. */
const PUBLIC_IPV6 = /^\[(?!2001:0?:|2002:)[23][0-9a-f]{3}:/;

function ipv4(host: string): number {
  return host.split('.').reduce((value, part) => value * 256 + Number(part), 0);
}

function isPublic(url: URL): boolean {
  const host = hostOf(url);
  if (host.startsWith('[')) return PUBLIC_IPV6.test(host);
  if (!/^[\d.]+$/.test(host)) return !LOCAL_NAME.test(host);
  return !SPECIAL_IPV4.some(([first, bits]) => (ipv4(first) ^ ipv4(host)) >>> (32 - bits) === 0);
}

/** Why an address that a stranger chose may not be requested, if it may not. */
export function siteRefusal(url: URL, node: URL): string | undefined {
  if (isLoopback(url) && isLoopback(node)) return undefined;
  if (!isPublic(url)) return `${url.host} is a private address, so it was not asked.`;
  return url.protocol === 'https:' ? undefined : `${url.host} was not asked: the address is not https.`;
}
