export interface Ask {
  url: string;
  maxBytes: number;
  /** JSON text to post. */
  body?: string;
}

class BadAnswer extends Error {}

export class TooLarge extends BadAnswer {}

async function readBody(response: Response, maxBytes: number, host: string): Promise<Uint8Array> {
  const tooLarge = new TooLarge(`${host} sent more than the limit of ${maxBytes / 1024} KiB.`);
  if (Number(response.headers.get('content-length')) > maxBytes) throw tooLarge;
  // One buffer, so that a million one-byte chunks cost no more than their bytes.
  let buffer = new Uint8Array(0);
  let length = 0;
  const reader = response.body?.getReader();
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const end = length + part.value.length;
    if (end > maxBytes) throw tooLarge;
    if (end > buffer.length) {
      const grown = new Uint8Array(Math.min(end * 2, maxBytes));
      grown.set(buffer);
      buffer = grown;
    }
    buffer.set(part.value, length);
    length = end;
  }
  return buffer.subarray(0, length);
}

async function exchange(send: typeof fetch, ask: Ask, signal: AbortSignal): Promise<Uint8Array> {
  const { host } = new URL(ask.url);
  try {
    const response = await send(ask.url, {
      ...(ask.body && { method: 'POST', body: ask.body, headers: { 'content-type': 'application/json' } }),
      cache: 'no-store',
      credentials: 'omit',
      redirect: 'manual',
      referrerPolicy: 'no-referrer',
      signal,
    });
    const { status } = response;
    if (response.type === 'opaqueredirect' || response.redirected || (status >= 300 && status < 400)) {
      throw new BadAnswer(`${host} answered with a redirect, which is not followed.`);
    }
    if (status !== 200) throw new BadAnswer(`${host} answered with HTTP status ${status}.`);
    return await readBody(response, ask.maxBytes, host);
  } catch (error) {
    throw error instanceof BadAnswer ? error : new Error(`${host} could not be reached.`);
  }
}

/** The user or a limit of ours stopped a look-up: it says nothing about the host. */
export class Stopped extends Error {
  constructor(message = 'The look-up was cancelled.') {
    super(message);
  }
}

/** Rejects with `reason` once the signal fires, whatever `work` does. */
export function until<Value>(signal: AbortSignal, reason: () => Error, work: Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const stop = (): void => reject(reason());
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

/** One request, bounded in size and time. Its errors are sentences for the user. */
export async function boundedFetch(
  send: typeof fetch,
  ask: Ask,
  deadline: AbortSignal,
  cancel: AbortSignal,
): Promise<Uint8Array> {
  const connection = new AbortController();
  const late = (): Error => new Error(`${new URL(ask.url).host} did not answer in time.`);
  try {
    return await until(
      cancel,
      () => new Stopped(),
      until(deadline, late, exchange(send, ask, connection.signal)),
    );
  } finally {
    connection.abort();
  }
}
