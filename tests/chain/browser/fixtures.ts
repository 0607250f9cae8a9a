import { helper, row, signButton } from '../../browser/support/dapp.ts';
import { PASSWORD } from '../../browser/support/extension.ts';
import { test as base, expect } from '../../browser/support/fixtures.ts';
import { Chain } from '../support/chain.ts';
import { Terminal } from '../support/client.ts';

export { expect };

export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async chain({}, use) {
    await use(await Chain.connect());
  },

  // biome-ignore lint/correctness/noEmptyPattern: as above
  async terminal({}, use) {
    const terminal = new Terminal();
    await use(terminal);
    terminal.close();
  },
});

/** A wallet that holds these key files and asks the local node. */
export async function setUpWallet(extension, chain, first, ...others) {
  extension.context.setDefaultTimeout(30_000);
  await extension.send('wallet.setUp', { password: PASSWORD, secret: { kind: 'key', text: first.pem } });
  for (const { pem } of others) await extension.send('wallet.importKey', { text: pem });
  await extension.send('wallet.updateSettings', {
    networks: [{ chainName: chain.name, label: 'Local', nodeUrl: chain.url }],
    selectedChain: chain.name,
    lookups: 'node-only',
  });
}

/** Code that could take the account, such as an upgradeable package's, needs a tick. A danger's box is left alone. */
async function trustIfAsked(window) {
  const box = window.getByRole('region', { name: 'At worst' }).getByRole('checkbox');
  await expect(async () => {
    if (await box.isVisible()) await box.check();
    await expect(signButton(window)).toBeEnabled({ timeout: 2000 });
  }).toPass({ timeout: 30_000 });
}

/** The page asks, `look` reads the window, and the user signs. Gives the signed request and what `look` gave. */
export async function signFromPage({ extension, dapp }, request, { publicKey }, look) {
  const answer = helper(dapp, 'sign', request.header ? { deploy: request } : request, publicKey);
  const window = await extension.approval();
  const shown = await look(window);
  await trustIfAsked(window);
  await extension.finish('Sign');
  const { value, error } = await answer;
  expect(error).toBeUndefined();
  return { signed: value.deploy ?? value, shown };
}

/** The whole of an identifier that a row shortens. */
export const identifierIn = (window, label) =>
  row(window, label).locator('[title]').first().getAttribute('title');
