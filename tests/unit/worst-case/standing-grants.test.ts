import { afterAll, expect, test } from 'vitest';
import { accountHashOf } from '../../../src/casper/keys.ts';
import { startSampleNode, cl as stored } from '../../../src/demo/node/index.ts';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { lookupEnvironment } from '../../../src/library/lookup-environment.ts';
import { Lookups } from '../../../src/metadata/index.ts';
import { review, subjectsOf } from '../../../src/review/index.ts';
import { cl, deploy, hashHex, NOW, PAYER, session } from '../../support/requests.ts';
import { asRequest, fieldValue } from '../review/support.ts';

const { kelp, pearl, exchange, boats } = SAMPLE_CONTRACTS;
const owner = accountHashOf(PAYER);
const node = await startSampleNode();
node.adopt(PAYER);
afterAll(() => node.close());

const granted = (token, more = {}) => ({
  owner,
  token: token.packageHash,
  kind: 'allowance',
  spender: `hash-${exchange.packageHash}`,
  ...more,
});
const setAllowance = (token, units) =>
  node.chain.setItem(token, 'allowances', hashHex(`00${owner}01${exchange.packageHash}`), stored.u256(units));

async function reviewed(called, entryPoint, args, grants = []) {
  const request = asRequest(
    deploy(session.byHash(called.contractHash, entryPoint, args), { chain: SAMPLE_CHAIN }),
  );
  const context = { now: NOW, signer: PAYER, grants };
  const options = { network: { chainName: SAMPLE_CHAIN, nodeUrl: node.nodeUrl }, scope: 'node-only' };
  const facts = await new Lookups(lookupEnvironment())
    .start(subjectsOf(request, context), options, () => {})
    .settled();
  return review(request, { ...context, facts });
}

test('the worst case names what is left of the grants to the called contract, and no others', async () => {
  const worst = async (grants) =>
    (await reviewed(exchange, 'swap', {}, grants)).atWorst.text.split('At worst: ')[1];
  setAllowance(kelp, 5_000_000_000n);
  setAllowance(pearl, 0n);
  const toAnother = granted(kelp, { spender: `hash-${'99'.repeat(32)}` });
  expect(await worst([granted(kelp, { amount: '9000000000' }), granted(pearl), toAnother])).toBe(
    'the 5,000 KELP that it may spend and whatever else this contract holds for you or may spend.',
  );
  expect(await worst([toAnother, granted(pearl)])).toBe(
    'what this contract holds for you or may already spend.',
  );
  setAllowance(pearl, 2n ** 200n);
  expect(await worst([granted(pearl)])).toMatch(/^all your PEARL and/);
});

test('an approval says what it replaces', async () => {
  const replaces = async (entryPoint, spender) =>
    fieldValue(
      await reviewed(kelp, entryPoint, { spender: cl.hashKey(spender), amount: cl.u256(0) }),
      'Replaces',
    );
  setAllowance(kelp, 1_500_000n);
  expect(await replaces('approve', exchange.packageHash)).toBe('A limit of 1.5 KELP');
  expect(await replaces('approve', '99'.repeat(32))).toBeUndefined();
  expect(await replaces('increase_allowance', exchange.packageHash)).toBeUndefined();

  const earlier = `01${'77'.repeat(32)}`;
  node.chain.setItem(boats, 'approved', '3', { cl_type: { Option: 'Key' }, bytes: `01${earlier}` });
  const item = granted(boats, { kind: 'item', id: '3', spender: `hash-${earlier.slice(2)}` });
  const approval = await reviewed(
    boats,
    'approve',
    { spender: cl.hashKey('99'.repeat(32)), token_id: cl.u64(3) },
    [item],
  );
  expect(fieldValue(approval, 'Replaces')).toBe('The right of contract 7777…7777 to take NFT #3');
});
