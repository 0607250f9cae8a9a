import type { Network } from '../model/settings.ts';
import { webUrl } from '../text/link.ts';

export function hostOf(url: URL): string {
  return url.hostname.replace(/\.+$/, '');
}

export function isLoopback(url: URL): boolean {
  return /^(127(\.\d+){3}|\[::1\]|(.+\.)?localhost)$/.test(hostOf(url));
}

/** The user chose the node, so it may be on a private network; it still needs https to cross one. */
export function nodeAddress(text: string): URL {
  const url = webUrl(text);
  if (!url) throw new Error('The address of the node is not an http(s) URL without a user name.');
  if (url.protocol !== 'https:' && !isLoopback(url)) {
    throw new Error('A node needs https, unless it runs on this computer.');
  }
  return url;
}

export function nodeOf({ nodeUrl }: Pick<Network, 'nodeUrl'>): URL {
  if (!nodeUrl) throw new Error('No node is set for this network.');
  return nodeAddress(nodeUrl);
}
