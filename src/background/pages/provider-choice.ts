import browser, { type Scripting } from 'webextension-polyfill';
import * as z from 'zod';
import type { WalletState } from '../../model/wallet.ts';
import { notifyPages } from '../notify-pages.ts';
import { localStore, sessionStore } from '../wallet/stores.ts';

// The setting lies in the vault, and an update of the extension drops registered scripts while that is locked. So a
// copy is kept in the open. Any page can see the choice anyway.

const KEY = 'casperWalletApi';
const choiceSchema = z.enum(['always', 'never']).optional().catch(undefined);

let lastTurn: Promise<void> = Promise.resolve();

async function register(choice: z.output<typeof choiceSchema>): Promise<void> {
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

/** Makes pages that load from now on follow the setting. */
export function applyProviderChoice(state: WalletState): Promise<void> {
  lastTurn = lastTurn
    .then(async () => {
      const kept = choiceSchema.parse(await localStore.get(KEY));
      const isShut = state.status === 'locked' || state.status === 'unreadable';
      const choice = isShut
        ? kept
        : choiceSchema.parse('settings' in state && state.settings.casperWalletApi);
      if (choice !== kept) await (choice ? localStore.set({ [KEY]: choice }) : localStore.remove([KEY]));
      await register(choice);
    })
    .catch(console.error);
  return lastTurn;
}

export async function noteAnotherWallet(): Promise<void> {
  if (await sessionStore.get('otherWalletSeen')) return;
  await sessionStore.set({ otherWalletSeen: true });
  notifyPages();
}
