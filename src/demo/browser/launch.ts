import { type BrowserContext, chromium, type Page } from 'playwright-core';
import { ensureChromium } from './find-browser.ts';

export interface LaunchOptions {
  extensionPath: string;
  headless: boolean;
  /** A throwaway profile unless given. */
  profilePath?: string;
}

export interface Launched {
  context: BrowserContext;
  /** `chrome-extension://…/` */
  extensionUrl: string;
}

/** `*.test` leads to loopback, for pages that need a name of their own. No other host can be reached. */
export const LOOPBACK_ONLY: string[] = [
  '--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  '--no-proxy-server',
  '--disable-quic',
];

export async function launchWithExtension({
  extensionPath,
  headless,
  profilePath = '',
}: LaunchOptions): Promise<Launched> {
  // Playwright attaches to the approval window as it runs. If the first request that it sees is the sandbox's, it takes
  // that for the window's own navigation, and each later step waits for it forever.
  process.env.PLAYWRIGHT_SKIP_NAVIGATION_CHECK = '1';
  // Nothing watches the worker's requests, and reporting each one is slow.
  process.env.PLAYWRIGHT_DISABLE_SERVICE_WORKER_NETWORK = '1';
  const context = await chromium.launchPersistentContext(profilePath, {
    executablePath: ensureChromium(),
    headless,
    viewport: null,
    colorScheme: null,
    ignoreDefaultArgs: ['--disable-extensions', '--disable-back-forward-cache'],
    args: [
      `--load-extension=${extensionPath}`,
      ...LOOPBACK_ONLY,
      '--window-size=1280,900',
      // Or a bar across the window warns of the flags that keep this browser on loopback.
      '--test-type',
      ...(headless ? ['--screen-info={1920x1080}', '--disable-gpu', '--disable-software-rasterizer'] : []),
    ],
  });
  try {
    const worker =
      context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker', { timeout: 30_000 }));
    return { context, extensionUrl: worker.url().replace(/[^/]*$/, '') };
  } catch {
    await context.close();
    throw new Error(
      'The browser did not load the extension. Branded Chrome cannot: set CHROME_PATH to Chromium or Chrome for Testing.',
    );
  }
}

/** The open page whose address starts so, as soon as there is one. */
export async function pageAt(context: BrowserContext, urlStart: string): Promise<Page> {
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; ) {
    const page = context.pages().findLast((candidate) => candidate.url().startsWith(urlStart));
    if (page) return page;
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
  throw new Error(`No page opened at ${urlStart}.`);
}

interface ExtensionGlobals {
  chrome: {
    runtime: { sendMessage: (message: unknown) => Promise<{ ok: boolean; value: unknown; message: string }> };
  };
}

/** Sends, from one of the extension's own pages, a message that the page itself could send. */
export async function sendFromOwnPage(page: Page, type: string, request: object = {}): Promise<unknown> {
  const reply = await page.evaluate(
    (message) => (globalThis as unknown as ExtensionGlobals).chrome.runtime.sendMessage(message),
    { type, request },
  );
  if (!reply.ok) throw new Error(reply.message);
  return reply.value;
}
