import browser from 'webextension-polyfill';
import { TO_BRIDGE, type ToBridge, type WalletEvent, type WorkerMessage } from '../messages/bridge.ts';
import type { BridgeMessage } from '../messages/page.ts';
import { answer, forward, isWaiting, wakeWorkerIfWaiting, withdraw } from './calls.ts';
import { toPage, toWorker, whenShown } from './channel.ts';

async function relayEvent(question: BridgeMessage): Promise<void> {
  const event = await toWorker<WalletEvent | null>(question);
  if (event) toPage({ event });
}

/** Only the envelope is read here. The worker parses the call, and decides. */
function readEnvelope(detail: unknown): ToBridge | undefined {
  try {
    const message = typeof detail === 'string' && JSON.parse(detail);
    return typeof message.id === 'number' ? message : undefined;
  } catch {
    return undefined;
  }
}

window.addEventListener(TO_BRIDGE, (event) => {
  const message = readEnvelope((event as CustomEvent<unknown>).detail);
  if (!message) return;
  whenShown(() =>
    'withdraw' in message ? withdraw(message.id) : forward(message.id, message.method, message.params),
  );
});

browser.runtime.onMessage.addListener((received: unknown) => {
  const message = received as WorkerMessage;
  if (message.type === 'bridge.isWaiting') return Promise.resolve(isWaiting(message.callId));
  if (message.type === 'bridge.answer') answer(message.callId, message.answer);
  if (message.type === 'bridge.event') relayEvent({ type: 'page.readEvent', eventId: message.eventId });
  return undefined;
});

window.addEventListener('pagehide', (event) => event.isTrusted && withdraw());

// Focus comes back when the approval window closes, which the worker may have been stopped too soon to see.
window.addEventListener('focus', wakeWorkerIfWaiting);

if (window === window.top) {
  window.addEventListener('load', () => whenShown(() => relayEvent({ type: 'page.loaded' })), { once: true });
}
