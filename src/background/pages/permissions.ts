import { type Answer, CANCELLED, failed } from '../../messages/bridge.ts';
import type { SiteState } from '../../messages/page.ts';
import { isOwnOrigin } from '../../model/approval.ts';
import type { UnlockedWallet, WalletState } from '../../model/wallet.ts';
import type { Entry } from '../queue/state.ts';
import { wallet } from '../wallet/the-wallet.ts';
import type { Caller } from './callers.ts';
import { privateGrants, underGrants } from './private-sites.ts';

export function connectedAccounts({ sites }: UnlockedWallet, origin: string): string[] {
  return sites.find((site) => site.origin === origin)?.accounts ?? [];
}

export function isOnLedger({ accounts }: UnlockedWallet, key: string): boolean {
  return accounts.some(({ publicKey, source }) => publicKey === key && source === 'ledger');
}

const NOT_ON_A_LEDGER: Partial<Record<Entry['kind'], Answer>> = {
  'typed-data': failed(
    'unsupported',
    'A Ledger account cannot sign typed data.',
    'SIGNATURE_SCHEME_NOT_SUPPORTED',
  ),
  decryption: failed('unsupported', 'A Ledger account cannot decrypt messages.'),
};

/** The wallet as it is for that caller's kind of window. */
export async function stateFor(state: WalletState, { isPrivate }: Caller): Promise<WalletState> {
  return isPrivate ? underGrants(state, await privateGrants()) : state;
}

function standing(accounts: string[] | undefined): SiteState['site'] {
  return accounts?.length ? 'connected' : accounts ? 'saved' : 'unknown';
}

async function standingWhileLocked({ origin, isPrivate }: Caller): Promise<SiteState['site']> {
  if (isPrivate)
    return standing((await privateGrants()).sites.find((site) => site.origin === origin)?.accounts);
  return wallet.siteStatus(origin);
}

async function isBlocked({ origin, topOrigin = origin, isPrivate }: Caller): Promise<boolean> {
  const blockedHere = isPrivate ? (await privateGrants()).blocked : [];
  for (const asker of new Set([origin, topOrigin]))
    if (blockedHere.includes(asker) || (await wallet.isBlocked(asker))) return true;
  return false;
}

/** All that a page may know of the wallet. */
export async function siteState(walletState: WalletState, caller: Caller): Promise<SiteState> {
  const { origin } = caller;
  const state = await stateFor(walletState, caller);
  if (state.status === 'empty') return { wallet: 'empty', site: 'unknown' };
  if (state.status !== 'unlocked') return { wallet: 'locked', site: await standingWhileLocked(caller) };
  const accounts = state.sites.find((site) => site.origin === origin)?.accounts;
  const activeKey = accounts?.includes(state.activeKey) ? state.activeKey : undefined;
  const onlySigns = (activeKey !== undefined && isOnLedger(state, activeKey)) || undefined;
  return { wallet: 'unlocked', site: standing(accounts), activeKey, onlySigns };
}

export type Question = Pick<Entry, 'kind' | 'publicKey' | 'alwaysAsk' | 'onlyActive' | 'refusal' | 'revokes'>;

/** The answer to a question that the user need not, or must not, be asked. A locked wallet leaves most open. */
export async function foregoneAnswer(
  walletState: WalletState,
  caller: Caller,
  question: Question,
): Promise<Answer | undefined> {
  if (isOwnOrigin(caller.origin)) {
    const isHeld =
      walletState.status === 'locked' ||
      ('accounts' in walletState &&
        walletState.accounts.some(({ publicKey }) => publicKey === question.publicKey));
    return isHeld ? undefined : failed('account-not-connected', 'That account is not in this wallet');
  }
  const state = await stateFor(walletState, caller);
  const { site, activeKey } = await siteState(state, caller);
  if (question.kind === 'connect' && activeKey && !question.alwaysAsk) return { ok: true, value: true };
  const needsNoGrant = question.kind === 'connect' || question.kind === 'switch';
  // Blocking disconnects a site, but not the frames in its pages, nor what it was granted in a private window.
  const couldStillAsk = needsNoGrant || caller.topOrigin !== undefined || caller.isPrivate;
  if (couldStillAsk && (await isBlocked(caller))) return CANCELLED;
  if (needsNoGrant) return undefined;
  if (site !== 'connected') return failed('site-not-connected', 'This site is not connected');
  if (state.status !== 'unlocked') return undefined;
  const publicKey = question.publicKey || state.activeKey;
  // A key that the wallet lacks and one that it keeps from this site get the same words, so a site cannot probe.
  if (question.onlyActive && publicKey !== activeKey)
    return failed('account-not-active', 'That account is not the active one');
  if (connectedAccounts(state, caller.origin).includes(publicKey))
    return isOnLedger(state, publicKey) ? NOT_ON_A_LEDGER[question.kind] : undefined;
  return failed('account-not-connected', 'That account is not connected to this site');
}
