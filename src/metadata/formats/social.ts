import type { ProfileEntry } from '../../model/profile.ts';
import { line } from '../../text/bounded-text.ts';
import { webUrl } from '../../text/link.ts';
import { capitalise, linkEntry, textEntry } from './draft.ts';
import { withScheme } from './repair.ts';

const SITES = new Map<string, [label: string, profilesAt?: string]>([
  ['keybase', ['Keybase', 'https://keybase.io/']],
  ['telegram', ['Telegram', 'https://t.me/']],
  ['twitter', ['X (Twitter)', 'https://x.com/']],
  ['x', ['X (Twitter)', 'https://x.com/']],
  ['github', ['GitHub', 'https://github.com/']],
  ['youtube', ['YouTube', 'https://www.youtube.com/']],
  ['facebook', ['Facebook', 'https://www.facebook.com/']],
  ['medium', ['Medium', 'https://medium.com/@']],
  ['reddit', ['Reddit', 'https://www.reddit.com/']],
  ['wechat', ['WeChat']],
]);
const USER_PATH = /^@?\w[\w.-]{0,63}(\/\w[\w.-]{0,63})?$/;
const YOUTUBE_CHANNEL_ID = /^UC[\w-]{22}$/;

function pageOf(site: string, userName: string): string {
  // On YouTube a handle and a channel name without the @ are different pages.
  if (site === 'youtube') return YOUTUBE_CHANNEL_ID.test(userName) ? `channel/${userName}` : userName;
  const path = userName.replace(/^@/, '');
  return site === 'reddit' && !path.includes('/') ? `u/${path}` : path;
}

/** An account on a social site, given as a user name or as an address. A link always shows its real host. */
export function socialEntry([name, written]: [string, string]): ProfileEntry | undefined {
  const site = name.toLowerCase();
  const [label = capitalise(name), profilesAt] = SITES.get(site) ?? [];
  // A user name may hold a dot, so only a slash after it makes it a host.
  const address = webUrl(written)?.href ?? (written.includes('/') ? withScheme(written) : undefined);
  if (address) return linkEntry(label, address);
  const userName = written.replace(/^\/|\/$/g, '');
  if (!profilesAt || !USER_PATH.test(userName)) return textEntry(label, written);
  return { label, text: line(written), url: profilesAt + pageOf(site, userName) };
}
