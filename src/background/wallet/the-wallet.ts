import type { WalletState } from '../../model/wallet.ts';
import { Wallet } from '../../wallet/index.ts';
import { localStore, sessionStore } from './stores.ts';

type Listener = (before: WalletState, after: WalletState) => void;

const listeners: Listener[] = [];
let known: WalletState | undefined;
let reading: Promise<WalletState> | undefined;

export function onWalletChange(listener: Listener): void {
  listeners.push(listener);
}

export const wallet: Wallet = new Wallet({
  local: localStore,
  session: sessionStore,
  now: Date.now,
  onChange(before, after) {
    known = after;
    for (const listener of listeners) listener(before, after);
  },
});

/** The state as of its last change, without decrypting the vault again. An approval reads the vault itself. */
export async function knownState(): Promise<WalletState> {
  if (!known) {
    reading ??= wallet.state().finally(() => {
      reading = undefined;
    });
    const read = await reading;
    known ??= read;
  }
  return known;
}
