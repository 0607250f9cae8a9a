import { describe, expect, it, vi } from 'vitest';
import { SAMPLE_CHAIN, SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { checkNode, Lookups } from '../../../src/metadata/index.ts';
import { FileCache } from '../../../src/metadata/net/file-cache.ts';
import { boundedFetch } from '../../../src/node/bounded-fetch.ts';
import { FetchPool } from '../../../src/node/fetch-pool.ts';
import { aboutAccounts, call, HARBOUR, memoryCache, never, REGISTRY, useSampleWorld } from './support.ts';

const world = useSampleWorld();
const { kelp, drift, boats } = SAMPLE_CONTRACTS;
const MINUTE = 60_000;
const everything = { ...call(kelp), ...aboutAccounts(HARBOUR) };
const turn = () => new Promise((resolve) => setImmediate(resolve));

describe.each(['node', 'site'])('a %s that misbehaves', (where) => {
  it.each([
    ['hang', /did not answer in time/],
    ['drip', /did not answer in time/],
    ['redirect', /redirect, which is not followed/],
    ['error-500', /HTTP status 500/],
    ['html', /a web page, not JSON|did not answer as a Casper node does|does not match its checksum/],
    ['huge', /more than the limit of/],
  ])('leaves a reason: %s', async (how, reason) => {
    world.node.misbehave(where, how);
    const deadline = new AbortController();
    world.environment.deadline = () => deadline.signal;
    const run = world.start(everything);
    expect(run.facts().token).toEqual({ status: 'pending' });
    if (how === 'hang' || how === 'drip') {
      const isStuck = () => world.node.requests.filter((line) => line.startsWith(where)).length >= 2;
      await vi.waitUntil(() => isStuck() && (where === 'node' || run.facts().token.status === 'found'), {
        timeout: 50_000,
      });
      deadline.abort();
    }
    const facts = await run.settled();
    expect(facts.document.reason).toMatch(reason);
    expect(facts.accounts[HARBOUR].reason).toMatch(reason);
    expect(facts.token.status).toBe(where === 'node' ? 'unavailable' : 'found');
    expect(JSON.stringify(facts)).not.toMatch(/pending/);
    expect(world.node.requests.join()).not.toMatch(/redirected/);
  });
});

it('stops reading an endless answer at the limit, and closes the connection', async () => {
  let sent = 0;
  const pull = (stream) => {
    sent += 1024;
    stream.enqueue(new Uint8Array(1024));
  };
  const send = vi.fn(async () => new Response(new ReadableStream({ pull })));
  const ask = { url: 'https://site.example/', maxBytes: 10 * 1024 };
  await expect(boundedFetch(send, ask, never(), never())).rejects.toThrow(
    'site.example sent more than the limit of 10 KiB.',
  );
  expect(sent).toBeLessThan(14 * 1024);
  const [, init] = send.mock.calls[0];
  expect(init).toMatchObject({ credentials: 'omit', referrerPolicy: 'no-referrer', redirect: 'manual' });
  expect(init.signal.aborted).toBe(true);
});

describe('the privacy setting', () => {
  it('sends nothing when look-ups are off', async () => {
    world.environment.fetch = vi.fn();
    expect((await world.look(everything, { scope: 'nothing' })).node.reason).toBe('Look-ups are turned off.');
    expect(world.environment.fetch).not.toHaveBeenCalled();
  });

  it('asks no site or gateway under node-only, even for what is cached', async () => {
    await world.look(everything);
    world.node.requests.length = 0;
    for (const subjects of [everything, call(drift), call(boats, 'CEP-78', ['1'])]) {
      const facts = await world.look(subjects, { scope: 'node-only' });
      expect(facts.token.status).toBe('found');
      expect((facts.items[1]?.value ?? facts).document.reason).toBe('Look-ups of sites are turned off.');
      expect(facts.accounts).toEqual({});
    }
    expect(world.siteRequests()).toEqual([]);
    expect(world.node.requests.join()).not.toContain(HARBOUR);
  });

  it('asks no loopback site on the word of a public node', async () => {
    const nodeUrl = 'https://node.example/rpc';
    world.environment.fetch = (url, init) =>
      world.sampleFetch(url === nodeUrl ? world.node.nodeUrl : url, init);
    const facts = await world.look(everything, { network: { chainName: SAMPLE_CHAIN, label: '', nodeUrl } });
    expect(facts.document.reason).toMatch(/private address/);
    expect(facts.accounts[HARBOUR].reason).toMatch(/private address/);
    expect(world.siteRequests()).toEqual([]);
  });
});

describe('limits', () => {
  function heldPool() {
    const held = [];
    const fetch = vi.fn(() => new Promise((resolve) => held.push(() => resolve(new Response('ok')))));
    return { held, fetch, pool: new FetchPool({ fetch, deadline: never }) };
  }
  const ask = (index) => ({ url: `https://site.example/${index}`, maxBytes: 9 });

  it('gives a request five seconds, unless told otherwise', async () => {
    const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(AbortSignal.abort());
    const fetcher = new FetchPool({ fetch: () => new Promise(() => {}) }).fetcher(never(), 1);
    const answer = fetcher(ask(1));
    expect(timeout).toHaveBeenCalledWith(5000);
    await expect(answer).rejects.toThrow('site.example did not answer in time.');
    timeout.mockRestore();
  });

  it('runs six at once over all requests, and forty for one', async () => {
    const { held, fetch, pool } = heldPool();
    const [one, other] = [pool.fetcher(never(), 40), pool.fetcher(never(), 40)];
    const outcomes = Promise.allSettled([
      ...Array.from({ length: 45 }, (_, index) => one(ask(index))),
      other(ask(99)),
    ]);
    await turn();
    expect(held).toHaveLength(6);
    while (held.length > 0) {
      expect(held.length).toBeLessThanOrEqual(6);
      held.shift()();
      await turn();
    }
    expect((await outcomes).filter(({ status }) => status === 'rejected')).toHaveLength(5);
    expect(fetch).toHaveBeenCalledTimes(41);
  });

  it('shares a fetch, which outlives one of those who want it', async () => {
    const { held, fetch, pool } = heldPool();
    const leaver = new AbortController();
    const [left, stayed] = [pool.fetcher(leaver.signal, 40)(ask(1)), pool.fetcher(never(), 40)(ask(1))];
    leaver.abort();
    await expect(left).rejects.toThrow(/cancelled/);
    held[0]();
    expect(await stayed).toHaveLength(2);
    expect(fetch).toHaveBeenCalledTimes(1);
  });

  it('never sends what was queued at an abort', async () => {
    const { fetch, pool } = heldPool();
    const life = new AbortController();
    const fetcher = pool.fetcher(life.signal, 40);
    const outcomes = Promise.allSettled(Array.from({ length: 10 }, (_, index) => fetcher(ask(index))));
    life.abort();
    await outcomes;
    await turn();
    expect(fetch).toHaveBeenCalledTimes(6);
    expect(fetch.mock.calls.every(([, init]) => init.signal.aborted)).toBe(true);
  });

  it('settles an aborted run, with no further request or notice', async () => {
    world.environment.fetch = vi.fn(world.sampleFetch);
    let sentBefore = 0;
    const onChange = vi.fn(() => {
      run.abort();
      sentBefore = world.environment.fetch.mock.calls.length;
    });
    const run = world.start(everything, { onChange });
    expect((await run.settled()).token.reason).toMatch(/cancelled/);
    expect(world.environment.fetch).toHaveBeenCalledTimes(sentBefore);
    expect(onChange).toHaveBeenCalledTimes(1);
  });

  it('keeps a long list of accounts from using up what the call needs', async () => {
    const hashes = Array.from({ length: 500 }, (_, index) => index.toString(16).padStart(64, '0'));
    for (const [index, hash] of hashes.entries()) world.register(hash, `${world.node.siteUrl}/${index}`);
    const facts = await world.look({ ...call(kelp), ...aboutAccounts(...hashes) });
    expect([facts.token.status, facts.document.status]).toEqual(['found', 'found']);
    expect(world.node.requests.length).toBeLessThanOrEqual(40);
  });

  it('ends with the facts that it last announced', async () => {
    const onChange = vi.fn();
    const facts = await world.look(everything, { onChange });
    expect(onChange).toHaveBeenLastCalledWith(facts);
  });
});

describe('the cache', () => {
  async function fetchesAt(minutes, options) {
    world.time = minutes * MINUTE;
    world.node.requests.length = 0;
    // As after the worker was stopped.
    world.lookups = new Lookups(world.environment);
    await world.look(call(kelp), options);
    return world.siteRequests().filter((path) => path.endsWith('.json')).length;
  }
  async function fetchesOver(times) {
    const counts = [];
    for (const minutes of times) counts.push(await fetchesAt(minutes));
    return counts;
  }

  it('keeps a document for 45 minutes, unless the user asks', async () => {
    expect(await fetchesOver([0, 44, 45, 46])).toEqual([1, 0, 1, 0]);
    expect(await fetchesAt(47, { refresh: true })).toBe(1);
  });

  it('retries twice in half an hour, then only when asked or when the pointer changes', async () => {
    world.node.misbehave('site', 'error-500');
    expect(await fetchesOver([0, 9, 10, 29, 30, 9999])).toEqual([1, 0, 1, 0, 1, 0]);
    expect(await fetchesAt(9999, { refresh: true })).toBe(1);
    world.point(kelp, `${world.node.siteUrl}/kelp/token.json`);
    expect(await fetchesAt(9999)).toBe(1);
  });

  it.each([
    ['fails', { get: () => Promise.reject(new Error('no')), set: () => Promise.reject(new Error('full')) }],
    ['holds rubbish', { get: async () => [{ key: 1 }], set: async () => {} }],
  ])('is not needed when it %s', async (_fault, cache) => {
    world.lookups = new Lookups({ ...world.environment, cache });
    expect((await world.look(call(kelp))).document.value.profile.logo).toMatch(/^data:/);
  });

  it('stays bounded, and keeps the newest', async () => {
    const store = memoryCache();
    const cache = new FileCache(store);
    for (let index = 0; index < 300; index++) {
      await cache.set(`key ${index}`, { time: index, base64: 'AAAA'.repeat(index < 20 ? 300_000 : 1) });
      expect([...store.stored.values()].reduce((sum, text) => sum + text.length, 0)).toBeLessThan(2_600_000);
    }
    expect(store.stored.size).toBe(129);
    expect([await cache.get('key 0'), await cache.get('key 299')]).toEqual([
      undefined,
      { time: 299, base64: 'AAAA' },
    ]);
  });
});

describe('checkNode', () => {
  it('passes each step on a sound node, and names the one that fails', async () => {
    const sound = await checkNode(world.node.nodeUrl, world.environment);
    expect(sound.ok).toBe(true);
    expect(sound.steps.map(({ name }) => name).join()).toBe(
      'status,protocol,state root,chainspec,system contracts,auction contract,auction package,account,balance,bid,transactions,account info registry',
    );
    world.node.chain.setValues(REGISTRY, { 'account-info-urls': undefined });
    world.node.chain.setAccount(HARBOUR, undefined);
    const { ok, steps } = await checkNode(world.node.nodeUrl, world.environment);
    expect(ok).toBe(false);
    expect(steps.filter((step) => !step.ok).map(({ name }) => name)).toEqual([
      'account',
      'balance',
      'account info registry',
    ]);
  });

  it.each([
    ['2.2.0', /^2\.2\.0, which Plainsign was checked on$/],
    ['2.2.2', /^2\.2\.2, whose rules Plainsign knows from the source; it was run on 2\.0\.3 and 2\.2\.0$/],
    ['2.3.0', /^2\.3\.0, which Plainsign was NOT checked on/],
    ['1.5.8', /^1\.5\.8, which Plainsign was NOT checked on/],
  ])('says whether protocol %s was checked', async (version, words) => {
    const fetch = async (url, init) => {
      const text = await (await world.sampleFetch(url, init)).text();
      return new Response(text.replace('"protocol_version":"2.2.2"', `"protocol_version":"${version}"`));
    };
    const { ok, steps } = await checkNode(world.node.nodeUrl, { ...world.environment, fetch });
    expect([ok, steps[1].detail]).toEqual([true, expect.stringMatching(words)]);
  });

  it('reports what is no node', async () => {
    expect((await checkNode(world.node.siteUrl, world.environment)).steps).toMatchObject([
      { ok: false, detail: expect.stringMatching(/404/) },
    ]);
    expect((await checkNode('nonsense', world.environment)).ok).toBe(false);
  });
});
