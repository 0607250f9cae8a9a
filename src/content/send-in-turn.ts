let last: Promise<unknown> = Promise.resolve();

/**
 * One at a time. The browser queues messages to the worker without limit, so the wallet's own would wait behind a
 * page's flood, and it does not promise their order.
 */
export function sendInTurn<Reply>(send: () => Promise<Reply>): Promise<Reply> {
  const reply = last.then(send);
  last = reply;
  return reply;
}
