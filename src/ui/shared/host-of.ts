import { FILE_ORIGIN, WALLET_ORIGIN } from '../../model/approval.ts';

/** An origin's full host, as the browser gives it, with punycode kept. Plain http is spelt out. */
export function hostOf(origin: string): string {
  if (origin === FILE_ORIGIN) return 'A file that you opened';
  if (origin === WALLET_ORIGIN) return 'Your Permissions page';
  return origin === 'null' ? 'an unnamed page' : origin.replace(/^https:\/\//, '');
}
