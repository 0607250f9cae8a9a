import type { WalletState } from '../model/wallet.ts';
import { Wallet } from '../wallet/index.ts';
import { localStore, sessionStore } from './stores.ts';

type Listener = (before: WalletState, after: WalletState) => void;

const listeners: Listener[] = [];

export function onWalletChange(listener: Listener): void {
  listeners.push(listener);
}

export const wallet: Wallet = new Wallet({
  local: localStore,
  session: sessionStore,
  now: Date.now,
  onChange(before, after) {
    for (const listener of listeners) listener(before, after);
  },
});
