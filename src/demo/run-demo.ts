import { resolve } from 'node:path';
import { generateMnemonic } from '@scure/bip39';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import type { Page } from 'playwright-core';
import type { UnlockedWallet } from '../model/wallet.ts';
import { type Launched, launchWithExtension, pageAt, sendFromOwnPage } from './browser/launch.ts';
import { startDappServer } from './dapp-server.ts';
import { plugInSampleLedger } from './ledger/panel.ts';
import { type SampleNode, startSampleNode } from './node/index.ts';
import { sampleSettings } from './sample-settings.ts';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from './world.ts';

interface DemoOptions {
  extensionPath: string;
  dappScriptPath: string;
  /** Given for a headless run. */
  screenshotPath?: string;
}

const PASSWORD = 'plainsign demo';

const { kelp, pearl, boats, exchange, market } = SAMPLE_CONTRACTS;
/** Tokens and spenders. Every account on the sample node has granted these. */
const SAMPLE_GRANTS = [
  [kelp, exchange],
  [pearl, exchange],
  [boats, market],
] as const;

/** Through the wallet's own page, with the messages that its set-up sends: the extension knows nothing of a demo. */
async function setUpWallet({ context, extensionUrl }: Launched, node: SampleNode): Promise<void> {
  const page = await pageAt(context, `${extensionUrl}wallet.html`);
  await sendFromOwnPage(page, 'wallet.setUp', {
    password: PASSWORD,
    secret: { kind: 'phrase', phrase: generateMnemonic(wordlist, 256) },
  });
  await sendFromOwnPage(page, 'wallet.updateSettings', sampleSettings(node));
  const { activeKey: publicKey } = (await sendFromOwnPage(page, 'wallet.state')) as UnlockedWallet;
  node.adopt(publicKey);
  for (const [{ packageHash: token }, { packageHash: spender }] of SAMPLE_GRANTS)
    await sendFromOwnPage(page, 'permissions.check', {
      publicKey,
      chainName: SAMPLE_CHAIN,
      token,
      spender,
      id: '',
    });
  await page.reload();
}

/** The press closes the window, which can cut short the report of the click. */
async function pressLast(window: Page, name: string): Promise<void> {
  const closed = window.waitForEvent('close');
  await Promise.race([
    closed,
    window
      .getByRole('button', { name, exact: true })
      .click()
      .catch(() => closed),
  ]);
  await closed;
}

async function driveOneSignature(
  { context, extensionUrl }: Launched,
  dapp: Page,
  screenshotPath: string,
): Promise<void> {
  await dapp.locator('[data-sample="transfer"]').click();
  await pressLast(await pageAt(context, `${extensionUrl}approval.html`), 'Connect');

  const window = await pageAt(context, `${extensionUrl}approval.html`);
  await window.setViewportSize({ width: 400, height: 640 });
  await window.locator('footer button:enabled', { hasText: 'Sign' }).waitFor();
  console.log(`On screen:  ${await window.locator('h1').innerText()}`);
  await window.screenshot({ path: screenshotPath });
  await pressLast(window, 'Sign');

  const outcome = dapp.locator('[data-outcome]').first();
  console.log(`The dApp:   ${(await outcome.innerText()).replace(/\n+/g, '\n            ')}`);
  console.log(`Screenshot: ${resolve(screenshotPath)}`);
  if ((await outcome.getAttribute('data-outcome')) !== 'good')
    throw new Error('The signature did not verify.');
}

export async function runDemo({ extensionPath, dappScriptPath, screenshotPath }: DemoOptions): Promise<void> {
  const [node, server] = await Promise.all([startSampleNode(), startDappServer(dappScriptPath)]);
  let browser: Launched | undefined;
  try {
    browser = await launchWithExtension({ extensionPath, headless: screenshotPath !== undefined });
    const dapp =
      browser.context.pages().find((page) => page.url() === 'about:blank') ??
      (await browser.context.newPage());
    await plugInSampleLedger(browser.context);
    await setUpWallet(browser, node);
    await dapp.goto(server.origin);
    await dapp.bringToFront();
    if (screenshotPath !== undefined) return await driveOneSignature(browser, dapp, screenshotPath);
    console.log(
      `Sample dApp: ${server.origin}\nSample node: ${node.nodeUrl}\nThe demo wallet's password: ${PASSWORD}`,
    );
    console.log(
      'The profile and its wallet are thrown away when you close the browser. Never send funds to it.',
    );
    console.log(
      'To try a Ledger, choose Add account, then Connect a Ledger: the demo has a stand-in for one.',
    );
    console.log('To take a permission back, open the wallet’s Permissions page and choose Revoke.');
    await browser.context.waitForEvent('close', { timeout: 0 });
  } finally {
    await Promise.all([browser?.context.close(), node.close(), server.close()]);
  }
}
