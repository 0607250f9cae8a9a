import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { PASSWORD } from './extension.ts';
import { checkScreen } from './screens.ts';

export const PHRASE = `${'abandon '.repeat(11)}about`;

/** The wallet's page as its user sees it. Every control is reached with Tab and worked with keys. */
export class WalletPages {
  static async of(extension, page?) {
    return Object.assign(new WalletPages(), { extension, page: page ?? (await extension.walletPage()) });
  }

  static async withPhrase(extension) {
    await extension.send('wallet.setUp', { password: PASSWORD, secret: { kind: 'phrase', phrase: PHRASE } });
    await extension.send('wallet.updateSettings', { lookups: 'nothing' });
    const ui = await WalletPages.of(extension);
    await ui.at('Accounts');
    return ui;
  }

  /** The wallet that the tests prepare once, which has one imported key. */
  static async prepared(extension) {
    await extension.setUp();
    const ui = await WalletPages.of(extension);
    await ui.at('Accounts');
    return ui;
  }

  state() {
    return this.extension.send('wallet.state');
  }

  /** Goes backwards to a control that comes before the focus, as a user would. */
  async tabTo(control) {
    for (let presses = 0; presses < 60; presses++) {
      const key = await control.evaluate((wanted) => {
        if (wanted === document.activeElement) return undefined;
        const isBefore =
          document.activeElement.compareDocumentPosition(wanted) & Node.DOCUMENT_POSITION_PRECEDING;
        return isBefore ? 'Shift+Tab' : 'Tab';
      });
      if (!key) return;
      await this.page.keyboard.press(key);
    }
    throw new Error(`Tab does not reach ${control}`);
  }

  async press(name, role = 'button', key = 'Enter') {
    await this.tabTo(this.page.getByRole(role, { name }));
    await this.page.keyboard.press(key);
  }

  follow(name) {
    return this.press(name, 'link');
  }

  async type(label, text) {
    await this.tabTo(this.page.getByLabel(label, { exact: true }));
    await this.page.keyboard.press('ControlOrMeta+a');
    await (text ? this.page.keyboard.insertText(text) : this.page.keyboard.press('Delete'));
  }

  /** Types into each field, then presses Enter in the last. */
  async submit(fields) {
    for (const [label, text] of Object.entries(fields)) await this.type(label, text);
    await this.page.keyboard.press('Enter');
  }

  choosePassword(password = PASSWORD) {
    return this.submit({ 'New password': password, 'Repeat the password': password });
  }

  chooseFile(label, name, content) {
    const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
    return this.page.getByLabel(label, { exact: true }).setInputFiles(file);
  }

  async download(start) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), start()]);
    return readFileSync(await download.path(), 'utf8');
  }

  /** Waits for a screen, and holds that focus has moved into it. With a name, checks it as every screen is. */
  async at(title, name?) {
    await expect(this.page.getByRole('heading', { level: 1 })).toHaveText(title);
    await expect(this.page.locator('main :focus')).toHaveCount(1);
    if (name) await this.check(name);
  }

  check(name) {
    return checkScreen(this.page, `wallet-${name}`, { width: 360, height: 600 });
  }

  alerts(text) {
    return expect(this.page.getByRole('alert')).toContainText(text);
  }

  phraseShown() {
    return this.page.getByRole('list', { name: 'Recovery phrase' }).getByRole('listitem').allTextContents();
  }

  stored() {
    return this.page.evaluate(() => chrome.storage.local.get(null));
  }

  async store(items) {
    await this.page.evaluate((added) => chrome.storage.local.set(added), items);
    await this.page.reload();
  }
}
