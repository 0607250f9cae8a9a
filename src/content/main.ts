import type { Runtime } from 'webextension-polyfill';
import { LISTEN, TO_BRIDGE, type ToBridge, type WorkerMessage } from '../messages/bridge.ts';
import { answer, forward, isWaiting, noteClick, wakeWorkerIfWaiting, withdraw } from './calls.ts';
import { runtime, whenShown } from './channel.ts';
import { relayEvent } from './events.ts';

/** Only the envelope is read here. The worker parses the call, and decides. */
function readEnvelope(detail: unknown): ToBridge | undefined {
  try {
    const message = typeof detail === 'string' && JSON.parse(detail);
    return typeof message.id === 'number' ? message : undefined;
  } catch {
    return undefined;
  }
}

function fromPage(event: Event): void {
  const message = readEnvelope((event as CustomEvent<unknown>).detail);
  if (!message) return;
  whenShown(() =>
    'withdraw' in message ? withdraw(message.id) : forward(message.id, message.method, message.params),
  );
}

function withdrawAll({ isTrusted }: Event): void {
  if (isTrusted) withdraw();
}

function listen(): void {
  window.addEventListener(TO_BRIDGE, fromPage);
  window.addEventListener('pagehide', withdrawAll);
  window.addEventListener('click', noteClick, true);
  // Focus comes back when the approval window closes, which the worker may have been stopped too soon to see.
  window.addEventListener('focus', wakeWorkerIfWaiting);
}

listen();
window.performance.addEventListener(LISTEN, listen);

runtime.onMessage.addListener(((
  received: unknown,
  _sender: unknown,
  reply: (response: boolean) => void,
): void => {
  const message = received as WorkerMessage;
  if (message.type === 'bridge.answer') answer(message.callId, message.answer);
  if (message.type === 'bridge.event') relayEvent({ type: 'page.readEvent', eventId: message.eventId });
  if (message.type === 'bridge.isWaiting') reply(isWaiting(message.callId));
}) as Runtime.OnMessageListener);

if (window === window.top) {
  window.addEventListener('load', () => whenShown(() => relayEvent({ type: 'page.loaded' })), { once: true });
}
