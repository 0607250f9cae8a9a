import type { ReplyOf, RequestOf } from '../../messages/table.ts';
import type { ChangeNotice, UiMessages, UiReply } from '../../messages/ui.ts';
import { runtime } from './runtime.ts';

/** The worker was stopped before it replied, so the message may or may not have taken effect. */
export class WorkerStopped extends Error {
  constructor() {
    super('Plainsign was interrupted. Check whether that worked, then try again.');
  }
}

/** Rejects with an `Error` whose message is fit to show. */
export async function callWorker<Name extends keyof UiMessages>(
  type: Name,
  request: RequestOf<UiMessages[Name]>,
): Promise<ReplyOf<UiMessages[Name]>> {
  // While the extension is reloaded, this throws rather than rejects.
  const send = async (): Promise<unknown> => runtime.sendMessage({ type, request });
  const reply = (await send().catch(() => undefined)) as UiReply | undefined;
  if (!reply) throw new WorkerStopped();
  if (!reply.ok) throw new Error(reply.message);
  return reply.value as ReplyOf<UiMessages[Name]>;
}

const ATTEMPTS = 8;

/** As `callWorker`, through a stopped worker. Only for messages that are safe to send twice. */
export const insist: typeof callWorker = async (type, request) => {
  for (let attempt = 1; ; attempt++) {
    try {
      return await callWorker(type, request);
    } catch (error) {
      if (!(error instanceof WorkerStopped) || attempt === ATTEMPTS) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50 * attempt));
    }
  }
};

/** Calls back when the wallet or the queue has changed. Returns the way to stop. */
export function onWorkerChange(callback: () => void): () => void {
  const listener = (message: unknown): undefined => {
    if ((message as Partial<ChangeNotice> | null)?.type === 'changed') callback();
  };
  runtime.onMessage.addListener(listener);
  return () => runtime.onMessage.removeListener(listener);
}

export function openWalletTab(): Promise<void> {
  return runtime.openOptionsPage();
}
