// The scenarios of tests/chain/dry-run, held to what a node of protocol 2.2.0 did with the very same transactions.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SCENARIOS } from '../../chain/dry-run/scenarios/index.ts';
import { CORE } from '../../chain/dry-run/seeded-chain.ts';
import { digestOf, engineWrites, errorOf } from '../../chain/dry-run/writes.ts';
import { MemoryChain, rulesWith } from './memory-chain.ts';

const [network, ...lines] = readFileSync('tests/fixtures/dry-run/recording.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

class ReplayedChain extends MemoryChain {
  rows = lines.filter(([scenario]) => scenario === this.scenario).map((line) => line.slice(1));
  position = 0;
  rules = rulesWith(CORE);

  clock() {
    const [timestamp, time = timestamp] = this.rows[this.position];
    return [timestamp, time];
  }

  async send(request, ...signers) {
    const result = await super.send(request, ...signers);
    const [, time, error, gas, digest] = this.rows[this.position++];
    if (time === undefined || this.expectsUnknown) return result;
    const writes = digest && digestOf(engineWrites(result.execution), [network.supply]);
    expect(
      [errorOf(result.outcome.error), result.outcome.gas, writes],
      `transaction ${this.position}`,
    ).toEqual([error, gas, digest]);
    return result;
  }

  async refuses(request, signer) {
    await super.refuses(request, signer);
    this.position++;
  }
}

test.each(Object.keys(SCENARIOS))('%s: the error, the gas and the writes are the node’s', async (name) => {
  const chain = new ReplayedChain(name, network);
  await SCENARIOS[name](chain);
  expect(chain.position).toBe(chain.rows.length);
});
