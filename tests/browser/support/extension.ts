import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { launchWithExtension, pageAt, sendFromOwnPage } from '../../../src/demo/browser/launch.ts';
import { newKey } from '../../support/keys.ts';

export const PASSWORD = 'correct horse battery staple';

/** A page of the extension that runs no script, and so costs nothing and never wakes the worker. */
const BLANK_PAGE = 'icons/32.png';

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
    // The wallet's tab opens by itself on install.
    extension.tab = await pageAt(context, `${extensionUrl}wallet.html`);
    return extension;
  }

  /** The wallet's page, in the tab that `send` uses. */
  async walletPage() {
    if (this.tab.url().endsWith(BLANK_PAGE)) await this.tab.goto(`${this.url}wallet.html`);
    return this.tab;
  }

  /** A message from one of the extension's own pages. Rejects with the worker's error. */
  send(type, request?) {
    return sendFromOwnPage(this.tab, type, request);
  }

  /** An unlocked wallet with a key on each curve given, the first one active, and no look-ups. */
  setUp(...curves) {
    return this.prepared(curves.join(), () => this.setUpAfresh(...curves));
  }

  /** Runs `prepare` once in a test process. Later tests get its keys, and a copy of what it stored. */
  async prepared(name, prepare) {
    const prepared = preparedWallets.get(name);
    if (!prepared) {
      const keys = await prepare();
      const stored = await this.tab.evaluate(() =>
        Promise.all(['local', 'session'].map((area) => chrome.storage[area].get(null))),
      );
      preparedWallets.set(name, { keys, stored });
      return [...keys];
    }
    await this.tab.evaluate(async ([local, { vaultKey }]) => {
      await Promise.all([chrome.storage.local.set(local), chrome.storage.session.set({ vaultKey })]);
    }, prepared.stored);
    await this.stopWorker();
    // The wallet's page reads the wallet again when it gains focus.
    await this.tab.evaluate(() => dispatchEvent(new Event('focus')));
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
    if (this.tab.isClosed() || !this.tab.url().endsWith(BLANK_PAGE)) {
      this.tab = await this.context.newPage();
      await this.tab.goto(this.url + BLANK_PAGE);
    }
    const others = this.context.pages().filter((page) => page !== this.tab);
    await Promise.all(others.map((page) => page.close()));
    await this.send('wallet.lock');
    // Twice, since word of a closed tab may come late, and wake a worker that writes after the clearing.
    for (let round = 0; round < 2; round++) {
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
    }
    expect(await this.send('wallet.state')).toEqual({ status: 'empty' });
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
    // One that is stopped while it installs never starts again.
    await this.tab.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
    const devtools = await this.context.newCDPSession(this.tab);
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
