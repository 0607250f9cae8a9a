import type { WalletEvent } from '../messages/bridge.ts';
import type { BridgeMessage } from '../messages/page.ts';
import { toPage, toWorker } from './channel.ts';

let relayed: Promise<void> = Promise.resolve();

/** Asks the worker what an event is for this frame, and passes it on after those before it. */
export function relayEvent(question: BridgeMessage): void {
  const reading = toWorker<WalletEvent | null>(question);
  afterEvents(async () => {
    const event = await reading;
    if (event) toPage({ event });
  });
}

/** A dApp awaits a call and then reads state that events feed, so an answer must not overtake them. */
export function afterEvents(action: () => void | Promise<void>): void {
  relayed = relayed.then(action);
}
