import { test as base, expect } from '@playwright/test';
import { startSampleNode } from '../../../src/demo/node/index.ts';
import { sampleSettings } from '../../../src/demo/sample-settings.ts';
import { Extension } from './extension.ts';
import { startSite } from './site.ts';

export { expect };

export const test = base.extend({
  /** The browser that the last test of this process left. After a failure, Playwright starts a new process. */
  spare: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const spare = {};
      await use(spare);
      await spare.extension?.context.close();
    },
    { scope: 'worker' },
  ],

  /** With no wallet. A test that changes the browser itself sets `isSpent`, and the next one gets another. */
  async extension({ spare }, use) {
    await spare.extension?.reset();
    spare.extension ??= await Extension.launch();
    const { extension } = spare;
    await use(extension);
    if (extension.isSpent) {
      spare.extension = undefined;
      await extension.context.close();
    }
    expect(extension.pageErrors.splice(0)).toEqual([]);
  },

  /** One origin for a whole process, so that a prepared wallet can be connected to it. */
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const server = await startSite();
      await use(server);
      await server.close();
    },
    { scope: 'worker' },
  ],

  async site({ server }, use) {
    await use(server);
    for (const path of Object.keys(server.pages)) delete server.pages[path];
  },

  /** A page of the site, not yet connected. */
  async dapp({ extension, site }, use) {
    const page = await extension.context.newPage();
    await page.goto(site.origin);
    await use(page);
  },

  /** An Ed25519 account, which is active, and a secp256k1 one. Both are connected to `site`. */
  async accounts({ extension, site }, use) {
    const connected = extension.prepared('connected', async () => {
      const keys = await extension.setUp('ed25519', 'secp256k1');
      const page = await extension.context.newPage();
      await page.goto(site.origin);
      await extension.connect(page);
      await page.close();
      return keys;
    });
    await use(await connected);
  },

  /** The sample node, which the wallet uses for testnet. */
  async node({ extension, accounts: _walletIsSetUp }, use) {
    const node = await startSampleNode();
    await extension.send('wallet.updateSettings', sampleSettings(node));
    await use(node);
    await node.close();
  },
});
