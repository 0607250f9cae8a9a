// The generator's requests, staged on a chain in memory, and held to the harm that each did on a real node.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generateAttacks } from '../../chain/worst-case/attacks.ts';
import { buildWorld, requestFor, stage } from '../../chain/worst-case/stage.ts';
import { reviewer, verdictOn, withProxyKnown } from '../../chain/worst-case/verdict.ts';
import { NOW } from '../../support/requests.ts';
import { MemoryChain } from '../dry-run/memory-chain.ts';

const [{ seed, count }, ...rows] = readFileSync('tests/fixtures/worst-case.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

withProxyKnown();

/** The first takes seconds at a node's pace, and only a node can install the second. */
const isLeftOut = ({ hiding, target }) => hiding === 'many reads' || target.endsWith('another name');

/** What a dry run asks is the chain's to answer. The look-ups ask these too. */
function answerLookups(chain, call) {
  const { method, params } = call;
  if (method === 'info_get_status')
    return { result: { api_version: '2.0.0', protocol_version: '2.2.0', chainspec_name: chain.name } };
  if (method === 'chain_get_state_root_hash') return { result: { state_root_hash: '0c'.repeat(32) } };
  if (method !== 'state_get_account_info') return chain.answer(call);
  return { result: { account: chain.state.get(params.account_identifier).Account } };
}

test('no recorded harm lies outside the reach, and none that the card hid goes without a tick', {
  timeout: 240_000,
}, async () => {
  const attacks = generateAttacks(seed, count);
  expect(attacks.map(({ target, hiding, theft }) => [target, hiding, theft])).toEqual(
    rows.map((row) => row.slice(0, 3)),
  );
  // A request that did no harm holds the review to nothing. Of the others, one of each kind is enough.
  const harmful = attacks
    .map((attack, index) => ({ attack, harm: rows[index][3] }))
    .filter(({ harm }) => Object.keys(harm).length > 0);
  const kindOf = ({ attack: { target, hiding, theft, amount } }) =>
    `${target} ${target.startsWith('program') && hiding} ${/Caller|^program$/.test(target) || theft} ${theft === 'attached CSPR' && hiding + amount}`;
  const kinds = [
    ...new Map(
      harmful.filter(({ attack }) => !isLeftOut(attack)).map((each) => [kindOf(each), each]),
    ).values(),
  ];

  const chain = new MemoryChain('replay');
  const world = await buildWorld(chain);
  const fetch = async (_url, { body }) => Response.json(answerLookups(chain, JSON.parse(body)));
  const reviewOf = reviewer(chain, fetch, () => NOW);
  const verdicts = [];
  for (const { attack, harm } of kinds) {
    const staged = await stage(chain, attack, world, await chain.fundedAccount());
    const reviewed = await reviewOf(
      await requestFor(chain, staged, world, NOW + 120_000),
      staged.attack.victim,
    );
    verdicts.push({ ...attack, reach: reviewed.atWorst.reach, ...verdictOn(reviewed, harm) });
  }
  expect(verdicts.filter(({ faults }) => faults.length > 0)).toEqual([]);
  expect(verdicts.filter(({ isHidden }) => isHidden).length).toBeGreaterThan(30);
  expect(new Set(verdicts.map(({ reach }) => reach))).toEqual(new Set(['stated', 'contract', 'account']));
});
