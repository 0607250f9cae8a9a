import { startDappServer } from '../../src/demo/dapp-server.ts';
import { GALLERY } from '../../src/demo/gallery/index.ts';
import { RECIPIENT, signButton, transfer } from './support/dapp.ts';
import { press } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';
import { checkScreen } from './support/screens.ts';

const PARTS = 3;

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

const KIND_TABLE = ['Type', 'Contract', 'Contract Package', 'Contract Version'];

/** What a person who never scrolls must see at 400 x 640. */
async function checkFirstView(window, id) {
  const isTransaction = GALLERY.find((sample) => sample.id === id).build(RECIPIENT).method === 'sign';
  const worstRisk = window.locator('[data-risk]').first();
  const due = ['.asker-name', 'h1', '.signer', ...(isTransaction ? ['.asker .badge', '.fee'] : [])].map(
    (part) => window.locator(part),
  );
  if ((await worstRisk.count()) > 0) due.push(worstRisk);
  if (isTransaction && (await window.locator('[data-risk] .notice').count()) === 0) {
    due.push(window.locator('.outcome'), ...(await window.getByRole('region', { name: 'At worst' }).all()));
    const table = window.getByRole('region', { name: 'Request' });
    for (const label of KIND_TABLE) due.push(...(await table.getByText(label, { exact: true }).all()));
  }
  for (const part of due) await expect.soft(part, id).toBeInViewport({ ratio: 0.99, timeout: 2000 });
  const lines = await window
    .locator('h1')
    .evaluate((h1) => h1.clientHeight / Number.parseFloat(getComputedStyle(h1).lineHeight));
  expect.soft(Math.round(lines), `lines in the sentence of ${id}`).toBeLessThanOrEqual(3);
}

/** A late fact may reword a danger or disarm Sign under the pointer. A user would then tick and press again. */
function tickAndSign(window) {
  const timeout = 5000;
  return expect(async () => {
    if (window.isClosed()) return;
    for (const tick of await window.getByRole('checkbox').all()) await tick.check({ timeout });
    await Promise.all([window.waitForEvent('close', { timeout }), signButton(window).click({ timeout })]);
  }).toPass({ timeout: 40_000, intervals: [50] });
}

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
        await signButton(window).waitFor({ timeout: 30_000 });
        await checkScreen(window, `gallery-${id}`);
        await checkFirstView(window, id);
        const isHarmful = (await sample.getByText('harmful', { exact: true }).count()) > 0;
        await expect(
          window.locator('.row.danger').getByRole('button', { name: /^Name (it|this)/ }),
        ).toHaveCount(0);
        if (isHarmful)
          await expect(
            window.locator('[data-risk] :is(.danger, .warning), .at-worst.asks').first(),
            id,
          ).toBeVisible();
        else await expect.soft(window.locator('[data-risk] .danger'), id).toHaveCount(0);
        await tickAndSign(window);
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
