import { afterEach, describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { askBalances, FetchPool, NodeClient } from '../../../src/node/index.ts';
import { call, HARBOUR, never, useSampleWorld } from '../metadata/support.ts';

describe('behind the sidecar’s limiter', () => {
  const world = useSampleWorld();

  test('look-ups find what they find on an idle node', async () => {
    const look = async () => {
      const { rules: _, ...facts } = await world.look(call(SAMPLE_CONTRACTS.kelp), { scope: 'node-only' });
      return [facts, world.node.requests.splice(0).filter((line) => line.includes('query_global')).length];
    };
    const [idle, asked] = await look();
    world.node.limit(4);
    const [busy, askedAgain] = await look();
    expect(busy).toEqual(idle);
    expect(askedAgain).toBeGreaterThan(asked);
  });

  test('the wallet’s balances all arrive', async () => {
    world.node.limit(5);
    const hashes = [HARBOUR, ...'1234567'.split('').map((digit) => digit.repeat(64))];
    const network = { chainName: SAMPLE_CHAIN, nodeUrl: world.node.nodeUrl };
    const balances = await askBalances(network, hashes, world.environment);
    expect(Object.values(balances).map(({ status }) => status)).toEqual(hashes.map(() => 'found'));
    expect(world.node.requests.filter((line) => line.includes('query_balance')).length).toBeGreaterThan(8);
  });
});

describe('a refusal', () => {
  afterEach(() => vi.useRealTimers());
  const failing = (code, message = 'No.') => Response.json({ error: { code, message } });

  /** What a call ends with, and how many requests it took. */
  async function ask(answer, signal = never()) {
    vi.useFakeTimers();
    let requests = 0;
    const pool = new FetchPool({ fetch: async () => answer(requests++), deadline: never });
    const ending = new NodeClient(new URL('https://node.example'), pool.fetcher(signal, 1))
      .call({ method: 'any', reply: z.object({ word: z.string() }) })
      .then(
        ({ word }) => word,
        ({ message }) => message,
      );
    await vi.runAllTimersAsync();
    return [await ending, requests];
  }

  test.each([
    ['by the limiter', () => failing(429), /too many requests/],
    ['by a proxy', () => new Response('', { status: 429 }), /too many requests/],
    ['by the binary port', () => failing(-32018, 'request was throttled'), /too many requests/],
    ['for lack of the state root', () => failing(-32012), /lacks the state/],
  ])('%s is tried again, four times at most', async (_, refusal, words) => {
    const late = (index) => (index < 4 ? refusal() : Response.json({ result: { word: 'throttled' } }));
    expect(await ask(late)).toEqual(['throttled', 5]);
    expect(await ask(refusal)).toEqual([expect.stringMatching(words), 5]);
  });

  test('for any other cause is final', async () => {
    expect(await ask(() => failing(-32003))).toEqual([expect.stringContaining('-32003'), 1]);
    expect(await ask(() => new Response('', { status: 500 }))).toEqual([expect.stringContaining('500'), 1]);
  });

  test('is not tried again once the look-up is cancelled', async () => {
    const life = new AbortController();
    const refusal = () => {
      setTimeout(() => life.abort(), 1);
      return failing(429);
    };
    expect(await ask(refusal, life.signal)).toEqual([expect.stringContaining('cancelled'), 1]);
  });
});
