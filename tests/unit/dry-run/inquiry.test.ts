import { expect, test } from 'vitest';
import { call } from '../../chain/dry-run/scenarios/programs.ts';
import { installContract } from '../../chain/support/contracts.ts';
import { installSample } from '../../chain/support/sample-contracts.ts';
import { cl } from '../../support/requests.ts';
import { fakeNode } from './fake-node.ts';
import { MemoryChain } from './memory-chain.ts';
import { COIN, COLLECTION, coinHeldBy, collectionHeldBy } from './odd-tokens.ts';

const chain = new MemoryChain();
const [payer, spender] = [await chain.fundedAccount(), await chain.fundedAccount()];
const [mine, theirs] = [payer, spender].map(({ accountHash }) => cl.accountKey(accountHash));
const parties = { owner: mine.bytes, other: theirs.bytes };
const coin = await installSample(chain, payer, COIN, coinHeldBy(mine, 900));
await chain.run(call(chain, payer, coin, 'approve', { spender: theirs, amount: cl.u256(44) }), payer);

test('getters are asked by the parameters that they declare, of a contract or of its package', async () => {
  const collection = await installSample(chain, payer, COLLECTION, collectionHeldBy(mine, 5));
  const { answers } = await fakeNode(chain).ask([
    { contract: coin.packageHash, getter: 'allowance', ...parties },
    { contract: coin.contractHash, getter: 'balance', ...parties },
    { contract: coin.contractHash, getter: 'symbol' },
    { contract: coin.contractHash, getter: 'decimals' },
    { contract: collection.contractHash, getter: 'owner', id: '5' },
    { contract: collection.contractHash, getter: 'approved', id: '5' },
    { contract: collection.contractHash, getter: 'operator', ...parties },
  ]);
  expect(answers).toEqual(['44', '900', 'ALP', '9', mine.bytes, null, false].map((value) => ({ value })));
});

test('a question with no answer says why, is never zero, and spoils no other', async () => {
  const entryPoints = {
    allowance: { body: () => ['(loop (br 0))'] },
    balance_of: { body: () => ['unreachable'] },
  };
  const { contractHash } = await installContract(chain, payer, { name: 'broken', entryPoints });
  const { answers } = await fakeNode(chain).ask([
    { contract: contractHash, getter: 'allowance', ...parties },
    { contract: contractHash, getter: 'balance', ...parties },
    { contract: contractHash, getter: 'operator', ...parties },
    { contract: '7'.repeat(64), getter: 'balance', ...parties },
    { contract: coin.contractHash, getter: 'balance', ...parties },
  ]);
  expect(answers).toEqual([
    { failure: 'The code runs for too long.' },
    { failure: expect.stringMatching(/crashes/), reverts: true },
    { failure: expect.stringMatching(/no entry point/) },
    { failure: expect.stringMatching(/does not exist/), reverts: false },
    { value: '900' },
  ]);
});

test('a value that the node will not give is a failure', async () => {
  const refusing = ({ params }) =>
    params?.key?.startsWith('dictionary') && { error: { code: -1, message: 'No' } };
  const node = fakeNode(chain, (asked) => refusing(asked) || undefined);
  const { answers } = await node.ask([{ contract: coin.contractHash, getter: 'allowance', ...parties }]);
  expect(answers).toEqual([{ failure: expect.any(String) }]);
});

const hashesOf = ({ contractHash, packageHash }) => ({ contract: contractHash, package: packageHash });

test('each token is described by its own answers, and the outcome says nothing else', async () => {
  const collection = await installSample(chain, payer, COLLECTION, collectionHeldBy(mine, 5));
  const entryPoints = { symbol: { body: () => ['(loop (br 0))'] } };
  const silent = await installContract(chain, payer, { name: 'silent', entryPoints });
  expect(await fakeNode(chain).describe([collection, silent, coin].map(hashesOf))).toEqual({
    status: 'unknown',
    reason: expect.any(String),
    block: expect.anything(),
    changes: [],
    unexplained: [],
    tokens: [
      { name: 'Peaks', symbol: 'PEAK', ...hashesOf(collection) },
      { name: 'Alpine', symbol: 'ALP', decimals: 9, ...hashesOf(coin) },
    ],
  });
});

test('a node that fails describes no token', async () => {
  const broken = fakeNode(chain, () => new Response('', { status: 500 }));
  expect((await broken.describe([hashesOf(coin)])).tokens).toEqual([]);
});
