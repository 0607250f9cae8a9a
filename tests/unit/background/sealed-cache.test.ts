import { expect, test } from 'vitest';
import { SealedCache } from '../../../src/background/approval/sealed-cache.ts';

const MIB = 2 ** 20;

function browser() {
  const [session, disk] = [new Map(), new Map()];
  const wake = () =>
    new SealedCache(
      {
        get: async (key) => structuredClone(session.get(key)),
        set: async (items) => void Object.entries(items).map(([key, value]) => session.set(key, value)),
        remove: async (keys) => void keys.map((key) => session.delete(key)),
      },
      {
        get: async (id) => disk.get(id),
        set: async (id, sealed) => void disk.set(id, sealed),
        remove: async (ids) => void ids.map((id) => disk.delete(id)),
        clear: async () => disk.clear(),
      },
    );
  return { session, disk, wake };
}

test('a value outlives the worker, and the disk shows neither it nor its name', async () => {
  const { disk, wake } = browser();
  await wake().open().set('node.example code', { bytes: 'c0dec0de' });
  expect(await wake().open().get('node.example code')).toEqual({ bytes: 'c0dec0de' });
  expect(await wake().open().get('other.example code')).toBeUndefined();
  const [[id, sealed]] = disk;
  expect(id + Buffer.from(sealed).toString('latin1')).not.toMatch(/c0dec0de|example/);
});

test('it dies with the session, and the next write takes its remains off the disk', async () => {
  const { session, disk, wake } = browser();
  await wake().open().set('old', 1);
  session.clear();
  const cache = wake().open();
  expect(await cache.get('old')).toBeUndefined();
  await cache.set('new', 2);
  expect(disk.size).toBe(1);
});

test('clearing leaves nothing, not even of a write under way or of a run that ends later', async () => {
  const { session, disk, wake } = browser();
  const cache = wake();
  const before = cache.open();
  await before.set('kept', 1);
  const writing = before.set('under way', 2);
  await new Promise(setImmediate);
  await Promise.all([writing, cache.clear(), before.set('late', 3)]);
  expect([session.size, disk.size]).toEqual([0, 0]);
  expect([await before.get('kept'), await cache.open().get('kept')]).toEqual([undefined, undefined]);
  await cache.open().set('after', 4);
  expect(await wake().open().get('after')).toBe(4);
});

test('it holds 16 MiB and 128 values, and drops what was used longest ago', async () => {
  const { disk, wake } = browser();
  const cache = wake().open();
  const held = (...names) => Promise.all(names.map(async (name) => (await cache.get(name)) !== undefined));
  for (const name of ['a', 'b', 'b']) await cache.set(name, 'x'.repeat(6 * MIB));
  await cache.get('a');
  await cache.set('c', 'x'.repeat(6 * MIB));
  await cache.set('too large', 'x'.repeat(16 * MIB));
  expect(await held('a', 'b', 'c', 'too large')).toEqual([true, false, true, false]);
  expect(disk.size).toBe(2);
  for (let index = 0; index < 130; index++) await cache.set(`small ${index}`, index);
  expect(await held('small 1', 'small 2')).toEqual([false, true]);
  expect(disk.size).toBe(128);
});
