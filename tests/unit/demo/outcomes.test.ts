import { afterAll, expect, test } from 'vitest';
import { readTransaction } from '../../../src/casper/read-transaction.ts';
import { GALLERY } from '../../../src/demo/gallery/index.ts';
import { startSampleNode } from '../../../src/demo/node/index.ts';
import { SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { DryRuns, drive } from '../../../src/dry-run/index.ts';
import { createRunner } from '../../../src/dry-run/runner.ts';

const SIGNER = `01${'58'.padEnd(64, '6')}`;
const node = await startSampleNode();
node.adopt(SIGNER);
afterAll(() => node.close());

const aliasOf = (hash) =>
  Object.values(SAMPLE_CONTRACTS).find(({ contractHash }) => contractHash === hash)?.alias;

function summary({ status, error, changes, unexplained }) {
  const lines = changes.map(({ kind, contract, id, amount }) =>
    [aliasOf(contract), kind, id && `#${id}`, amount].filter(Boolean).join(' '),
  );
  if (unexplained.length > 0) lines.push('unexplained');
  return status === 'succeeds' ? lines.sort().join(', ') : `${status}${error ? `: ${error}` : ''}`;
}

/** What the pool gives, by its rule of a constant product and a fee of 0.3%. */
function sold(amount, from, to) {
  const reserves = { cspr: 10n ** 15n, kelp: 4_880_000n * 10n ** 6n, pearl: 12_200_000n * 100n };
  const net = (BigInt(amount) * 997n) / 1000n;
  return (net * reserves[to]) / (reserves[from] + net);
}

const smallSwap = `kelp allowance 995000000, kelp token -5000000, pearl token ${sold(5e6, 'kelp', 'pearl')}`;

/** Any other sample that is not harmful must succeed. */
const OUTCOMES = {
  transfer: 'cspr -250000000000',
  'contract-by-name': smallSwap,
  'package-by-hash': smallSwap,
  wasm: `cspr -100000000000, kelp token ${sold(100e9, 'cspr', 'kelp')}`,
  swap: `kelp allowance 750000000, kelp token -250000000, pearl token ${sold(250e6, 'kelp', 'pearl')}`,
  'swap-for-cspr': expect.stringMatching(/^cspr 100000000000, kelp allowance \d+, kelp token -48951\d{4}$/),
  'swap-cspr': `cspr -250000000000, kelp token ${sold(250e9, 'cspr', 'kelp')}`,
  'would-fail': 'fails: User error: 60002',
  'market-list': 'unexplained',
  'liquid-stake': 'cspr -50000000000, staking token 40000000000',
  'liquid-unstake': 'staking token -40000000000, unexplained',
  'name-point': 'unexplained',
  'name-primary': 'unexplained',
  delegate: 'cspr -500000000000, stake 500000000000',
  undelegate: 'stake -500000000000',
  'token-transfer': 'kelp token -12345678',
  'token-burn': 'kelp token -1000000',
  'odra-proxy': 'kelp token -2000000',
  'cep47-transfer': 'shells nft #1 -1, shells nft #2 -1',
  'cep78-transfer': 'boats nft #3 -1',
  'cep85-transfer': 'tackle token #4 -10',
  'cep95-approve': 'charts item-approval #5',
  airdrop: 'kelp token -5000000000',
  'takeover-wasm': 'associated-key, associated-key',
  'associated-keys': 'associated-key, threshold, threshold',
  'unlimited-allowance': `kelp allowance ${2n ** 256n - 1n}`,
  'collection-approval': 'boats operator',
};

const samples = GALLERY.filter(({ id, harmful, build }) => OUTCOMES[id] || (!harmful && build(SIGNER).json));

test('each outcome here is of a sample', () => {
  expect(samples.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(OUTCOMES)));
});

test.each(samples)('the sample $id has its outcome', async ({ id, build }) => {
  const options = { nodeUrl: node.nodeUrl, signer: SIGNER };
  const run = new DryRuns({ fetch, now: Date.now }).begin(readTransaction(build(SIGNER).json), options);
  const outcome = await drive(run, (on) => ({ post: createRunner(on), end() {} }));
  if (OUTCOMES[id]) expect(summary(outcome)).toEqual(OUTCOMES[id]);
  else expect(outcome).toMatchObject({ status: 'succeeds', unexplained: [] });
});
