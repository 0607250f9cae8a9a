import type { Fetcher, FetchPool } from '../../node/index.ts';
import { errorMessage } from '../../text/error-message.ts';
import { MAX_READS_PER_SECOND } from '../limits.ts';

const WAITS_AFTER_REFUSAL_MS = [400, 1200];
/** A JSON-RPC error is short, and comes with HTTP status 200. */
const ERROR_REPLY_BYTES = 400;
const TOO_FAST = /status 429|throttled|too many requests/i;

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Spaces requests out, so that no second has more than the limit. */
export class Pace {
  readonly #starts: number[] = [];

  async turn(): Promise<void> {
    const now = performance.now();
    const oldest = this.#starts.length >= MAX_READS_PER_SECOND ? this.#starts.shift() : undefined;
    const start = Math.max(now, (oldest ?? Number.NEGATIVE_INFINITY) + 1000);
    this.#starts.push(start);
    if (start > now) await pause(start - now);
  }
}

function throwIfThrottled(bytes: Uint8Array): void {
  const text = bytes.length < ERROR_REPLY_BYTES ? new TextDecoder().decode(bytes) : '';
  if (!text.includes('"result"') && TOO_FAST.test(text)) throw new Error('The node got too many requests.');
}

/** One run's requests. They are paced, and tried again if the node says to slow down. */
export function pacedFetcher(
  pool: FetchPool,
  pace: Pace,
  signal: AbortSignal,
  onBytes: (count: number) => void,
): Fetcher {
  // A fetcher remembers its answers, refusals too, so each try has its own.
  const fetchers = [0, ...WAITS_AFTER_REFUSAL_MS].map(() => pool.fetcher(signal, Number.POSITIVE_INFINITY));
  return async (ask) => {
    for (let tries = 0; ; tries++) {
      await pace.turn();
      try {
        const bytes = await (fetchers[tries] as Fetcher)(ask);
        onBytes(bytes.length);
        throwIfThrottled(bytes);
        return bytes;
      } catch (error) {
        const wait = WAITS_AFTER_REFUSAL_MS[tries];
        if (wait === undefined || !TOO_FAST.test(errorMessage(error))) throw error;
        await pause(wait);
      }
    }
  };
}
