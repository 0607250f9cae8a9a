import { expect, test } from 'vitest';
import { startSampleNode } from '../../../src/demo/node/index.ts';
import { pathOn } from '../../../src/demo/node/site.ts';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { Lookups } from '../../../src/metadata/index.ts';
import { aboutAccounts, call, HARBOUR, memoryCache } from '../metadata/support.ts';

test('the sample sites can go by names of their own, which the address guard takes as they are', async () => {
  const node = await startSampleNode({ named: true });
  const mapped = async (url, init) => {
    const { host, pathname } = new URL(url);
    return url === node.nodeUrl ? fetch(url, init) : new Response(node.site.get(pathOn(host, pathname)));
  };
  const options = {
    ...node,
    network: { chainName: SAMPLE_CHAIN, nodeUrl: node.nodeUrl },
    scope: 'node-and-sites',
  };
  const subjects = { chainName: SAMPLE_CHAIN, ...call(SAMPLE_CONTRACTS.kelp), ...aboutAccounts(HARBOUR) };
  const lookups = new Lookups({ fetch: mapped, now: Date.now, cache: memoryCache() });
  const { accounts, document } = await lookups.start(subjects, options, () => {}).settled();
  await node.close();
  expect(accounts[HARBOUR].value).toMatchObject({ domain: 'harbour.localhost', logo: expect.any(String) });
  expect(document.value.profile).toMatchObject({ source: 'kelp.localhost', integrity: 'checksum-matched' });
});
