import { beforeEach, expect, test, vi } from 'vitest';

const { browser, seen } = vi.hoisted(() => {
  vi.stubGlobal('location', { protocol: 'chrome-extension:' });
  const seen = [];
  const slowly = (value) => new Promise((resolve) => setTimeout(resolve, 10, value));
  const tabs = {
    query: () => slowly([{ id: 1 }]),
    async sendMessage(_tabId, { type }) {
      if (type === 'bridge.event') await slowly();
      seen.push(type);
    },
  };
  const area = { get: async () => ({}), set: async () => {} };
  return { browser: { tabs, storage: { local: area, session: area } }, seen };
});
vi.mock('webextension-polyfill', () => ({ default: browser }));

import { announceTo, withEventsFirst } from '../../../src/background/pages/events.ts';
import { deliver } from '../../../src/background/queue/answers.ts';

const caller = { origin: 'https://shop.example', tabId: 1, frameId: 0 };
const announce = async () => announceTo(caller, 'disconnected', { status: 'locked' });

beforeEach(() => void seen.splice(0));

test('a stored answer leaves only once the tab has its event', async () => {
  announce();
  await deliver([{ caller, callId: 'a', answer: '{"ok":true}' }]);
  expect(seen).toEqual(['bridge.event', 'bridge.answer']);
});

test('a call that is answered at once waits for its event too', async () => {
  await withEventsFirst(caller, announce);
  expect(seen).toEqual(['bridge.event']);
});
