import * as z from 'zod';
import { errorMessage } from '../text/error-message.ts';
import { Stopped, until } from './bounded-fetch.ts';
import { RETRY_WAITS_MS } from './limits.ts';

/** The sidecar's limiter answers with HTTP status 200 and this code. */
const TOO_MANY_REQUESTS = 429;
/** Behind a load balancer, the node that answers may be a block behind the one that named the root. */
const NO_SUCH_STATE_ROOT = -32012;
/** A proxy's refusal, or that of the node's own binary port. */
const TOO_FAST = /status 429|throttled|too many requests/i;
const MAX_ERROR_BYTES = 1024;

const errorReply = z.object({ error: z.object({ code: z.number(), message: z.string() }) });

function errorIn(reply: Uint8Array): { code: number; message: string } | undefined {
  if (reply.length > MAX_ERROR_BYTES) return undefined;
  try {
    return errorReply.safeParse(JSON.parse(new TextDecoder().decode(reply))).data?.error;
  } catch {
    return undefined;
  }
}

/** The reply, or the end of a sentence that says why the same request may fare better in a moment. */
async function attempt(send: () => Promise<Uint8Array>): Promise<Uint8Array | string> {
  const busy = 'got too many requests';
  try {
    const reply = await send();
    const { code, message = '' } = errorIn(reply) ?? {};
    if (code === NO_SUCH_STATE_ROOT) return 'lacks the state of its own latest block';
    return code === TOO_MANY_REQUESTS || TOO_FAST.test(message) ? busy : reply;
  } catch (error) {
    if (TOO_FAST.test(errorMessage(error))) return busy;
    throw error;
  }
}

/** Sends a JSON-RPC request again, a few times, while the node is too busy or too far behind for it. */
export async function withRetries(
  send: () => Promise<Uint8Array>,
  host: string,
  cancel: AbortSignal,
): Promise<Uint8Array> {
  for (let tries = 0; ; tries++) {
    const result = await attempt(send);
    if (typeof result !== 'string') return result;
    const wait = RETRY_WAITS_MS[tries];
    if (wait === undefined) throw new Error(`${host} ${result}. Try again shortly.`);
    await until(cancel, () => new Stopped(), new Promise((resolve) => setTimeout(resolve, wait)));
  }
}
