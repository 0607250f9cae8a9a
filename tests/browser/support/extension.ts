import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { launchWithExtension, pageAt, sendFromOwnPage } from '../../../src/demo/browser/launch.ts';
import { newKey } from '../../support/keys.ts';

export const PASSWORD = 'correct horse battery staple';

/** Each kind of wallet is made once in a test process. Later tests get a copy of what it stored. */
const preparedWallets = new Map();

/** The built extension in a fresh profile, and what a test does with it. */
export class Extension {
  static async launch(profilePath?) {
    const extensionPath = fileURLToPath(new URL('../../../dist', import.meta.url));
    const { context, extensionUrl } = await launchWithExtension({
      extensionPath,
      headless: true,
      profilePath,
    });
    const extension = Object.assign(new Extension(), { context, url: extensionUrl, pageErrors: [] });
    context.on('weberror', (report) => {
      const { message, stack } = report.error();
      // The debugger reports a sandboxed worker that is ended in mid-run as having thrown nothing.
      if (stack || !report.location().url.startsWith('blob:null/')) extension.pageErrors.push(message);
    });
    return extension;
  }

  /** The wallet's tab, which opens by itself on install. */
  async walletPage() {
    this.tab ??= await pageAt(this.context, `${this.url}wallet.html`);
    return this.tab;
  }

  /** A message from the wallet's own page. Rejects with the worker's error. */
  async send(type, request?) {
    return sendFromOwnPage(await this.walletPage(), type, request);
  }

  /** An unlocked wallet with a key on each curve given, the first one active, and no look-ups. */
  async setUp(...curves) {
    const page = await this.walletPage();
    const prepared = preparedWallets.get(curves.join());
    if (!prepared) {
      const keys = await this.setUpAfresh(...curves);
      const stored = await page.evaluate(() =>
        Promise.all(['local', 'session'].map((area) => chrome.storage[area].get(null))),
      );
      preparedWallets.set(curves.join(), { keys, stored });
      return [...keys];
    }
    await page.evaluate(async ([local, { vaultKey }]) => {
      await Promise.all([chrome.storage.local.set(local), chrome.storage.session.set({ vaultKey })]);
    }, prepared.stored);
    await this.stopWorker();
    // The page reads the wallet again when it gains focus.
    await page.evaluate(() => dispatchEvent(new Event('focus')));
    return [...prepared.keys];
  }

  /** As `setUp`, through the worker, with keys that no other test has. */
  async setUpAfresh(...curves) {
    const keys = (curves.length > 0 ? curves : ['ed25519']).map((curve) => newKey(curve));
    await this.send('wallet.setUp', { password: PASSWORD, secret: { kind: 'key', text: keys[0].pem } });
    for (const { pem } of keys.slice(1)) await this.send('wallet.importKey', { text: pem });
    await this.send('wallet.setActive', { publicKey: keys[0].publicKey });
    await this.send('wallet.updateSettings', { lookups: 'nothing' });
    return keys.map(({ publicKey }) => publicKey);
  }

  /** Puts the extension back as it was on install, which is far cheaper than a new browser. */
  async reset() {
    const earlier = this.context.pages();
    this.tab = await this.context.newPage();
    await this.tab.goto(`${this.url}wallet.html`);
    await Promise.all(earlier.map((page) => page.close()));
    // A running worker would write after the storage is cleared, and a woken one may have read it before.
    await this.send('wallet.lock');
    await this.stopWorker();
    await this.tab.evaluate(() => {
      const { storage, alarms, scripting } = chrome;
      return Promise.all([
        storage.local.clear(),
        storage.session.clear(),
        alarms.clearAll(),
        scripting.unregisterContentScripts(),
      ]);
    });
    await this.send('wallet.notices');
    await this.stopWorker();
    await this.tab.evaluate(() => dispatchEvent(new Event('focus')));
    await this.tab.getByRole('link', { name: 'Create a new wallet' }).waitFor({ timeout: 10_000 });
  }

  approvalWindows() {
    return this.context.pages().filter((page) => page.url().startsWith(`${this.url}approval.html`));
  }

  /** The approval window, once it has drawn a request. */
  async approval() {
    const page = await pageAt(this.context, `${this.url}approval.html`);
    await page.locator('h1').waitFor();
    return page;
  }

  /** Presses the button that ends the last waiting request, and waits for the window to close. */
  async finish(button) {
    const page = await this.approval();
    await Promise.all([page.waitForEvent('close'), press(page, button)]);
  }

  /** Connects every account to the page's origin, with the message that the prompt's button sends. */
  async connect(page) {
    const connected = page.evaluate(() => CasperWalletProvider().requestConnection());
    const prompt = await this.approval();
    const id = await prompt.locator('.frame').getAttribute('data-request');
    const accounts = (await this.send('wallet.state')).accounts.map(({ publicKey }) => publicKey);
    await Promise.all([prompt.waitForEvent('close'), this.send('approval.connect', { id, accounts })]);
    expect(await connected).toBe(true);
  }

  /** Stops the worker as the browser does when it idles. The next event starts a new one. */
  async stopWorker() {
    const devtools = await this.context.newCDPSession(await this.walletPage());
    const stopped = new Promise((resolve) =>
      devtools.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
        if (versions.some(({ runningStatus }) => runningStatus === 'stopped')) resolve();
      }),
    );
    await devtools.send('ServiceWorker.enable');
    await devtools.send('ServiceWorker.stopAllWorkers');
    await stopped;
    await devtools.detach();
  }
}

/** A button that may close its own window before the click is reported as done. */
export async function press(page, name) {
  await page
    .getByRole('button', { name, exact: true })
    .click()
    .catch((error) => {
      if (!/closed/.test(error.message)) throw error;
    });
}
