import { dangerTick, trustTick } from '../../../src/model/ticks.ts';
import { cl, deploy, session } from '../../support/requests.ts';

/** A point of the curve, since a node fails a transfer to any other key. */
export const RECIPIENT = `01${'5e'.repeat(15)}00${'5e'.repeat(16)}`;

/**
 * Calls `casperlabsHelper.<method>` or `CasperWalletProvider().<method>` in the page. Resolves to `{ value }` or
 * `{ error }`, or to `{ gone: true }` if the page goes first.
 */
export function callApi(page, api, method, ...args) {
  const inPage = ([api, method, args]) =>
    (api === 'helper' ? casperlabsHelper : CasperWalletProvider())[method](...args).then(
      (value) => ({ value }),
      (error) => ({ error: { message: error.message, code: error.code } }),
    );
  return page.evaluate(inPage, [api, method, args]).catch(() => ({ gone: true }));
}

export const helper = (page, method, ...args) => callApi(page, 'helper', method, ...args);
export const provider = (page, method, ...args) => callApi(page, 'provider', method, ...args);

/** Options that make a request current and paid by the account. */
export const paidBy = (account, more = {}) => ({ account, timestamp: Date.now(), ...more });

/** A transfer of so many whole CSPR. */
export function transfer(account, cspr = 250, options = {}) {
  const args = {
    amount: cl.u512(BigInt(cspr) * 10n ** 9n),
    target: cl.publicKey(RECIPIENT),
    id: cl.none('U64'),
  };
  return deploy(session.transfer(args), paidBy(account, options));
}

/** The value cell of the row with that label. */
export const row = (window, label) =>
  window
    .locator('.row')
    .filter({ has: window.locator('dt').getByText(label, { exact: true }) })
    .locator('dd')
    .first();

/** The hash of the request on screen, which is under Details. */
export async function hashShown(window) {
  const details = window.getByRole('button', { name: 'Details' });
  if ((await details.getAttribute('aria-expanded')) === 'false') await details.click();
  return row(window, 'Hash').locator('.identifier-text').textContent();
}

export const signButton = (window) =>
  window.locator('footer').getByRole('button', { name: 'Sign', exact: true });

const EVENTS = [
  ...[
    'initialState',
    'tabUpdated',
    'connected',
    'disconnected',
    'activeKeyChanged',
    'locked',
    'unlocked',
  ].map((name) => `signer:${name}`),
  ...['tabChanged', 'connected', 'disconnected', 'activeKeyChanged', 'locked', 'unlocked'].map(
    (name) => `casper-wallet:${name}`,
  ),
];

/** From now on, and after each load, the page keeps every wallet event. Returns a reader of one kind's details. */
export async function recordEvents(page) {
  const record = (names) => {
    window.heard = [];
    for (const name of names) addEventListener(name, ({ type, detail }) => heard.push({ type, detail }));
  };
  await page.addInitScript(record, EVENTS);
  await page.evaluate(record, EVENTS);
  return async (type) =>
    (await page.evaluate(() => heard))
      .filter((event) => !type || event.type === type)
      .map(({ detail }) => detail);
}

/** Every tick that the request on screen takes, as the window would send it. */
export async function ticksDue(extension, window) {
  const { review } = (
    await extension.send('approval.view', { windowToken: new URL(window.url()).hash.slice(1) })
  ).screen;
  return [
    ...review.risks.filter(({ severity }) => severity === 'danger').map(dangerTick),
    trustTick(review) ?? [],
  ].flat();
}

export const trustBox = (window) => window.getByRole('checkbox', { name: /^I trust/ });

/** Gives a function that cancels the request on screen, asks for another as a user would, and gives its window. */
export function requestShower(extension, dapp, key) {
  let answer = Promise.resolve();
  return async (json) => {
    // A cancel spends the page's click, and without one the next request would be held back.
    if (extension.approvalWindows().length > 0) await Promise.all([extension.finish('Cancel'), answer]);
    await dapp.mouse.click(1, 1);
    answer = helper(dapp, 'sign', json, key);
    return extension.approval();
  };
}
