import browser from 'webextension-polyfill';
import type { WalletEvent, WorkerMessage } from '../../messages/bridge.ts';
import type { UnlockedWallet, WalletState } from '../../model/wallet.ts';
import { readQueue } from '../queue/state.ts';
import { knownState } from '../wallet/the-wallet.ts';
import { type Caller, withPatience } from './callers.ts';
import { connectedAccounts, siteState } from './permissions.ts';

// The worker cannot list a tab's frames, so it sends them all a bare id. Each frame asks what that event is for it,
// and is answered by the origin in its sender record.

type Windows = 'ordinary' | 'private';

interface Announcement {
  name: WalletEvent['name'];
  state: WalletState;
  /** Set when the event is for one origin alone. */
  origin?: string;
  /** Set when it is for one kind of window alone. */
  windows?: Windows;
}

const KEPT_MS = 10_000;

const recent = new Map<string, Announcement>();
/** By tab, until each of its frames has the latest id. */
const travelling = new Map<number, Promise<unknown>>();
/** Tabs with a call under way that changes what they may do. */
const asking = new Set<Caller>();
let lastSent: Promise<void> = Promise.resolve();

const windowsOf = ({ isPrivate }: Caller): Windows => (isPrivate ? 'private' : 'ordinary');

function announceIn(tabIds: Iterable<number | undefined>, announcement: Announcement): void {
  const message: WorkerMessage = { type: 'bridge.event', eventId: crypto.randomUUID() };
  recent.set(message.eventId, announcement);
  setTimeout(() => recent.delete(message.eventId), KEPT_MS);
  for (const tabId of tabIds) {
    if (tabId === undefined) continue;
    // Not every tab holds a web page.
    const arrival = withPatience(browser.tabs.sendMessage(tabId, message).catch(() => undefined));
    travelling.set(tabId, arrival);
    arrival.then(() => travelling.get(tabId) === arrival && travelling.delete(tabId));
  }
}

/** Tells the tabs in front, and those that are waiting for an answer. The others catch up when they are shown. */
function announce(announcement: Announcement): void {
  const audience = Promise.all([browser.tabs.query({ active: true }), readQueue()]);
  lastSent = lastSent
    .then(() => audience)
    .then(([inFront, { entries }]) => {
      const callers = [...entries.map(({ caller }) => caller), ...asking];
      announceIn(
        new Set([...inFront.map(({ id }) => id), ...callers.map(({ tabId }) => tabId)]),
        announcement,
      );
    })
    .catch(console.error);
}

export function announceTo(caller: Caller, name: WalletEvent['name'], state: WalletState): void {
  announce({ name, state, origin: caller.origin, windows: windowsOf(caller) });
}

/** Resolves once the caller's bridge knows of every event so far. It then holds back answers until they are out. */
export async function eventsReached({ tabId }: Caller): Promise<void> {
  await lastSent;
  await travelling.get(tabId);
}

/** For a call that is answered at once: the caller hears the events that it causes first, wherever its tab is. */
export async function withEventsFirst(caller: Caller, change: () => Promise<void>): Promise<void> {
  asking.add(caller);
  try {
    await change();
    await eventsReached(caller);
  } finally {
    asking.delete(caller);
  }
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

function changesBetween(before: WalletState, state: WalletState, windows: Windows): Announcement[] {
  if (state.status !== 'unlocked') return before.status === 'unlocked' ? [{ name: 'locked', state }] : [];
  if (before.status !== 'unlocked') return [{ name: 'unlocked', state }];
  const changes: Announcement[] = [];
  if (before.activeKey !== state.activeKey)
    changes.push({ name: 'activeKeyChanged', state, windows: windows === 'private' ? windows : undefined });
  for (const origin of new Set([...before.sites, ...state.sites].map((site) => site.origin))) {
    const name = siteChange(before, state, origin);
    if (name) changes.push({ name, state, origin, windows });
  }
  return changes;
}

export function announceChanges(before: WalletState, after: WalletState, windows: Windows): void {
  for (const change of changesBetween(before, after, windows)) announce(change);
}

export async function readEvent(eventId: string, caller: Caller): Promise<WalletEvent | null> {
  const announcement = recent.get(eventId);
  if (!announcement) return null;
  const { origin = caller.origin, windows = windowsOf(caller) } = announcement;
  if (origin !== caller.origin || windows !== windowsOf(caller)) return null;
  const state = await siteState(announcement.state, caller);
  // A site that the user has just forgotten still has to hear that it is disconnected.
  const site = announcement.origin && state.site === 'unknown' ? 'saved' : state.site;
  return { ...state, site, name: announcement.name };
}
