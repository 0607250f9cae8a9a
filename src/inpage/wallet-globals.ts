import type { WalletEvent } from '../messages/bridge.ts';
import { onChoice } from './choice.ts';
import { CasperWalletProvider, handOverTo, isEngaged, leadsBackHere } from './hand-over.ts';
import { call } from './transport.ts';
import { dispatchWalletEvent, eventTypes } from './wallet-api.ts';

// Casper Wallet's names can have one holder in a page, and only the holder may fire its events. Casper Wallet itself
// comes late, around `load`, by assignment.

const GLOBALS = { CasperWalletProvider, CasperWalletEventTypes: eventTypes };

let hasReported = false;
let isHeld = false;
let isSpeaking = false;
/** Plainsign's provider, or the page's own wrapper around it. */
let ours: unknown = CasperWalletProvider;

/** Keeps the page, whatever another wallet does. */
function hold(): void {
  if (isHeld) return;
  isHeld = true;
  // The other wallet goes on saying that it is not connected, which would log the user out.
  for (const type of Object.values(eventTypes))
    window.addEventListener(type, (event) => isSpeaking || event.stopImmediatePropagation(), true);
}

function meet(provider: unknown): void {
  if (typeof provider !== 'function' || provider === ours) return;
  if (!hasReported) call('sawAnotherWallet', {}).catch(() => undefined);
  hasReported = true;
  if (isEngaged()) hold();
  if (!isHeld) handOverTo(provider as typeof CasperWalletProvider);
  else if (window.CasperWalletProvider === provider) define();
}

function define(): void {
  for (const [name, own] of Object.entries(GLOBALS)) {
    let value = own === CasperWalletProvider ? ours : own;
    // A setter, since assigning to a read-only name would throw in the other wallet's script.
    function set(given: unknown): void {
      if (leadsBackHere(given)) ours = given;
      meet(given);
      if (!isHeld || given === ours) value = given;
    }
    Object.defineProperty(window, name, { configurable: true, enumerable: true, get: () => value, set });
  }
}

function stepAside(): void {
  for (const [name, value] of Object.entries(GLOBALS))
    if (Reflect.get(window, name) === value) Reflect.deleteProperty(window, name);
}

export function offerWalletApi(): void {
  if (!window.CasperWalletProvider) define();
  onChoice((choice) => {
    if (choice === 'never') return stepAside();
    hold();
    define();
  });
}

export function speakIfHolder(event: WalletEvent): void {
  // A wallet that came first, or that defined the name anew, met no setter.
  meet(window.CasperWalletProvider);
  if (window.CasperWalletProvider !== ours) return;
  isSpeaking = true;
  dispatchWalletEvent(event);
  isSpeaking = false;
}
