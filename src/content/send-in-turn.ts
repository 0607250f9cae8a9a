const MOST_AT_ONCE = 4;

const backlog: (() => void)[] = [];
let sending = 0;

/** The browser queues messages to the worker without limit, and the wallet's own would wait behind a page's flood. */
export async function sendInTurn<Reply>(send: () => Promise<Reply>): Promise<Reply> {
  if (sending < MOST_AT_ONCE) sending++;
  else await new Promise<void>((resolve) => backlog.push(resolve));
  try {
    return await send();
  } finally {
    const next = backlog.shift();
    if (next) next();
    else sending--;
  }
}
