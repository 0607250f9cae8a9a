import { expect, test, vi } from 'vitest';
import { inLane } from '../../../src/background/pages/lanes.ts';
import { timeToWait, withFruitless, withoutFruitless } from '../../../src/background/queue/back-off.ts';

vi.mock('webextension-polyfill', () => ({ default: {} }));

const page = (origin, tabId, topOrigin?) => ({ origin, tabId, topOrigin, frameId: 0 });
const pest = page('https://pest.example', 1);
const refusedTimes = (count) =>
  Array.from({ length: count }).reduce((all) => withFruitless(all, [pest], 0), []);

test('each fruitless prompt makes the wait longer, up to five minutes', () => {
  const waits = [0, 1, 2, 3, 4, 5, 200].map((count) => timeToWait(refusedTimes(count), pest, 0) / 1000);
  expect(waits).toEqual([0, 0, 3, 15, 60, 300, 300]);
  expect(timeToWait(refusedTimes(3), pest, 14_000)).toBe(1000);
  expect(refusedTimes(200)).toHaveLength(100);
});

test('another name, frame or tab does not start afresh, and other sites are not held', () => {
  const all = refusedTimes(3);
  expect(timeToWait(all, page('https://two.pest.example', 1), 0)).toBe(15_000);
  expect(timeToWait(all, page('https://ad.example', 2, pest.origin), 0)).toBe(15_000);
  expect(timeToWait(all, page('https://shop.example', 2), 0)).toBe(0);
});

test('one Reject all counts once, and an approval or half an hour forgets', () => {
  expect(withFruitless([], Array(10).fill(pest), 0)).toHaveLength(1);
  expect(timeToWait(withoutFruitless(refusedTimes(5), pest), pest, 0)).toBe(0);
  const later = 31 * 60_000;
  expect(timeToWait(withFruitless(refusedTimes(5), [pest], later), pest, later)).toBe(0);
});

test("the worker holds 200 calls of a page and its frames, in order, and another page's pass them", async () => {
  const done = [];
  const call = (caller, name) => inLane(caller, async () => ({ ok: true, value: done.push(name) }));
  const flood = Array.from({ length: 205 }, (_, index) =>
    call(page(`https://${index}.example`, 1, pest.origin), index),
  );
  await call(page('https://shop.example', 2), 'shop');
  const refused = (await Promise.all(flood)).filter(({ ok }) => !ok);
  expect(refused.map(({ failure }) => failure.reason)).toEqual(Array(5).fill('too-large'));
  expect(done).toEqual([0, 'shop', ...Array.from({ length: 199 }, (_, index) => index + 1)]);
});

test('a call is followed by a rest as long as it took', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
  const [busy, begun] = [page('https://busy.example', 3), []];
  const work = async () => {
    begun.push(performance.now());
    await new Promise((resolve) => setTimeout(resolve, 300));
    return { ok: true };
  };
  const calls = [inLane(busy, work), inLane(busy, work)];
  await vi.runAllTimersAsync();
  await Promise.all(calls);
  vi.useRealTimers();
  expect(begun[1] - begun[0]).toBe(600);
});
