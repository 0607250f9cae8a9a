import { test as base, expect } from '@playwright/test';
import { startSampleNode } from '../../../src/demo/node/index.ts';
import { sampleSettings } from '../../../src/demo/sample-settings.ts';
import { Extension } from './extension.ts';
import { startSite } from './site.ts';

export { expect };

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async extension({}, use) {
    const extension = await Extension.launch();
    await extension.walletPage();
    await use(extension);
    await extension.context.close();
    expect(extension.pageErrors).toEqual([]);
  },

  // biome-ignore lint/correctness/noEmptyPattern: as above
  async site({}, use) {
    const site = await startSite();
    await use(site);
    await site.close();
  },

  /** A page of the site, not yet connected. */
  async dapp({ extension, site }, use) {
    const page = await extension.context.newPage();
    await page.goto(site.origin);
    await use(page);
  },

  /** An Ed25519 account, which is active, and a secp256k1 one. Both are connected to `dapp`. */
  async accounts({ extension, dapp }, use) {
    const keys = await extension.setUp('ed25519', 'secp256k1');
    await extension.connect(dapp);
    await use(keys);
  },

  /** The sample node, which the wallet uses for testnet. */
  async node({ extension, accounts: _walletIsSetUp }, use) {
    const node = await startSampleNode();
    await extension.send('wallet.updateSettings', sampleSettings(node));
    await use(node);
    await node.close();
  },
});
