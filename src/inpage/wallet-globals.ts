import type { WalletEvent } from '../messages/bridge.ts';
import { onChoice } from './choice.ts';
import { call } from './transport.ts';
import { CasperWalletProvider, dispatchWalletEvent, eventTypes } from './wallet-api.ts';

// Casper Wallet's names can have one holder in a page, and only the holder may fire its events.

const GLOBALS = { CasperWalletProvider, CasperWalletEventTypes: eventTypes };

let hasReported = false;
let isSpeaking = false;

function reportIfAnother(provider: unknown): void {
  if (hasReported || typeof provider !== 'function' || provider === CasperWalletProvider) return;
  hasReported = true;
  call('sawAnotherWallet', {}).catch(() => undefined);
}

function hold(): void {
  for (const [name, value] of Object.entries(GLOBALS)) {
    // A setter, since assigning to a read-only name would throw in the other wallet's script.
    Object.defineProperty(window, name, { configurable: true, get: () => value, set: reportIfAnother });
  }
  // The other wallet goes on saying that it is not connected, which would log the user out.
  for (const type of Object.values(eventTypes))
    window.addEventListener(type, (event) => isSpeaking || event.stopImmediatePropagation(), true);
}

function stepAside(): void {
  for (const [name, value] of Object.entries(GLOBALS))
    if (Reflect.get(window, name) === value) Reflect.deleteProperty(window, name);
}

export function offerWalletApi(): void {
  if (!window.CasperWalletProvider) Object.assign(window, GLOBALS);
  onChoice((choice) => (choice === 'always' ? hold() : stepAside()));
}

export function speakIfHolder(event: WalletEvent): void {
  reportIfAnother(window.CasperWalletProvider);
  if (window.CasperWalletProvider !== CasperWalletProvider) return;
  isSpeaking = true;
  dispatchWalletEvent(event);
  isSpeaking = false;
}
