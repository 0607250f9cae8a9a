import type { RpcClient, RpcRequest } from 'casper-js-sdk';
import type * as z from 'zod';
import { loadSdk, type Sdk } from '../../casper/sdk.ts';
import { line } from '../bounded-text.ts';
import { MAX_REPLY_BYTES } from '../limits.ts';
import type { Fetcher } from '../net/fetch-pool.ts';
import type * as Replies from './replies.ts';

export class NodeError extends Error {
  readonly code: number;

  constructor(host: string, code: number, message: string) {
    super(`${host} answered with error ${code}: ${line(message, 100)}`);
    this.code = code;
  }
}

export interface RpcCall<Value> {
  ask: (client: RpcClient, sdk: Sdk) => Promise<unknown>;
  reply: (replies: typeof Replies) => z.ZodType<Value>;
  /** The SDK fails to serialise a state identifier, and sends the query without it. */
  stateRoot?: string;
}

/**
 * The SDK's client words the request, and is never given the reply: it throws on recorded ones (a 1.x package, a
 * 2.0 block header) and logs as it does so.
 */
async function wordRequest(ask: RpcCall<unknown>['ask']): Promise<RpcRequest> {
  const sdk = await loadSdk();
  return new Promise((resolve, reject) => {
    const processCall = (request: RpcRequest): Promise<never> => new Promise(() => resolve(request));
    ask(new sdk.RpcClient({ processCall }), sdk).catch(reject);
  });
}

export async function callNode<Value>(url: URL, fetcher: Fetcher, call: RpcCall<Value>): Promise<Value> {
  const [{ method, params }, replies] = await Promise.all([wordRequest(call.ask), import('./replies.ts')]);
  const pinned = call.stateRoot ? { ...params, state_identifier: { StateRootHash: call.stateRoot } } : params;
  // JSON-RPC allows no `params: null`.
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params: pinned ?? undefined });
  const bytes = await fetcher({ url: url.href, body, maxBytes: MAX_REPLY_BYTES });
  let answer: z.output<typeof replies.envelope>;
  try {
    answer = replies.envelope.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw new Error(`${url.host} did not answer as a Casper node does.`);
  }
  if ('error' in answer) throw new NodeError(url.host, answer.error.code, answer.error.message);
  try {
    return call.reply(replies).parse(answer.result);
  } catch {
    throw new Error(`The answer of ${url.host} to ${method} could not be read.`);
  }
}
