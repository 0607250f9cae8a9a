import { expect, it } from 'vitest';
import { SAMPLE_CHAIN } from '../../../src/demo/world.ts';
import { askBalances, askEndings } from '../../../src/node/index.ts';
import { useSampleWorld } from '../metadata/support.ts';

const world = useSampleWorld();
const network = (chainName = SAMPLE_CHAIN) => ({ chainName, nodeUrl: world.node.nodeUrl });
const [A, B, C, D] = ['a', 'b', 'c', 'd'].map((digit) => digit.repeat(64));
const values = (facts) => Object.values(facts).map((fact) => fact.value ?? fact.status);

it('reads several balances, and takes an unknown account as none', async () => {
  world.node.chain.setAccount(A, { motes: 2n ** 70n + 1n });
  world.node.chain.setAccount(B, undefined);
  expect(values(await askBalances(network(), [A, B], world.environment))).toEqual([
    '1180591620717411303425',
    'none',
  ]);
});

it('tells how each transaction ended, with or without its format', async () => {
  const { endings } = world.node.chain;
  endings.set(A, { format: 'Deploy' });
  endings.set(B, { format: 'TransactionV1', error: `User error: 7\u202E${'!'.repeat(999)}` });
  endings.set(C, { format: 'TransactionV1', pending: true });
  const asked = [
    { hash: A, format: 'Deploy' },
    { hash: B },
    { hash: C, format: 'TransactionV1' },
    { hash: D },
  ];
  expect(values(await askEndings(network(), asked, world.environment))).toMatchObject([
    { status: 'succeeded', cost: '100000000' },
    { status: 'failed', error: expect.stringMatching(/^User error: 7⟨U\+202E⟩!{1,200}…$/) },
    { status: 'pending' },
    { status: 'not-seen' },
  ]);
});

it.each([
  [
    '2.0.0',
    { Version2: { cost: '100', refund: '30', error_message: null } },
    { status: 'succeeded', cost: '70' },
  ],
  ['2.0.0', { Version1: { Failure: { cost: '5', error_message: 'No' } } }, { status: 'failed', error: 'No' }],
  ['2.0.0', null, { status: 'pending' }],
  ['1.5.8', { Success: { cost: '9' } }, { status: 'succeeded', cost: '9' }],
])('reads a result of API %s (%#)', async (api_version, result, ending) => {
  const replies = {
    info_get_status: { api_version, chainspec_name: SAMPLE_CHAIN },
    info_get_transaction: { transaction: {}, execution_info: { block_height: 3, execution_result: result } },
    info_get_deploy: { execution_results: [{ result }] },
  };
  const fetch = async (_url, { body }) => Response.json({ result: replies[JSON.parse(body).method] });
  expect((await askEndings(network(), [{ hash: A }], { fetch }))[A].value).toMatchObject(ending);
});

it('never takes an outage for “not seen”, and tells nothing to a node of another chain', async () => {
  const other = await askEndings(network('casper'), [{ hash: A }], world.environment);
  expect(other[A].reason).toMatch(/serves the chain "casper-test", not "casper"/);
  expect(world.node.requests.join()).not.toContain(A);
  world.node.misbehave('node', 'error-500');
  expect((await askEndings(network(), [{ hash: A }], world.environment))[A].status).toBe('unavailable');
  expect((await askBalances({ chainName: 'x' }, [A], world.environment))[A].reason).toMatch(/No node is set/);
});

it('asks nothing for an empty list, and about 50 of a long one', async () => {
  expect(await askBalances(network(), [], world.environment)).toEqual({});
  expect(world.node.requests).toEqual([]);
  const many = Array.from({ length: 60 }, (_, index) => `f${index.toString(16).padStart(63, '0')}`);
  const facts = await askEndings(
    network(),
    many.map((hash) => ({ hash })),
    world.environment,
  );
  expect(values(facts).map((value) => value.status ?? value)).toEqual([
    ...Array(50).fill('not-seen'),
    ...Array(10).fill('unavailable'),
  ]);
});
