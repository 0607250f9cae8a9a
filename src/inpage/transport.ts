import {
  type Answer,
  type Failure,
  failed,
  LISTEN,
  TO_BRIDGE,
  TO_PAGE,
  type ToBridge,
  type ToPage,
  type WalletEvent,
} from '../messages/bridge.ts';
import type { PageCalls } from '../messages/page.ts';
import type { ReplyOf, RequestOf } from '../messages/table.ts';

/** How a call ended, in neither API's words: each adapter translates it. */
export class CallFailure extends Error {
  readonly reason: Failure['reason'];
  readonly detail?: string;

  constructor({ reason, message, detail }: Failure) {
    super(message);
    this.reason = reason;
    this.detail = detail;
  }

  /** The error that a dApp gets. */
  toError(message: string = this.message, code: string | number = this.reason): Error {
    return Object.assign(new Error(message), { code });
  }
}

const waiting = new Map<number, (answer: Answer) => void>();
let lastId = 0;

// Taken before the page's scripts can replace it.
const { performance } = window;

function send(message: ToBridge): void {
  performance.dispatchEvent(new Event(LISTEN));
  window.dispatchEvent(new CustomEvent(TO_BRIDGE, { detail: jsonText(message) }));
}

export function jsonText(value: unknown): string {
  try {
    return JSON.stringify(value) ?? 'null';
  } catch (error) {
    throw new CallFailure(
      error instanceof TypeError
        ? { reason: 'malformed', message: `The request is not JSON data: ${error.message}` }
        : { reason: 'too-large', message: 'The request is past the limits on size and depth.' },
    );
  }
}

/** Rejects with a `CallFailure`. A call that times out is withdrawn from the queue. */
export function call<Method extends keyof PageCalls>(
  method: Method,
  params: RequestOf<PageCalls[Method]>,
  timeout?: number,
): Promise<ReplyOf<PageCalls[Method]>> {
  return new Promise((resolve, reject) => {
    const id = ++lastId;
    const timer = timeout && setTimeout(expire, timeout);

    function settle(answer: Answer): void {
      waiting.delete(id);
      clearTimeout(timer);
      if (answer.ok) resolve(answer.value as ReplyOf<PageCalls[Method]>);
      else reject(new CallFailure(answer.failure));
    }

    function expire(): void {
      settle(failed('timeout', `SDK RESPONSE TIMEOUT: no answer to ${method} within ${timeout} ms`));
      send({ id, withdraw: true });
    }

    waiting.set(id, settle);
    try {
      send({ id, method, params });
    } catch (failure) {
      settle({ ok: false, failure: failure as CallFailure });
    }
  });
}

export function listenToBridge(onEvent: (event: WalletEvent) => void): void {
  function fromBridge(event: Event): void {
    // Only this document's own scripts can forge this, and they would fool no one but themselves.
    const message: ToPage = JSON.parse((event as CustomEvent<string>).detail);
    if ('event' in message) onEvent(message.event);
    else waiting.get(message.id)?.(message.answer);
  }
  performance.addEventListener(LISTEN, () => window.addEventListener(TO_PAGE, fromBridge));
}
