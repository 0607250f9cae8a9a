import browser, { type Scripting } from 'webextension-polyfill';
import * as z from 'zod';
import type { CasperWalletApi } from '../../model/settings.ts';
import type { Notices, WalletState } from '../../model/wallet.ts';
import { notifyPages } from '../notify-pages.ts';
import { localStore } from '../wallet/stores.ts';
import { knownState, wallet } from '../wallet/the-wallet.ts';

// The setting lies in the vault, and an update of the extension drops registered scripts while that is locked. So a
// copy is kept in the open. Any page can see the choice anyway.

const KEY = 'casperWalletApi';
/** What the user chose on the welcome page, until there is a vault to take it. */
const EARLY_KEY = 'earlyCasperWalletApi';
const SEEN_KEY = 'otherWalletSeen';
const choiceSchema = z.enum(['always', 'never']).optional().catch(undefined);

type Choice = z.output<typeof choiceSchema>;

let lastTurn: Promise<void> = Promise.resolve();

async function register(choice: Choice): Promise<void> {
  const registered = await browser.scripting.getRegisteredContentScripts();
  if (registered[0]?.id === choice) return;
  await browser.scripting.unregisterContentScripts();
  if (!choice) return;
  const script = {
    id: choice,
    js: [`choice-${choice}.js`],
    matches: ['http://*/*', 'https://*/*'],
    runAt: 'document_start',
    allFrames: true,
    matchOriginAsFallback: true,
    world: 'MAIN',
  } satisfies Scripting.RegisteredContentScript;
  await browser.scripting.registerContentScripts([script]);
}

export async function providerNotices(): Promise<Pick<Notices, 'otherWalletSeen' | 'earlyChoice'>> {
  const [seen, early] = await Promise.all([localStore.get(SEEN_KEY), localStore.get(EARLY_KEY)]);
  return { otherWalletSeen: seen === true, earlyChoice: choiceSchema.parse(early) };
}

function store(key: string, choice: Choice): Promise<void> {
  return choice ? localStore.set({ [key]: choice }) : localStore.remove([key]);
}

async function apply(state: WalletState): Promise<void> {
  const { otherWalletSeen, earlyChoice } = await providerNotices();
  const kept = choiceSchema.parse(await localStore.get(KEY));
  const isShut = state.status === 'locked' || state.status === 'unreadable';
  const choice =
    earlyChoice ??
    (isShut ? kept : choiceSchema.parse('settings' in state && state.settings.casperWalletApi));
  if (choice !== kept) await store(KEY, choice);
  // The other wallet was there first for its user, so it keeps the sites until they choose.
  await register(choice ?? (otherWalletSeen ? 'never' : undefined));
  if (!earlyChoice || state.status !== 'unlocked') return;
  await wallet.updateSettings({ casperWalletApi: earlyChoice });
  await store(EARLY_KEY, undefined);
}

/** Makes pages that load from now on follow the setting. */
export function applyProviderChoice(state: WalletState): Promise<void> {
  lastTurn = lastTurn.then(() => apply(state)).catch(console.error);
  return lastTurn;
}

/** Unlike the other settings, this can be chosen before there is a wallet. */
export async function chooseProvider(casperWalletApi: CasperWalletApi): Promise<void> {
  if ((await knownState()).status === 'empty') await store(EARLY_KEY, choiceSchema.parse(casperWalletApi));
  else await wallet.updateSettings({ casperWalletApi });
  await applyProviderChoice(await knownState());
  notifyPages();
}

export async function noteAnotherWallet(): Promise<void> {
  if (await localStore.get(SEEN_KEY)) return;
  await localStore.set({ [SEEN_KEY]: true });
  await applyProviderChoice(await knownState());
  notifyPages();
}
