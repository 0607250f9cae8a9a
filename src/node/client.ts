import * as z from 'zod';
import { inQuotes } from '../text/in-quotes.ts';
import type { Fetcher } from './fetch-pool.ts';
import { MAX_REPLY_BYTES } from './limits.ts';

/** No such transaction, value, account, main purse, entity or purse: an answer, not an outage. */
const NOT_FOUND = [-32000, -32003, -32009, -32013, -32014, -32020, -32026];

const envelope = z.union([
  z.object({
    error: z.object({ code: z.int(), message: z.string(), data: z.string().optional().catch(undefined) }),
  }),
  z.object({ result: z.looseObject({}) }),
]);

export class NodeError extends Error {
  readonly code: number;
  /** The cause in the node's own words, not yet made `visible`. */
  readonly detail: string;

  constructor(host: string, code: number, message: string, detail = message) {
    super(`${host} answered with error ${code}: ${inQuotes(message, 100)}`);
    this.code = code;
    this.detail = detail;
  }
}

export interface RpcCall<Value> {
  method: string;
  params?: object;
  reply: z.ZodType<Value>;
  maxBytes?: number;
  /** Changes the reply's text before it is parsed. */
  prepare?: (json: string) => string;
}

export function requestBody({ method, params }: Pick<RpcCall<unknown>, 'method' | 'params'>): string {
  return JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
}

/**
 * Casper's JSON-RPC. casper-js-sdk's client is not used: it drops the state root from a query, throws on real replies
 * (a 1.x package, a 2.0 block header), and takes longer to load than a look-up takes.
 */
export class NodeClient {
  readonly url: URL;
  readonly #fetcher: Fetcher;

  constructor(url: URL, fetcher: Fetcher) {
    this.url = url;
    this.#fetcher = fetcher;
  }

  /** Its errors are sentences for the user. The node's own are `NodeError`s. */
  async call<Value>(call: RpcCall<Value>): Promise<Value> {
    const { method, reply, maxBytes = MAX_REPLY_BYTES, prepare = String } = call;
    const { href, host } = this.url;
    const body = requestBody(call);
    const bytes = await this.#fetcher({ url: href, body, maxBytes });
    let answer: z.output<typeof envelope>;
    try {
      answer = envelope.parse(JSON.parse(prepare(new TextDecoder().decode(bytes))));
    } catch {
      throw new Error(`${host} did not answer as a Casper node does.`);
    }
    if ('error' in answer)
      throw new NodeError(host, answer.error.code, answer.error.message, answer.error.data);
    try {
      return reply.parse(answer.result);
    } catch {
      throw new Error(`The answer of ${host} to ${method} could not be read.`);
    }
  }

  /** As `call`, but `undefined` when the node says that there is no such thing. */
  async find<Value>(call: RpcCall<Value>): Promise<Value | undefined> {
    try {
      return await this.call(call);
    } catch (error) {
      if (error instanceof NodeError && NOT_FOUND.includes(error.code)) return undefined;
      throw error;
    }
  }
}
