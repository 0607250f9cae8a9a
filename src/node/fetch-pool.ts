import { type Ask, boundedFetch, Stopped } from './bounded-fetch.ts';
import { withRetries } from './busy-node.ts';
import type { FetchEnvironment } from './environment.ts';
import { DEADLINE_MS, MAX_AT_ONCE } from './limits.ts';

export type Fetcher = (ask: Ask) => Promise<Uint8Array>;

interface SharedFetch {
  answer: Promise<Uint8Array>;
  /** The signals of the runs that want it. */
  wantedBy: Set<AbortSignal>;
  cancel: AbortController;
}

/** Every request goes through here: a few at once, identical ones only once, and again if a node is busy. */
export class FetchPool {
  readonly #environment: FetchEnvironment;
  readonly #shared = new Map<string, SharedFetch>();
  readonly #waiting: (() => void)[] = [];
  readonly #atOnce: number;
  #running = 0;

  constructor(environment: FetchEnvironment, atOnce = MAX_AT_ONCE) {
    this.#atOnce = atOnce;
    this.#environment = environment;
  }

  /** A fetcher that remembers its answers, makes at most `allowance` requests, and none once `signal` fires. */
  fetcher(signal: AbortSignal, allowance: number | (() => number)): Fetcher {
    const asked = new Map<string, Promise<Uint8Array>>();
    const stopped = new Promise<never>((_resolve, reject) => {
      signal.addEventListener('abort', () => {
        this.#withdraw(signal);
        reject(new Stopped());
      });
    });
    stopped.catch(() => {});
    return async (ask) => {
      if (signal.aborted) throw new Stopped();
      const key = JSON.stringify([ask.url, ask.maxBytes, ask.body]);
      const limit = typeof allowance === 'number' ? allowance : allowance();
      if (!asked.has(key) && asked.size >= limit) {
        throw new Stopped(`This request has used its ${limit} look-ups.`);
      }
      const answer = asked.get(key) ?? this.#join(key, ask, signal);
      asked.set(key, answer);
      return Promise.race([answer, stopped]);
    };
  }

  #withdraw(signal: AbortSignal): void {
    for (const [key, { wantedBy, cancel }] of this.#shared) {
      if (!wantedBy.delete(signal) || wantedBy.size > 0) continue;
      this.#shared.delete(key);
      cancel.abort();
    }
  }

  #join(key: string, ask: Ask, signal: AbortSignal): Promise<Uint8Array> {
    let shared = this.#shared.get(key);
    if (!shared) {
      const cancel = new AbortController();
      const send = (): Promise<Uint8Array> => this.#send(ask, cancel.signal);
      const isForNode = ask.body !== undefined;
      const answer = (isForNode ? withRetries(send, new URL(ask.url).host, cancel.signal) : send()).finally(
        () => {
          if (!cancel.signal.aborted) this.#shared.delete(key);
        },
      );
      shared = { answer, wantedBy: new Set(), cancel };
      this.#shared.set(key, shared);
    }
    shared.wantedBy.add(signal);
    return shared.answer;
  }

  async #send(ask: Ask, cancel: AbortSignal): Promise<Uint8Array> {
    if (this.#running < this.#atOnce) this.#running++;
    else await new Promise<void>((turn) => this.#waiting.push(turn));
    try {
      if (cancel.aborted) throw new Stopped();
      const { fetch, deadline } = this.#environment;
      return await boundedFetch(fetch, ask, deadline?.(ask.url) ?? AbortSignal.timeout(DEADLINE_MS), cancel);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }
}
