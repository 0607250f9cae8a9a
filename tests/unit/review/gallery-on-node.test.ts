import { afterAll, expect, test } from 'vitest';
import { GALLERY } from '../../../src/demo/gallery/index.ts';
import { startSampleNode } from '../../../src/demo/node/index.ts';
import { DryRuns, drive } from '../../../src/dry-run/index.ts';
import { createRunner } from '../../../src/dry-run/runner.ts';
import { reviewTransactionAsync } from '../../../src/library/api.ts';
import { review } from '../../../src/review/index.ts';
import { RULES } from '../../../src/review/risks/index.ts';
import { OFFLINE_RISKS } from './gallery-risks.ts';
import { asRequest, riskIds } from './support.ts';

const signer = `01${'58'.padEnd(64, '6')}`;
const node = await startSampleNode();
node.adopt(signer);
afterAll(() => node.close());
const runs = new DryRuns({ fetch, now: Date.now });

/** What look-ups and a dry run add. To any other sample they add nothing. */
const ADDED = {
  airdrop: ['unexpected-loss'],
  'spoilt-run': ['defeats-dry-run'],
  'hidden-handover': ['hidden-handover'],
  'associated-keys': ['runs-as-account'],
  'unreadable-wasm': ['would-fail'],
  'would-fail': ['would-fail'],
  'token-to-contract': ['token-to-contract'],
  impersonation: ['impersonation'],
};

const transactions = GALLERY.map(({ id, build }) => ({ id, json: build(signer).json })).filter(
  ({ json }) => json,
);

test.each(transactions)('with a node, $id has its risks and no others', async ({ id, json }) => {
  const request = asRequest(json);
  const run = runs.begin(request.transaction, { nodeUrl: node.nodeUrl, signer });
  const [{ facts }, outcome] = await Promise.all([
    reviewTransactionAsync(json, { node: node.nodeUrl, signer, scope: 'node-only' }),
    drive(run, (on) => ({ post: createRunner(on), end() {} })),
  ]);
  const reviewed = review(request, { now: Date.now(), signer, facts, outcome });
  expect(riskIds(reviewed).sort()).toEqual([...(OFFLINE_RISKS[id] ?? []), ...(ADDED[id] ?? [])].sort());
});

test('each danger has a sample that is marked harmful', () => {
  const harmful = GALLERY.filter((sample) => sample.harmful);
  const shown = harmful.flatMap(({ id }) => [...(OFFLINE_RISKS[id] ?? []), ...(ADDED[id] ?? [])]);
  const dangers = RULES.filter(({ severity }) => severity === 'danger').map(({ id }) => id);
  expect(shown).toEqual(expect.arrayContaining(dangers));
});
