import type { Fetcher } from '../../node/index.ts';
import { MAX_READS_PER_SECOND } from '../limits.ts';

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

/** One run's requests, paced and counted. */
export function pacedFetcher(fetcher: Fetcher, pace: Pace, onBytes: (count: number) => void): Fetcher {
  return async (ask) => {
    await pace.turn();
    const bytes = await fetcher(ask);
    onBytes(bytes.length);
    return bytes;
  };
}
