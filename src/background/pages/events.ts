import browser from 'webextension-polyfill';
import type { WalletEvent, WorkerMessage } from '../../messages/bridge.ts';
import type { UnlockedWallet, WalletState } from '../../model/wallet.ts';
import { readQueue } from '../queue/state.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { connectedAccounts, siteState } from './permissions.ts';

// The worker cannot list a tab's frames, so it sends them all a bare id. Each frame asks what that event is for it,
// and is answered by the origin in its sender record.

interface Announcement {
  name: WalletEvent['name'];
  state: WalletState;
  /** Set when the event is for one origin alone. */
  origin?: string;
}

const KEPT_MS = 10_000;

const recent = new Map<string, Announcement>();

function announceIn(tabIds: Iterable<number | undefined>, announcement: Announcement): void {
  const message: WorkerMessage = { type: 'bridge.event', eventId: crypto.randomUUID() };
  recent.set(message.eventId, announcement);
  setTimeout(() => recent.delete(message.eventId), KEPT_MS);
  for (const tabId of tabIds) {
    // Not every tab holds a web page.
    if (tabId !== undefined) browser.tabs.sendMessage(tabId, message).catch(() => undefined);
  }
}

/** Tells the tabs in front, and those that are waiting for an answer. The others catch up when they are shown. */
export async function announce(announcement: Announcement): Promise<void> {
  const [inFront, { entries }] = await Promise.all([browser.tabs.query({ active: true }), readQueue()]);
  announceIn(
    new Set([...inFront.map(({ id }) => id), ...entries.map(({ caller }) => caller.tabId)]),
    announcement,
  );
}

export async function announceTabShown(tabId: number): Promise<void> {
  announceIn([tabId], { name: 'tabChanged', state: await knownState() });
}

function siteChange(
  before: UnlockedWallet,
  after: UnlockedWallet,
  origin: string,
): WalletEvent['name'] | undefined {
  const [had, has] = [connectedAccounts(before, origin), connectedAccounts(after, origin)];
  if (has.some((key) => !had.includes(key))) return 'connected';
  const lostActiveKey = had.includes(after.activeKey) && !has.includes(after.activeKey);
  return lostActiveKey || (had.length > 0 && has.length === 0) ? 'disconnected' : undefined;
}

function changesBetween(before: WalletState, state: WalletState): Announcement[] {
  if (state.status !== 'unlocked') return before.status === 'unlocked' ? [{ name: 'locked', state }] : [];
  if (before.status !== 'unlocked') return [{ name: 'unlocked', state }];
  const changes: Announcement[] =
    before.activeKey === state.activeKey ? [] : [{ name: 'activeKeyChanged', state }];
  for (const origin of new Set([...before.sites, ...state.sites].map((site) => site.origin))) {
    const name = siteChange(before, state, origin);
    if (name) changes.push({ name, state, origin });
  }
  return changes;
}

export async function announceChanges(before: WalletState, after: WalletState): Promise<void> {
  await Promise.all(changesBetween(before, after).map(announce));
}

export async function readEvent(eventId: string, origin: string): Promise<WalletEvent | null> {
  const announcement = recent.get(eventId);
  if (!announcement || (announcement.origin ?? origin) !== origin) return null;
  const state = await siteState(announcement.state, origin);
  // A site that the user has just forgotten still has to hear that it is disconnected.
  const site = announcement.origin && state.site === 'unknown' ? 'saved' : state.site;
  return { ...state, site, name: announcement.name };
}
