// For each standard: grant, spend a part, see what is left, revoke, and see the spender fail.

import { dictionaryKey } from '../../../src/demo/node/state.ts';
import { base64Key, hashedKey } from '../../../src/demo/node/values.ts';
import { WalletPages } from '../../browser/support/wallet-pages.ts';
import { cl, session } from '../../support/requests.ts';
import { COIN, coinHeldBy, slot } from '../../unit/dry-run/odd-tokens.ts';
import { cspr } from '../support/accounts.ts';
import { installSample } from '../support/sample-contracts.ts';
import { installCep18, installCep78, mintCep78 } from '../support/tokens.ts';
import { expect, setUpWallet, signFromPage, test } from './fixtures.ts';

const IDS = [0, 1, 2];
const u256s = (...ids) => cl.list('U256', ids.map(cl.u256));
const byId = (keyOf, value) => Object.fromEntries(IDS.map((id) => [keyOf(id), value]));
const named = (name) => ({ name: cl.string(name) });

// Each gives its token, the calls that grant, a call by which the spender takes an amount or an item, and its rows.
// `take(0)` is the part that is spent, and each of `refused` must fail once the rows are revoked.
const STANDARDS = {
  'CEP-18': async ({ chain, user, me, them }) => ({
    token: await installCep18(chain, user, { decimals: 0, supply: 1000 }),
    grants: [['approve', { spender: them, amount: cl.u256(100) }]],
    take: (part) => ['transfer_from', { owner: me, recipient: them, amount: cl.u256(part ? 1 : 40) }],
    rows: [/may spend up to 60 KELPAt stake: 6% of your 960 KELP/],
    refused: [1],
  }),
  'CEP-47': async ({ chain, user, me, them }) => ({
    token: await installSample(chain, user, 'cep47', {
      values: named('Shells'),
      dictionaries: { owners: byId(String, cl.some(me)), allowances: {} },
    }),
    grants: [['approve', { spender: them, token_ids: u256s(0, 1) }]],
    take: (id) => ['transfer_from', { sender: me, recipient: them, token_ids: u256s(id) }],
    rows: [/may take NFT #1 of “Shells”/],
    refused: [1],
  }),
  async 'CEP-78'({ chain, user, me, them }) {
    const token = await installCep78(chain, user);
    for (const id of IDS) await mintCep78(chain, token, user, { id });
    return {
      token,
      grants: [
        ...[0, 1].map((id) => ['approve', { spender: them, token_id: cl.u64(id) }]),
        ['set_approval_for_all', { operator: them, approve_all: cl.bool(true) }],
      ],
      take: (id) => ['transfer', { source_key: me, target_key: them, token_id: cl.u64(id) }],
      rows: [
        /may take every item you own in “Tidepool”At stake: your 2 items/,
        /may take NFT #1 of “Tidepool”/,
      ],
      refused: [1, 2],
    };
  },
  'CEP-85': async ({ chain, user, me, them }) => ({
    token: await installSample(chain, user, 'cep85', {
      values: named('Tackle'),
      dictionaries: {
        balances: byId((id) => hashedKey(me.bytes, cl.u256(id).bytes), cl.u256(9)),
        operators: {},
      },
    }),
    grants: [['set_approval_for_all', { operator: them, approved: cl.bool(true) }]],
    take: (id) => ['transfer_from', { from: me, to: them, id: cl.u256(id), amount: cl.u256(4) }],
    rows: [/may take every item you own in “Tackle”/],
    refused: [0, 1],
  }),
  'CEP-95': async ({ chain, user, me, them }) => ({
    token: await installSample(chain, user, 'cep95', {
      values: named('Charts'),
      dictionaries: { owners: byId((id) => base64Key(cl.u256(id).bytes), me), approvals: {}, operators: {} },
    }),
    grants: [
      ...[0, 1].map((id) => ['approve', { spender: them, token_id: cl.u256(id) }]),
      ['approve_for_all', { operator: them }],
    ],
    take: (id) => ['transfer_from', { from: me, to: them, token_id: cl.u256(id) }],
    rows: [/may take every item you own in “Charts”/, /may take NFT #1 of “Charts”/],
    refused: [1, 2],
  }),
};

async function cast(chain, extension) {
  const [user, spender] = [await chain.fundedAccount(), await chain.fundedAccount()];
  await setUpWallet(extension, chain, user);
  const [me, them] = [user, spender].map(({ accountHash }) => cl.accountKey(accountHash));
  return { chain, user, spender, me, them };
}

const callOf = ({ chain }, payer, { contractHash }, [entryPoint, args]) =>
  chain.deploy(payer, session.byHash(contractHash, entryPoint, args), { fee: cspr(10) });

async function grant(page, world, token, call) {
  const { signed } = await signFromPage(
    page,
    callOf(world, world.user, token, call),
    world.user,
    async (window) => {
      await expect(window.getByRole('button', { name: 'Sign', exact: true })).toBeVisible();
      await expect(window.getByText('If signed now')).toBeVisible();
      for (const tick of await window.getByRole('checkbox').all()) await tick.check();
    },
  );
  await world.chain.run(signed);
}

/** Each is sent by the wallet, at a fee that was enough. */
async function revokeAll(extension, expected) {
  const ui = await WalletPages.of(extension);
  await ui.page.bringToFront();
  await ui.follow('Permissions');
  const rows = ui.page.getByRole('list', { name: 'Grants' }).getByRole('listitem');
  await expect(rows).toHaveText(expected, { timeout: 30_000 });
  for (const row of await rows.all()) {
    await row.getByRole('button', { name: 'Revoke' }).click();
    const window = await extension.approval();
    await expect(window.locator('.outcome')).toContainText(/no longer|Nobody/, { timeout: 30_000 });
    await expect(window.getByRole('checkbox')).toHaveCount(0);
    await extension.finish('Sign and send');
    await expect(row).toContainText(/can no longer.*Revoked/, { timeout: 60_000 });
  }
}

for (const [standard, install] of Object.entries(STANDARDS)) {
  test(`${standard}: what is left of a grant is shown, and cannot be taken once it is revoked`, async ({
    extension,
    dapp,
    chain,
  }) => {
    const world = await cast(chain, extension);
    const { token, grants, take, rows, refused } = await install(world);
    await extension.connect(dapp);
    for (const call of grants) await grant({ extension, dapp }, world, token, call);
    const errorOf = async (part) =>
      (await chain.send(callOf(world, world.spender, token, take(part)), world.spender)).error_message;
    expect(await errorOf(0)).toBeNull();
    await revokeAll(extension, rows);
    for (const part of refused) expect(await errorOf(part)).toMatch(/^User error/);
  });
}

test('a token that keeps everything in one dictionary, as Odra does, is read by its getters', async ({
  extension,
  dapp,
  chain,
}) => {
  const world = await cast(chain, extension);
  const { user, me, them } = world;
  const token = await installSample(chain, user, COIN, coinHeldBy(me, 8e9));
  await extension.connect(dapp);
  await grant({ extension, dapp }, world, token, ['approve', { spender: them, amount: cl.u256(2e9) }]);
  const allowance = async () => {
    const { Contract } = await chain.read(`hash-${token.contractHash}`);
    const seed = Contract.named_keys.find(({ name }) => name === 'state').key;
    return (await chain.read(dictionaryKey(seed, slot(5, them.bytes + me.bytes)))).CLValue.bytes;
  };
  expect(await allowance()).toContain(cl.u256(2e9).bytes);
  await revokeAll(extension, [/may spend up to 2 ALPAt stake: 25% of your 8 ALP/]);
  expect(await allowance()).toBe('00');
});
