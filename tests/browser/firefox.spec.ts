import { resolve } from 'node:path';
import { GALLERY } from '../../src/demo/gallery/index.ts';
import { startSampleNode } from '../../src/demo/node/index.ts';
import { sampleSettings } from '../../src/demo/sample-settings.ts';
import { newKey, signsHash } from '../support/keys.ts';
import { transfer } from './support/dapp.ts';
import { filesHolding } from './support/disk-profile.ts';
import { PASSWORD } from './support/extension.ts';
import { ensureFirefox, launchFirefox } from './support/firefox.ts';
import { expect, test } from './support/fixtures.ts';

test('Firefox signs a deploy, says what it cannot do, and erases a replaced vault @release', async ({
  site,
}) => {
  test.slow();
  const firefoxPath = ensureFirefox();
  expect(firefoxPath, 'Install Firefox 140 or later, and set FIREFOX_PATH to its executable.').toBeTruthy();
  const firefox = await launchFirefox(firefoxPath);
  const { pem, publicKey } = newKey('secp256k1');
  const json = transfer(publicKey);
  const node = await startSampleNode();

  async function approve(headline) {
    await firefox.switchTo('approval.html');
    const shown = () =>
      !document.querySelector('footer .primary')?.disabled && document.querySelector('h1')?.textContent;
    await expect.poll(() => firefox.run(shown)).toBe(headline);
    await firefox.run(() => document.querySelector('footer .primary').click());
    await firefox.switchTo(site.origin);
    return firefox.run(() => window.answer);
  }

  try {
    const { value: firstTab } = await firefox.send('WebDriver:GetWindowHandle');
    await firefox.send('WebDriver:Navigate', { url: `${site.origin}/before` });
    await firefox.send('Addon:Install', { path: resolve('dist-firefox'), temporary: true });
    await firefox.switchTo('wallet.html');
    const send = (type, request) =>
      firefox.run((message) => browser.runtime.sendMessage(message), { type, request });
    expect(
      await send('wallet.setUp', { password: PASSWORD, secret: { kind: 'key', text: pem } }),
    ).toMatchObject({ ok: true });
    expect(
      await send('wallet.updateSettings', { ...sampleSettings(node), selectedChain: 'casper' }),
    ).toMatchObject({ ok: true });

    await firefox.send('WebDriver:SwitchToWindow', { handle: firstTab });
    await firefox.send('WebDriver:Navigate', { url: site.origin });
    await firefox.run(() => {
      window.answer = CasperWalletProvider().requestConnection();
    });
    expect(await approve('Connect to this site')).toBe(true);

    await firefox.run(
      (deploy, key) => {
        window.answer = casperlabsHelper.sign({ deploy }, key);
      },
      json,
      publicKey,
    );
    const { deploy } = await approve('Send 250 CSPR to 015e…5e5e');
    expect(signsHash(publicKey, json.hash, deploy.approvals[0].signature.slice(2))).toBe(true);

    await firefox.run(
      (swap) => void casperlabsHelper.sign(swap),
      GALLERY.find(({ id }) => id === 'swap').build(publicKey).json,
    );
    await firefox.switchTo('approval.html');
    await expect
      .poll(() => firefox.run(() => document.querySelector('.outcome')?.textContent))
      .toContain('The Firefox build does not run');
    await firefox.switchTo('wallet.html');
    await firefox.run(() => location.assign('#connect-ledger'));
    await expect.poll(() => firefox.run(() => document.body.textContent)).toContain('it has no WebHID');
    const stored = () =>
      firefox.run(() => browser.storage.local.get(['vault', 'history']).then(Object.values));
    // A vault that has grown leaves pieces all over the file, where a small one is soon written over by chance.
    const replaced = [];
    for (let count = 0; count < 40; count++) {
      await send('wallet.nameAddress', { address: `${count + 10}`.repeat(32), name: `Name ${count}` });
      replaced.push(...(await stored()));
    }
    expect(filesHolding(firefox.profile, replaced)).not.toEqual([]);
    await send('wallet.changePassword', { password: PASSWORD, newPassword: 'a brand new password' });
    await expect.poll(() => filesHolding(firefox.profile, replaced)).toEqual([]);
  } finally {
    await Promise.all([firefox.close(), node.close()]);
  }
});
