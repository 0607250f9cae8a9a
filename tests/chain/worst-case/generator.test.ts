// RECORD=1 also writes the harms that tests/unit/worst-case/replay.test.ts holds the review to.
import { writeFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { startNetwork } from '../network/start.ts';
import { Chain } from '../support/chain.ts';
import { generateAttacks, TARGETS } from './attacks.ts';
import { play } from './play.ts';
import { buildWorld } from './stage.ts';
import { reviewer, verdictOn, withProxyKnown } from './verdict.ts';

const SEED = Number(process.env.ATTACK_SEED ?? 1);
const COUNT = Number(process.env.ATTACK_COUNT ?? 528);
/** Each works through its own share, so that no account gathers many named keys. */
const THIEVES = 24;

// A network of its own, whose blocks it fills.
const { url, stop } = await startNetwork();
afterAll(stop);
withProxyKnown();

test('no harm lies outside the reach, and none that the card hid goes without a tick', {
  timeout: 1_500_000,
}, async () => {
  const chain = await Chain.connect(url);
  const [world, reviewOf] = [await buildWorld(chain), reviewer(chain, fetch)];
  const attacks = generateAttacks(SEED, COUNT);
  const results = [];
  let next = 0;
  async function work() {
    const thief = await chain.fundedAccount();
    for (let index = next++; index < COUNT; index = next++) {
      const { reviewed, harm } = await play(chain, attacks[index], world, thief, reviewOf);
      results[index] = {
        ...attacks[index],
        harm,
        reach: reviewed.atWorst.reach,
        ...verdictOn(reviewed, harm),
      };
    }
  }
  await Promise.all(Array.from({ length: THIEVES }, work));

  const count = (holds) => results.filter(holds).length;
  const harmed = results.filter(({ isHarmed }) => isHarmed);
  console.log(
    `${COUNT} requests: ${harmed.length} did harm, ${count(({ isHidden }) => isHidden)} hid it from the card, ${count(({ takesTick }) => takesTick)} took a tick`,
    Object.keys(TARGETS).map(
      (target) => `${target}: ${count((each) => each.target === target && each.isHarmed)}`,
    ),
  );
  if (process.env.RECORD) {
    const lines = [
      { seed: SEED, count: COUNT },
      ...results.map(({ target, hiding, theft, harm }) => [target, hiding, theft, harm]),
    ];
    writeFileSync(
      'tests/fixtures/worst-case.jsonl',
      lines.map((line) => `${JSON.stringify(line)}\n`).join(''),
    );
  }
  expect(results.filter(({ faults }) => faults.length > 0)).toEqual([]);
  // The thefts are real, and so is their hiding.
  expect(harmed.length).toBeGreaterThan(COUNT / 3);
  expect(count(({ isHidden }) => isHidden)).toBeGreaterThan(COUNT / 5);
  expect(new Set(harmed.map(({ reach }) => reach))).toEqual(new Set(['stated', 'contract', 'account']));
});
