import browser, { type Runtime } from 'webextension-polyfill';
import type { Answer, WorkerMessage } from '../../../messages/bridge.ts';
import type { Signed } from '../../../messages/page.ts';
import { insist } from '../../shared/worker.ts';

/** Puts the transaction before the user in the approval window. Resolves to nothing if it is not signed there. */
export async function askToSign(
  text: string,
  publicKey: string,
  signal: AbortSignal,
): Promise<Signed | undefined> {
  const callId = crypto.randomUUID();
  let settle: (answer: Answer) => void = () => undefined;
  const answered = new Promise<Answer>((resolve) => {
    settle = resolve;
  });
  function listen(received: unknown, sender: Runtime.MessageSender): Promise<boolean> | undefined {
    const message = received as WorkerMessage;
    // Content scripts' messages reach this page too. The worker has no tab.
    if (sender.tab || !('callId' in message) || message.callId !== callId) return undefined;
    if (message.type === 'bridge.answer') settle(message.answer);
    return Promise.resolve(!signal.aborted);
  }
  const withdraw = (): unknown => insist('file.withdraw', { callId }).catch(() => undefined);
  // Focus comes back when the window closes, which a stopped worker may have missed.
  const wakeWorker = (): unknown => insist('wallet.state', {}).catch(() => undefined);

  const listening = new AbortController();
  browser.runtime.onMessage.addListener(listen);
  signal.addEventListener('abort', withdraw, { signal: listening.signal });
  addEventListener('pagehide', withdraw, { signal: listening.signal });
  addEventListener('focus', wakeWorker, { signal: listening.signal });
  try {
    const reply = await insist('file.sign', { callId, text, publicKey });
    const answer = typeof reply === 'object' ? reply : await answered;
    if (answer.ok) return answer.value as Signed;
    if (answer.failure.reason === 'cancelled') return undefined;
    throw new Error(answer.failure.message);
  } finally {
    listening.abort();
    browser.runtime.onMessage.removeListener(listen);
  }
}
