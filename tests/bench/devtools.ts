import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ensureChromium } from '../../src/demo/browser/find-browser.ts';
import { LOOPBACK_ONLY } from '../../src/demo/browser/launch.ts';

// Playwright pauses each new window to attach to it, which would add the same delay to both sides and flatter the
// ratio. This attaches only when asked.

export function launchBare(extensionPaths, moreFlags = []) {
  const profile = mkdtempSync(join(tmpdir(), 'plainsign-bench-'));
  const flags = [
    ...[
      '--headless',
      '--disable-gpu',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
    ...[
      '--remote-debugging-pipe',
      '--screen-info={1920x1080}',
      `--user-data-dir=${profile}`,
      `--load-extension=${extensionPaths}`,
    ],
    ...LOOPBACK_ONLY,
    ...moreFlags,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const browser = spawn(ensureChromium(), [...flags, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  const replies = [];
  let unread = '';
  browser.stdio[4].setEncoding('utf8').on('data', (chunk) => {
    const packets = (unread + chunk).split('\0');
    unread = packets.pop();
    for (const message of packets.map((packet) => JSON.parse(packet))) replies[message.id]?.(message);
  });

  async function send(method, params, sessionId?) {
    const { error, result } = await new Promise((resolve) => {
      browser.stdio[3].write(
        `${JSON.stringify({ id: replies.push(resolve) - 1, method, params, sessionId })}\0`,
      );
    });
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  /** The page whose address holds this text, as soon as there is one. */
  async function attach(urlPart) {
    for (let tries = 0; tries < 300; tries++, await sleep(100)) {
      const target = (await send('Target.getTargets', {})).targetInfos.find(
        ({ type, url }) => type === 'page' && url.includes(urlPart),
      );
      if (!target) continue;
      const { targetId } = target;
      const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
      return {
        send: (method, params = {}) => send(method, params, sessionId),
        close: () => send('Target.closeTarget', { targetId }),
        async run(action, ...args) {
          const expression = `(${action})(...${JSON.stringify(args)})`;
          const { result, exceptionDetails } = await send(
            'Runtime.evaluate',
            { expression, awaitPromise: true, returnByValue: true },
            sessionId,
          );
          if (exceptionDetails) throw new Error(result.description);
          return result.value;
        },
      };
    }
    throw new Error(`No page opened at ${urlPart}.`);
  }

  async function close() {
    send('Browser.close', {});
    await once(browser, 'exit');
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }

  return { send, attach, close };
}
