// RECORD=1 also writes the recording that tests/unit/dry-run/replay.test.ts replays.

import { writeFileSync } from 'node:fs';
import { parse } from 'smol-toml';
import { afterAll, describe, expect, test } from 'vitest';
import { HOST_FUNCTIONS } from '../../../src/dry-run/host/table.ts';
import { startNetwork } from '../network/start.ts';
import { Chain } from '../support/chain.ts';
import { JudgedChain, machine } from './judge.ts';
import { SCENARIOS } from './scenarios/index.ts';
import { CORE } from './seeded-chain.ts';

// A network of its own, since another test's burn or message in the same block would change the writes.
const { url, stop } = await startNetwork({ core: CORE });
afterAll(stop);
const network = await Chain.connect(url);
const toml = (await network.rpc('info_get_chainspec')).chainspec_bytes.chainspec_bytes;
const chainspec = parse(Buffer.from(toml, 'hex').toString(), { integersAsBigInt: true });
const system = await network.systemContracts();
const { named_keys: mintKeys } = (await network.read(`hash-${system.mint}`)).Contract;
const supply = mintKeys.find(({ name }) => name === 'total_supply').key.replace(/7$/, '0');

const chains = [];

describe('a dry run agrees with the node on', () => {
  test.concurrent.for(Object.keys(SCENARIOS))('%s', { timeout: 600_000 }, async (name, { expect }) => {
    const chain = Object.assign(new JudgedChain(network.url, network.name, name), {
      chainspec,
      protocol: chainspec.protocol.version,
      outside: [supply],
    });
    chains.push(chain);
    try {
      await SCENARIOS[name](chain);
    } finally {
      for (const { label, pair } of chain.verdicts) expect.soft(pair[0], label).toEqual(pair[1]);
    }
  });
});

test('those were at least 200 transactions, and reached every host function', () => {
  const judged = chains.reduce((sum, chain) => sum + chain.verdicts.length, 0);
  const failed = chains.flatMap(({ rows }) => rows).filter(([, , error]) => error).length;
  console.log(
    `${judged} transactions judged, ${failed} of them failures; ${machine.reached.size} host functions`,
  );
  expect(judged).toBeGreaterThanOrEqual(200);
  expect([...machine.reached].sort()).toEqual([...HOST_FUNCTIONS.values()].map(({ name }) => name).sort());
  if (!process.env.RECORD) return;
  const lines = chains.flatMap(({ scenario, rows }) => rows.map((row) => [scenario, ...row]));
  const text = [{ system, supply }, ...lines].map((line) => `${JSON.stringify(line)}\n`).join('');
  writeFileSync('tests/fixtures/dry-run/recording.jsonl', text);
});
