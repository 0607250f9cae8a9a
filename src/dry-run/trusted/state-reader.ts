import * as z from 'zod';
import { type CacheStore, type NodeClient, NodeError, requestBody, TooLarge } from '../../node/index.ts';
import { errorMessage } from '../../text/error-message.ts';
import { MAX_READS, MAX_REPLY_BYTES } from '../limits.ts';
import type { Answer } from '../protocol.ts';
import { exactJson } from '../values/integers.ts';

/** Any other error says nothing about the value. */
const NO_SUCH_VALUE = -32003;
const reply = z.object({ stored_value: z.looseObject({}) });
const code = z.object({ ContractWasm: z.object({ bytes: z.string() }) });

/** Code can choose a key that the node will not serve, but cannot put the node out of reach. */
function isOutage(error: unknown): boolean {
  return !(error instanceof NodeError || error instanceof TooLarge);
}

/** A validator's limits are 64-bit numbers, and code can read every bit. One that JSON would round becomes text. */
const withExactLimits = (json: string): string =>
  json.replace(
    /(imum_delegation_amount":\s*)(\d{16,20})\b/g,
    (_, name: string, digits: string) => name + JSON.stringify(exactJson(BigInt(digits))),
  );

/** Global state at one root. Each key is fetched once. */
export class StateReader {
  readonly #node: NodeClient;
  readonly #root: string;
  readonly #cache?: CacheStore;
  readonly #codeKeys = new Set<string>();
  readonly #answers = new Map<string, Promise<Answer>>();

  /** Code never changes, so it is kept in `cache`, by node. Nothing else is. */
  constructor(node: NodeClient, root: string, cache?: CacheStore) {
    this.#node = node;
    this.#root = root;
    this.#cache = cache;
  }

  #query(key: string): { method: string; params: object } {
    const params = { state_identifier: { StateRootHash: this.#root }, key, path: [] };
    return { method: 'query_global_state', params };
  }

  /** The requests that read these keys, without those for code. */
  requestsFor(keys: string[]): string[] {
    return keys.filter((key) => !this.#codeKeys.has(key)).map((key) => requestBody(this.#query(key)));
  }

  async #fetch(key: string): Promise<Answer> {
    const cacheKey = `${this.#node.url.href} code ${key}`;
    const kept = key.startsWith('hash-') && (await this.#cache?.get(cacheKey).catch(() => undefined));
    const cached = kept && code.safeParse(kept).data;
    if (cached) {
      this.#codeKeys.add(key);
      return { key, value: cached };
    }
    try {
      const found = await this.#node.call({
        ...this.#query(key),
        reply,
        maxBytes: MAX_REPLY_BYTES,
        prepare: withExactLimits,
      });
      const wasm = code.safeParse(found.stored_value).data;
      if (wasm) {
        this.#codeKeys.add(key);
        this.#cache?.set(cacheKey, wasm).catch(() => undefined);
      }
      return { key, value: found.stored_value };
    } catch (error) {
      const isAbsent = error instanceof NodeError && error.code === NO_SUCH_VALUE;
      return isAbsent
        ? { key, value: null }
        : { key, failure: errorMessage(error), isOutage: isOutage(error) };
    }
  }

  /** Never rejects. */
  read(keys: string[]): Promise<Answer[]> {
    const answerFor = (key: string): Answer | Promise<Answer> => {
      if (!this.#answers.has(key) && this.#answers.size < MAX_READS) this.#answers.set(key, this.#fetch(key));
      return (
        this.#answers.get(key) ?? { key, failure: `It needs more than the limit of ${MAX_READS} reads.` }
      );
    };
    return Promise.all(keys.map(answerFor));
  }
}
