// Tokens whose storage follows no standard, so that only their getters tell what a run did.
import { expect, test } from 'vitest';
import { accountParty, call, program, text } from '../../chain/dry-run/scenarios/programs.ts';
import { installSample, sampleInstall } from '../../chain/support/sample-contracts.ts';
import { installCep18 } from '../../chain/support/tokens.ts';
import { argumentsHex, cl } from '../../support/requests.ts';
import { fakeNode } from './fake-node.ts';
import { MemoryChain } from './memory-chain.ts';
import { BUNDLE, COIN, COLLECTION, coinHeldBy, collectionHeldBy, slot } from './odd-tokens.ts';

const chain = new MemoryChain();
const [payer, other] = [await chain.fundedAccount(), await chain.fundedAccount()];
const [mine, theirs] = [payer, other].map(({ accountHash }) => cl.accountKey(accountHash));
const them = accountParty(other);
const coin = await installSample(chain, other, COIN, coinHeldBy(mine, 900));
const collection = await installSample(chain, other, COLLECTION, collectionHeldBy(mine, 5));
const trial = (contract, entryPoint, args) =>
  chain.dryRun(call(chain, payer, contract, entryPoint, args), payer);
const paying = (code, { contractHash }, recipient, amount) =>
  code.host(
    'call_contract',
    contractHash,
    text('transfer'),
    argumentsHex({ recipient, amount: cl.u256(amount) }),
    code.room(4),
  );
const ALP = [{ name: 'Alpine', symbol: 'ALP', decimals: 9 }];
const stranger = (index) => cl.accountKey(String(index).padStart(64, '0'));

test('a loss, its taker and the token’s unit come from the getters', async () => {
  const outcome = await trial(coin, 'transfer', { recipient: theirs, amount: cl.u256(40) });
  expect(outcome).toMatchObject({
    changes: [{ kind: 'token', amount: '-40', held: '900', parties: [{ ...them, share: '40' }] }],
    unexplained: [],
    tokens: ALP,
  });
  expect(outcome).not.toHaveProperty('defeatedBy');
});

test('a token is described when the call fails, and while it is being installed', async () => {
  const failing = await trial(coin, 'transfer', { recipient: theirs, amount: cl.u256(901) });
  expect(failing).toMatchObject({ status: 'fails', tokens: ALP });
  const installing = await chain.dryRun(await sampleInstall(chain, payer, COIN, coinHeldBy(mine, 15)), payer);
  expect(installing.tokens).toMatchObject(ALP);
  expect(installing.changes).toContainEqual(expect.objectContaining({ kind: 'token', amount: '15' }));
});

test('an allowance is found in any layout and under any type, and a record that only looks like one is not', async () => {
  const granted = [{ kind: 'allowance', spender: them, amount: '44', before: '0', held: '900' }];
  const amount = cl.u256(44);
  for (const spender of [theirs, cl.byteArray(theirs.bytes)])
    expect((await trial(coin, 'approve', { spender, amount })).changes).toMatchObject(granted);
  expect((await trial(coin, 'vote', { candidate: theirs, amount })).changes).toEqual([]);
});

test('a balance whose getter takes an id, and an operator', async () => {
  const state = { [slot(4, cl.u256(7).bytes + mine.bytes)]: cl.u256(60) };
  const bundle = await installSample(chain, other, BUNDLE, { dictionaries: { state } });
  const sent = await trial(bundle, 'send', { recipient: theirs, kind: cl.u256(7), amount: cl.u256(50) });
  expect(sent.changes).toMatchObject([
    { kind: 'token', id: '7', amount: '-50', held: '60', parties: [them] },
  ]);
  const approved = await trial(bundle, 'set_approval_for_all', { operator: theirs, approved: cl.bool(true) });
  expect(approved.changes).toMatchObject([{ kind: 'operator', operator: them, approved: true }]);
});

test.each([
  ['give', { to: theirs }, { kind: 'nft', id: '5', amount: '-1', parties: [them] }],
  ['burn', {}, { kind: 'nft', id: '5', amount: '-1', parties: [] }],
  ['mint', {}, { kind: 'nft', id: '6', amount: '1' }],
  ['approve', { spender: theirs }, { kind: 'item-approval', id: '5', spender: them }],
])('an item in any layout: %s', async (entryPoint, args, change) => {
  const outcome = await trial(collection, entryPoint, { ...args, token_id: cl.u256(5) });
  expect(outcome.changes).toMatchObject([change]);
  expect(outcome).not.toHaveProperty('defeatedBy');
});

test('an item’s owner is asked for under another name too', async () => {
  const entryPoints = COLLECTION.entryPoints.map((each) => ({
    ...each,
    name: each.name.replace('owner_of', 'get_token_owner'),
  }));
  const renamed = { entryPoints, text: COLLECTION.text.replace('owner_of', 'get_token_owner') };
  const registry = await installSample(chain, other, renamed, collectionHeldBy(mine, 5));
  expect((await trial(registry, 'give', { to: theirs, token_id: cl.u256(5) })).changes).toMatchObject([
    { id: '5', amount: '-1' },
  ]);
});

test('the reference token’s transfer reads nothing for the getters’ sake', async () => {
  const token = await installCep18(chain, payer);
  const node = fakeNode(chain);
  const outcome = await node.dryRun(
    call(chain, payer, token, 'transfer', { recipient: theirs, amount: cl.u256(1) }),
  );
  expect(outcome.changes).toMatchObject([{ amount: '-1' }]);
  expect(outcome).not.toHaveProperty('tokens');
  expect(node.keys().filter((key) => key.startsWith('dictionary'))).toHaveLength(2);
});

test('a thief who names more spenders than are asked about leaves the result incomplete', async () => {
  const decoys = cl.list(
    'Key',
    Array.from({ length: 2100 }, (_, index) => stranger(index)),
  );
  const outcome = await trial(coin, 'transfer', { decoys, recipient: theirs, amount: cl.u256(900) });
  expect(outcome.defeatedBy).toMatch(/keeps a token from telling/);
  expect(outcome.changes).toMatchObject([{ amount: '-900' }]);
}, 60_000);

test('a getter that runs for ever spends none of an honest token’s steps', async () => {
  const looping = COIN.text.replace('(export "balance_of")', '$& (loop (br 0))');
  const trap = await installSample(chain, other, { ...COIN, text: looping }, coinHeldBy(mine, 1));
  const theft = program(chain, payer, (code) => [
    paying(code, trap, theirs, 1),
    paying(code, coin, theirs, 900),
  ]);
  expect(await chain.dryRun(theft, payer)).toMatchObject({
    changes: [{ contract: coin.contractHash, amount: '-900' }],
    defeatedBy: expect.any(String),
  });
});

test('an honest payout to 100 holders is whole, and costs one read for each', async () => {
  const payout = (code) => Array.from({ length: 100 }, (_, index) => paying(code, coin, stranger(index), 1));
  const node = fakeNode(chain);
  const outcome = await node.dryRun(program(chain, payer, payout, {}, 100));
  expect(outcome).toMatchObject({ status: 'succeeds', changes: [{ amount: '-100' }] });
  expect(outcome).not.toHaveProperty('defeatedBy');
  expect(node.keys().filter((key) => key.startsWith('dictionary')).length).toBeLessThan(110);
}, 60_000);
