import type { Source } from './engine/state.ts';
import { MAX_GUESSED_READS } from './limits.ts';
import type { Answer } from './protocol.ts';
import { MISS, Unread } from './stops.ts';
import { storedFromJson } from './values/from-json.ts';
import type { Stored } from './values/stored.ts';

export type FetchValues = (keys: string[]) => Promise<Answer[]>;

/** The more that an attempt guesses, the likelier that it has left the real path. */
const MAX_GUESSES_PER_ATTEMPT = 6;

function readAnswer(answer: Answer | undefined): Stored | undefined | Unread {
  if (!answer) return new Unread('The node did not answer.', true);
  if ('failure' in answer) return new Unread(answer.failure, answer.isOutage);
  try {
    return answer.value === null ? undefined : storedFromJson(answer.value);
  } catch {
    return new Unread('The node gave a value that could not be read.');
  }
}

/** State that is fetched as it is needed. Code cannot wait, so an attempt that misses a value is made again. */
export class RemoteState implements Source {
  /** Told of each value as it comes. */
  onValue?: (key: string, value: Stored) => void;
  /** The keys that were read before any guess, and so were really needed. */
  readonly used = new Set<string>();
  readonly #fetch: FetchValues;
  readonly #values = new Map<string, Stored | undefined | Unread>();
  readonly #asked = new Map<string, Promise<void>>();
  #missed = new Set<string>();
  #guessesLeft = MAX_GUESSED_READS;

  constructor(fetch: FetchValues) {
    this.#fetch = fetch;
  }

  peek(key: string): Stored | undefined {
    const value = this.#values.get(key);
    return value instanceof Unread ? undefined : value;
  }

  read(key: string): Stored | undefined {
    if (!this.#values.has(key)) {
      if (this.#missed.size <= MAX_GUESSES_PER_ATTEMPT) this.#missed.add(key);
      throw MISS;
    }
    if (this.#missed.size === 0) this.used.add(key);
    const value = this.#values.get(key);
    if (value instanceof Unread) throw value;
    return value;
  }

  readOr(key: string, guess: Stored | undefined): Stored | undefined {
    if (this.#values.has(key) || this.#missed.size >= MAX_GUESSES_PER_ATTEMPT) return this.read(key);
    this.#missed.add(key);
    return guess;
  }

  #ask(keys: string[]): void {
    if (keys.length === 0) return;
    const arrival = this.#fetch(keys).then((answers) => {
      for (const key of keys) this.#values.set(key, readAnswer(answers.find((answer) => answer.key === key)));
      for (const key of keys) {
        const value = this.peek(key);
        if (value) this.onValue?.(key, value);
      }
    });
    for (const key of keys) this.#asked.set(key, arrival);
  }

  /** Starts on values that will probably be needed. */
  prefetch(keys: string[]): void {
    const wanted = [...new Set(keys)].filter((key) => !this.#asked.has(key)).slice(0, this.#guessesLeft);
    this.#guessesLeft -= wanted.length;
    this.#ask(wanted);
  }

  /** Repeats `attempt` until it runs on fetched values alone. Only that run's result, or what it throws, counts. */
  async settle<Result>(attempt: () => Result): Promise<Result> {
    for (;;) {
      this.#missed = new Set();
      try {
        const result = attempt();
        if (this.#missed.size === 0) return result;
      } catch (stop) {
        if (this.#missed.size === 0) throw stop;
      }
      // Only the first is certain to be needed.
      const [first, ...others] = [...this.#missed] as [string, ...string[]];
      if (!this.#asked.has(first)) this.#ask([first]);
      this.prefetch(others);
      await Promise.all([first, ...others].map((key) => this.#asked.get(key)));
    }
  }
}
