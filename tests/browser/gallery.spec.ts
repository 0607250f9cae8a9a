import { startDappServer } from '../../src/demo/dapp-server.ts';
import { transfer } from './support/dapp.ts';
import { press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const PARTS = 4;

const gallery = test.extend({
  async page({ extension, accounts: [key], node }, use) {
    node.adopt(key);
    const server = await startDappServer('lib/dapp.js');
    const page = await extension.context.newPage();
    await page.goto(server.origin);
    await extension.connect(page);
    await use(page);
    await server.close();
  },
});

const lastOutcome = (page) => page.locator('[data-outcome]').first();

for (let part = 0; part < PARTS; part++) {
  gallery(
    `each sample is shown, signed and verified, part ${part + 1} of ${PARTS}`,
    async ({ extension, page }) => {
      test.slow();
      await page.getByLabel(part % 2 ? 'CasperWalletProvider' : 'casperlabsHelper').check();
      const samples = (await page.locator('[data-sample]').all()).filter(
        (_, index) => index % PARTS === part,
      );
      expect(samples.length).toBeGreaterThan(5);
      for (const [index, sample] of samples.entries()) {
        const id = await sample.getAttribute('data-sample');
        await sample.click();
        const window = await extension.approval();
        await extension.send('approval.lookUp', {
          id: await window.locator('.frame').getAttribute('data-request'),
          refresh: false,
        });
        await checkScreen(window, `gallery-${id}`);
        const isHarmful = (await sample.getByText('harmful', { exact: true }).count()) > 0;
        if (isHarmful)
          await expect(window.locator('[data-risk] :is(.danger, .warning)').first(), id).toBeVisible();
        for (const tick of await window.getByRole('checkbox').all()) await tick.check();
        await extension.finish('Sign');
        await expect(page.locator('[data-outcome="good"]'), id).toHaveCount(index + 1);
      }
    },
  );
}

gallery('the sample dApp takes pasted JSON', async ({ extension, page, accounts: [key] }) => {
  await page.getByRole('textbox').fill('{"deploy": {}}');
  await press(page, 'Sign the pasted JSON');
  await expect(lastOutcome(page)).toContainText('not a Deploy');
  await page.getByRole('textbox').fill(JSON.stringify({ deploy: transfer(key) }));
  await press(page, 'Sign the pasted JSON');
  await extension.finish('Sign');
  await expect(lastOutcome(page)).toContainText('Signature verified');
  await checkScreen(page, 'sample-dapp', { width: 1200, height: 900 });
});
