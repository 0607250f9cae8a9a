import { type Answer, failed } from '../../messages/bridge.ts';
import type { SiteState } from '../../messages/page.ts';
import type { UnlockedWallet, WalletState } from '../../model/wallet.ts';
import type { Entry } from '../queue/state.ts';
import { wallet } from '../wallet/the-wallet.ts';

export function connectedAccounts({ sites }: UnlockedWallet, origin: string): string[] {
  return sites.find((site) => site.origin === origin)?.accounts ?? [];
}

/** All that an origin may know of the wallet. */
export async function siteState(state: WalletState, origin: string): Promise<SiteState> {
  if (state.status === 'empty') return { wallet: 'empty', site: 'unknown' };
  if (state.status !== 'unlocked') return { wallet: 'locked', site: await wallet.siteStatus(origin) };
  const accounts = state.sites.find((site) => site.origin === origin)?.accounts;
  return {
    wallet: 'unlocked',
    site: accounts?.length ? 'connected' : accounts ? 'saved' : 'unknown',
    activeKey: accounts?.includes(state.activeKey) ? state.activeKey : undefined,
  };
}

export type Question = Pick<Entry, 'kind' | 'publicKey' | 'alwaysAsk' | 'onlyActive'>;

/** The answer to a question that the user need not, or must not, be asked. A locked wallet leaves most open. */
export async function foregoneAnswer(
  state: WalletState,
  origin: string,
  question: Question,
): Promise<Answer | undefined> {
  const { site, activeKey } = await siteState(state, origin);
  if (question.kind === 'switch') return undefined;
  if (question.kind === 'connect')
    return activeKey && !question.alwaysAsk ? { ok: true, value: true } : undefined;
  if (site !== 'connected') return failed('site-not-connected', 'This site is not connected');
  if (state.status !== 'unlocked') return undefined;
  const publicKey = question.publicKey || state.activeKey;
  // A key that the wallet lacks and one that it keeps from this site get the same words, so a site cannot probe.
  if (question.onlyActive && publicKey !== activeKey)
    return failed('account-not-active', 'That account is not the active one');
  if (connectedAccounts(state, origin).includes(publicKey)) return undefined;
  return failed('account-not-connected', 'That account is not connected to this site');
}
