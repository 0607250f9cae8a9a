import { useSyncExternalStore } from 'react';
import browser from 'webextension-polyfill';

export const IS_POPUP: boolean = new URLSearchParams(location.search).has('popup');

/** The popup closes when it loses focus: to a file picker, a list of devices, or wherever a phrase is kept. */
const TAB_SCREENS = [
  'create',
  'restore-phrase',
  'import-key',
  'connect-ledger',
  'pair-ledger',
  'restore-backup',
  'export-key',
  'phrase',
  'backup',
  'sign-file',
] as const;

export type Screen =
  | (typeof TAB_SCREENS)[number]
  | 'home'
  | 'account'
  | 'add-account'
  | 'remove-account'
  | 'sites'
  | 'permissions'
  | 'history'
  | 'clear-history'
  | 'settings'
  | 'auto-lock'
  | 'networks'
  | 'network'
  | 'privacy'
  | 'other-wallet'
  | 'names'
  | 'name'
  | 'name-recipient'
  | 'password'
  | 'reset';

/** A screen, and the account or network that it is about. It lives in the address, which never holds a secret. */
export type Route = Screen | `${Screen}/${string}`;

export const hrefOf = (route: Route): string => `#${route.replace(/(?<=\/).*/, encodeURIComponent)}`;

export const needsTab = (route: Route): boolean =>
  IS_POPUP && TAB_SCREENS.some((screen) => screen === route.split('/')[0]);

export async function openInTab(hash: string): Promise<void> {
  await browser.tabs.create({ url: browser.runtime.getURL(`wallet.html${hash}`) });
  window.close();
}

export function navigate(route: Route): void {
  location.hash = hrefOf(route);
}

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

export function useRoute(): { screen: string; subject: string } {
  const [screen = '', encoded = ''] = useSyncExternalStore(subscribe, () => location.hash.slice(1)).split(
    '/',
  );
  // Unlike decodeURIComponent, this does not throw on a mistyped address.
  return { screen, subject: new URLSearchParams(`subject=${encoded}`).get('subject') ?? '' };
}
