import { accountOf } from './accounts.ts';
import { WalletError } from './error.ts';
import type { Contents } from './stored/contents.ts';

function editSite(contents: Contents, origin: string, edit: (accounts: string[]) => string[]): Contents {
  const sites = contents.sites.map((site) =>
    site.origin === origin ? { origin, accounts: edit(site.accounts) } : site,
  );
  return { ...contents, sites };
}

export function connect(contents: Contents, origin: string, publicKeys: string[]): Contents {
  if (contents.blockedSites.includes(origin))
    throw new WalletError('That site is blocked. Unblock it under Sites.');
  const added = publicKeys.map((publicKey) => accountOf(contents, publicKey).publicKey);
  const isSaved = contents.sites.some((site) => site.origin === origin);
  const sites = isSaved ? contents.sites : [...contents.sites, { origin, accounts: [] }];
  return editSite({ ...contents, sites }, origin, (accounts) => [...new Set([...accounts, ...added])]);
}

/** Takes one account from the site, or all of them. The site stays saved. */
export function disconnect(contents: Contents, origin: string, publicKey?: string): Contents {
  return editSite(contents, origin, (accounts) =>
    publicKey ? accounts.filter((key) => key !== publicKey.toLowerCase()) : [],
  );
}

export function forget(contents: Contents, origin: string): Contents {
  return { ...contents, sites: contents.sites.filter((site) => site.origin !== origin) };
}

/** A blocked site loses its accounts, and does not get them back by being unblocked. */
export function block(contents: Contents, origin: string): Contents {
  return { ...forget(contents, origin), blockedSites: [...new Set([...contents.blockedSites, origin])] };
}

export function unblock(contents: Contents, origin: string): Contents {
  return { ...contents, blockedSites: contents.blockedSites.filter((blocked) => blocked !== origin) };
}
