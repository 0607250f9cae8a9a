import { FILE_ORIGIN } from '../../model/approval.ts';

/** An origin's full host, as the browser gives it, with punycode kept. Plain http is spelt out. */
export function hostOf(origin: string): string {
  if (origin === FILE_ORIGIN) return 'A file that you opened';
  return origin === 'null' ? 'an unnamed page' : origin.replace(/^https:\/\//, '');
}
