import * as z from 'zod';
import { type NodeClient, NodeError } from '../../node/index.ts';
import { errorMessage } from '../../text/error-message.ts';
import { MAX_READS, MAX_REPLY_BYTES } from '../limits.ts';
import type { Answer } from '../protocol.ts';
import type { Recent } from './recent.ts';

/** Any other error says nothing about the value. */
const NO_SUCH_VALUE = -32003;
const reply = z.object({ stored_value: z.looseObject({}) });
const code = z.object({ ContractWasm: z.object({ bytes: z.string() }) });

/** Global state at one root. Each key is fetched once. */
export class StateReader {
  readonly #node: NodeClient;
  readonly #root: string;
  readonly #code: Recent<unknown>;
  readonly #answers = new Map<string, Promise<Answer>>();

  /** Code never changes, so `codeCache` outlives the root. */
  constructor(node: NodeClient, root: string, codeCache: Recent<unknown>) {
    this.#node = node;
    this.#root = root;
    this.#code = codeCache;
  }

  async #fetch(key: string): Promise<Answer> {
    const cacheKey = `${this.#node.url.href} ${key}`;
    const cached = this.#code.get(cacheKey);
    if (cached) return { key, value: cached };
    try {
      const params = { state_identifier: { StateRootHash: this.#root }, key, path: [] };
      const found = await this.#node.call({
        method: 'query_global_state',
        params,
        reply,
        maxBytes: MAX_REPLY_BYTES,
      });
      const wasm = code.safeParse(found.stored_value).data;
      if (wasm) this.#code.set(cacheKey, wasm, wasm.ContractWasm.bytes.length);
      return { key, value: found.stored_value };
    } catch (error) {
      const isAbsent = error instanceof NodeError && error.code === NO_SUCH_VALUE;
      return isAbsent ? { key, value: null } : { key, failure: errorMessage(error) };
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
