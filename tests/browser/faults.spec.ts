// `npm run test:faults` runs this with 500 requests. FAULT_SEED picks another sequence of faults.
import { setTimeout as sleep } from 'node:timers/promises';
import { signsHash } from '../support/keys.ts';
import { transfer } from './support/dapp.ts';
import { PASSWORD } from './support/extension.ts';
import { expect, test } from './support/fixtures.ts';

const SEED = Number(process.env.FAULT_SEED ?? 1);
const HOSTS = ['127.0.0.1', 'localhost', 'a.test', 'b.test'];

function seededRandom(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

/** In the page. Answers are counted where they leave the bridge, since a promise would hide a second one. */
function ask([json, key]) {
  window.calls ??= [];
  const call = { hash: json.hash, key, answers: 0 };
  addEventListener('plainsign:to-bridge', ({ detail }) => (call.id = JSON.parse(detail).id), { once: true });
  addEventListener('plainsign:to-page', ({ detail }) => (call.answers += JSON.parse(detail).id === call.id));
  calls.push(call);
  CasperWalletProvider()
    .sign(JSON.stringify(json), key)
    .then(
      ({ signatureHex }) => (call.result = signatureHex ?? 'cancelled'),
      ({ code }) => (call.result = code),
    );
}

/** In the window. Gives the hash on screen once Sign is armed, and presses Sign if that is the hash given. */
function shownHash(toSign) {
  [...document.querySelectorAll('main .button')]
    .find(({ textContent }) => textContent === 'Open the next request')
    ?.click();
  const button = document.querySelector('footer .primary');
  [...document.querySelectorAll('.fold[aria-expanded=false]')]
    .find(({ textContent }) => textContent === 'Details')
    ?.click();
  const hashRow = [...document.querySelectorAll('.row')].find((row) => row.firstChild.textContent === 'Hash');
  if (!hashRow || button.disabled) return false;
  const hash = hashRow.querySelector('button').textContent;
  if (hash === toSign) button.click();
  return hash;
}

async function faultRun({ extension, site }, total) {
  const random = seededRandom(SEED);
  const keys = await extension.setUp('ed25519', 'secp256k1');
  const tabs = [];
  async function openTab(index) {
    tabs[index] = await extension.context.newPage();
    await tabs[index].goto(site.originAt(HOSTS[index]));
  }
  for (const index of HOSTS.keys()) {
    await openTab(index);
    await extension.connect(tabs[index]);
  }

  const left = [];
  const pressedSign = new Set();
  const faults = {};
  let sent = 0;
  const callsOf = (tab) => tab.evaluate(() => window.calls ?? []);
  const waiting = async () =>
    (await Promise.all(tabs.map(callsOf))).flat().filter(({ result }) => !result).length;
  // The window may close at any moment, which is the point of the run.
  const inWindow = (action) =>
    extension.approvalWindows().map((window) => action(window).catch(() => undefined))[0];
  const pressIfShown = (name) =>
    inWindow((window) => window.getByRole('button', { name, exact: true }).click({ timeout: 1500 }));
  const retried = async (type, request) =>
    expect(() => extension.send(type, request)).toPass({ timeout: 90_000 });

  async function askSome() {
    for (let count = 1 + random(3); count > 0 && sent < total; count--) {
      const key = keys[random(2)];
      const tab = tabs[random(tabs.length)];
      // As a user would: a page that asks by itself is held back after so many refusals.
      await tab.mouse.click(1, 1);
      await tab.evaluate(ask, [transfer(key, ++sent), key]);
    }
  }
  const sign = () =>
    inWindow(async (window) => {
      // Noted before the press, because the press may close the window before it can report.
      const hash = await (
        await window.waitForFunction(shownHash, null, { timeout: 4000, polling: 20 })
      ).jsonValue();
      pressedSign.add(hash);
      await window.evaluate(shownHash, hash);
    });
  async function leave(how) {
    const index = random(tabs.length);
    left.push(...(await callsOf(tabs[index])));
    await (how === 'navigate'
      ? tabs[index].goto(`${site.originAt(HOSTS[index])}/${sent}`)
      : tabs[index].close().then(() => openTab(index)));
  }
  async function lock() {
    await retried('wallet.lock');
    await askSome();
    await retried('wallet.unlock', { password: PASSWORD });
  }
  const steps = Object.entries({
    ask: [8, askSome],
    sign: [11, sign],
    cancel: [3, () => pressIfShown('Cancel')],
    rejectAll: [1, () => pressIfShown('Reject all')],
    closeWindow: [1, () => inWindow((window) => window.close())],
    navigate: [1, () => leave('navigate')],
    closeTab: [1, () => leave('close')],
    lock: [1, lock],
  }).flatMap(([name, [weight, step]]) => Array(weight).fill([name, step]));

  while (sent < total) {
    const [name, step] = steps[random(steps.length)];
    faults[name] = (faults[name] ?? 0) + 1;
    await step();
    if (random(3) > 0) continue;
    // Soon enough to land while the worker is still busy with that step.
    await sleep(random(60));
    await extension.stopWorker();
    faults.stopWorker = (faults.stopWorker ?? 0) + 1;
  }
  await expect
    .poll(
      async () => {
        await sign();
        return waiting();
      },
      { timeout: 150_000, intervals: [50] },
    )
    .toBe(0);
  await extension.stopWorker();
  await retried('wallet.state');

  const present = (await Promise.all(tabs.map(callsOf))).flat();
  const all = [...left, ...present];
  const signed = all.filter(({ result }) => result?.length === 128);
  expect(all).toHaveLength(total);
  expect(present.filter(({ answers }) => answers !== 1)).toEqual([]);
  expect(left.filter(({ answers }) => answers > 1)).toEqual([]);
  expect(
    all.filter(
      ({ result = 'cancelled' }) => result.length < 128 && result !== 'cancelled' && result !== 'too-large',
    ),
  ).toEqual([]);
  expect(
    signed.filter(({ key, hash, result }) => !pressedSign.has(hash) || !signsHash(key, hash, result)),
  ).toEqual([]);
  expect(signed.length).toBeGreaterThan(total / 10);
  await expect.poll(() => extension.approvalWindows().length).toBe(0);
  const withdrawn = left.filter(({ result }) => !result).length;
  console.log(
    `Seed ${SEED}: ${total} requests, ${signed.length} signed, ${withdrawn} left unanswered by a page that went.`,
    faults,
  );
}

for (const [total, tag] of [
  [20, ''],
  [500, ' @long'],
]) {
  test(`${total} requests get one answer each through stops, locks, closes and navigations${tag}`, async ({
    extension,
    site,
  }) => {
    test.setTimeout(total * 8000);
    await faultRun({ extension, site }, total);
  });
}
