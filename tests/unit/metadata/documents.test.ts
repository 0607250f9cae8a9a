import { describe, expect, it } from 'vitest';
import { cl } from '../../../src/demo/node/index.ts';
import { SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { ACCOUNT_INFO_PATH, aboutAccounts, call, HARBOUR, useSampleWorld } from './support.ts';

const world = useSampleWorld();
const { kelp, pearl, coral, drift, murk, charts, tackle, exchange } = SAMPLE_CONTRACTS;
const profileOf = async (contract, options) =>
  (await world.look(call(contract), options)).document.value.profile;

async function opened(contract) {
  const run = world.start(call(contract));
  await run.open((await run.settled()).document.value.offer.id);
  return run.facts();
}

it.each([
  [kelp, 'extended-token-info', 'Kelp Token', 'checksum-matched'],
  [pearl, 'enhanced-asset-info', 'PEARL', 'no-checksum'],
  [coral, 'cip-25', 'Coral Reef Fund', 'checksum-matched'],
])('reads the document of $alias, and loads its logo alone', async (contract, format, name, integrity) => {
  const logo = expect.stringMatching(/^data:image\/png/);
  expect(await profileOf(contract)).toMatchObject({ format, name, integrity, logo, dropped: 0 });
  expect(world.siteRequests()).toHaveLength(2);
});

it.each([
  ['de-CH', 'de'],
  ['fr', 'en'],
])('gives a reader of %s the text in %s', async (language, chosen) => {
  expect((await profileOf(kelp, { language })).description.language).toBe(chosen);
});

describe('checksums', () => {
  it('discards a document that fails, and remembers why', async () => {
    for (const _time of ['first', 'cached']) {
      const facts = await world.look(call(murk));
      expect(facts.tampered).toEqual([new URL(world.node.siteUrl).host]);
      expect(facts.document.reason).toMatch(/does not match its checksum/);
    }
    expect(world.siteRequests()).toHaveLength(1);
  });

  it.each([
    ['a query', (hex) => `?sha256sum=${hex}`],
    ['hex', (hex) => `;${hex.toUpperCase()}`],
    ['96 bits of base64', (hex) => `;${Buffer.from(hex, 'hex').toString('base64').slice(0, 16)}`],
  ])('fails one changed byte, given %s', async (_form, suffix) => {
    const url = world.node.site.set('/a.json', '{"asset": "KELP"}');
    world.point(kelp, url + suffix(world.node.site.checksum(url)));
    expect((await profileOf(kelp)).integrity).toBe('checksum-matched');
    world.node.site.set('/a.json', '{"asset":\t"KELP"}');
    expect((await world.look(call(kelp), { refresh: true })).tampered).toHaveLength(1);
  });

  it('does not read a file unchecked when its checksum is malformed, and keeps the other pointer’s text', async () => {
    world.point(exchange, `${world.node.siteUrl}/kelp/token.json?sha256sum=abc`);
    const facts = await world.look(call(exchange));
    expect(facts.document.reason).toBe('The checksum in the pointer is malformed.');
    expect(facts.contract.value.description).toMatch(/^Swaps/);
    expect(world.siteRequests()).toEqual(['/tide/icon.png']);
  });

  it('checks the hash of a CIP-25 image', async () => {
    await profileOf(coral);
    world.node.site.logo('/coral/icon.png', 'coral', 0, 16);
    const { logo, pictures } = await profileOf(coral, { refresh: true });
    expect(logo).toBeUndefined();
    expect(pictures[0].offer.failure).toMatch(/does not match its checksum/);
  });

  it('checks a raw IPFS file against its CID', async () => {
    const cid = world.node.site.addToIpfs({ asset: 'KELP' });
    world.node.site.set(`/ipfs/${cid}`, { asset: 'KELP', website: 'https://other.example' });
    world.point(kelp, cid);
    expect((await opened(kelp)).tampered).toHaveLength(1);
  });
});

describe('what needs a click', () => {
  it('asks a gateway nothing before it', async () => {
    const run = world.start(call(drift));
    const { offer } = (await run.settled()).document.value;
    await expect(run.open(offer.url)).rejects.toThrow(/offers nothing/);
    await expect(world.start(call(murk)).open(offer.id)).rejects.toThrow(/offers nothing/);
    expect(world.siteRequests().join()).not.toMatch(/ipfs/);
    await run.open(offer.id);
    const url = expect.stringMatching(/^https:\/\/viewer\.drift\.example\/read\/bafk/);
    expect(run.facts().document.value).toMatchObject({ kind: 'viewer', label: 'Read the log', url });
  });

  it('can be tried again after a failure', async () => {
    const run = world.start(call(charts, 'CEP-95', ['1']));
    const view = () => run.facts().items[1].value.document.value;
    await run.settled();
    world.node.misbehave('site', 'error-500');
    await run.open(view().offer.id);
    expect(view().offer.failure).toMatch(/status 500/);
    world.node.misbehave('site', undefined);
    await run.open(view().offer.id);
    expect(view().profile.name).toBe('Sea chart #1');
  });

  it('loads a larger picture', async () => {
    const run = world.start(call(pearl));
    await run.open((await run.settled()).document.value.profile.pictures[0].offer.id);
    expect(run.facts().document.value.profile.pictures).toMatchObject([
      { label: 'Large image', status: 'loaded' },
    ]);
  });

  const viewer = {
    IPFS_hash: 'QmYwAPJzv5CZsnA625s3Xf2nemtYgPpHdWEz79ojWnPbdG',
    IPFS_viewer: 'https://v.example',
  };

  it('keeps the CID out of a viewer’s host, and passes over a byte-order mark', async () => {
    world.point(drift, world.node.site.addToIpfs(`\uFEFF${JSON.stringify(viewer)}`));
    expect((await opened(drift)).document.value.url).toBe(`https://v.example/${viewer.IPFS_hash}`);
  });

  it.each([
    ['a bad CID', { ...viewer, IPFS_hash: 'Qm123' }],
    ['a script for a viewer', { ...viewer, IPFS_viewer: 'javascript:alert(1)//' }],
    ['too many bytes', JSON.stringify(viewer).padEnd(1025)],
    ['another first byte', ` ${JSON.stringify(viewer)}`],
    ['no JSON', 'Just some words.'],
  ])('offers the plain gateway link for %s', async (_fault, content) => {
    const cid = world.node.site.addToIpfs(content);
    world.point(drift, `IPFS:${cid}`);
    expect((await opened(drift)).document.value).toMatchObject({
      kind: 'link',
      url: `${world.node.ipfsGateway}/ipfs/${cid}`,
    });
  });
});

it('links to a plain website without fetching it, and loads an image pointer', async () => {
  world.point(kelp, `${world.node.siteUrl}/about`);
  const facts = await world.look(call(kelp));
  expect([facts.contract.value.website, facts.document.status]).toEqual([
    `${world.node.siteUrl}/about`,
    'none',
  ]);
  expect(world.siteRequests()).toEqual([]);
  world.point(kelp, `${world.node.siteUrl}/pearl/icon.png`);
  expect((await world.look(call(kelp))).document.value.picture.status).toBe('loaded');
});

it('leaves images past a request’s allowance for a click', async () => {
  const heavy = Buffer.concat([world.node.site.get('/pearl/icon.png'), Buffer.alloc(700 * 1024)]);
  for (const id of [1, 2]) world.node.site.set(`/tackle/${id}.png`, heavy);
  const run = world.start(call(tackle, 'CEP-85', ['1', '2']));
  const waiting = Object.values((await run.settled()).items).filter(({ value }) => !value.image);
  expect(waiting).toHaveLength(1);
  await run.open(waiting[0].value.document.value.profile.pictures[0].offer.id);
  expect(Object.values(run.facts().items).filter(({ value }) => value.image)).toHaveLength(2);
});

it('lets no document set a symbol or decimals', async () => {
  world.point(kelp, world.node.site.set('/a.json', { asset: 'Kelp Token', symbol: 'CSPR', decimals: 0 }));
  const facts = await world.look(call(kelp));
  expect(facts.token.value).toMatchObject({ symbol: 'KELP', decimals: 6 });
  expect(facts.document.value.profile.dropped).toBe(2);
});

describe('hostile text', () => {
  const HOSTILE = [
    'javascript:alert(1)',
    '<img src=x onerror=alert(1)>\u202E\u0000',
    'https://a.example/\u202E',
    'x'.repeat(5000),
  ];

  /** Each path to a string in a JSON value. */
  const leaves = (value, path = []) =>
    typeof value === 'string'
      ? [[path, value]]
      : Object.entries(value ?? {}).flatMap(([name, member]) => leaves(member, [...path, name]));

  function expectHarmless(facts) {
    for (const [path, text] of leaves(facts)) {
      const name = path.at(-1);
      if (name === 'html') continue;
      expect(text, path.join('.')).not.toMatch(/[\p{Cf}\0]/u);
      if (/url|website/i.test(name)) expect(text).toMatch(/^(https?:\/\/|mailto:)[!-~]+$/);
      else if (['logo', 'icon', 'image'].includes(name)) expect(text).toMatch(/^data:image\/png;base64,/);
      else expect(text.length, path.join('.')).toBeLessThan(path.includes('description') ? 5001 : 2100);
    }
  }

  it.each([
    ['/kelp/token.json', call(kelp), kelp],
    ['/pearl/asset.json', call(pearl), pearl],
    ['/coral/asset.json', call(coral), coral],
    ['/boats/1.json', call(tackle, 'CEP-85', ['1'])],
    [ACCOUNT_INFO_PATH, aboutAccounts(HARBOUR)],
  ])('stays text in every field of %s', async (file, subjects, contract) => {
    if (contract) world.point(contract, world.node.siteUrl + file);
    world.node.chain.setValues(tackle, { uri: cl.string(world.node.siteUrl + file) });
    const original = world.json(file);
    // All at once, but for what says whom the document is about.
    const paths = leaves(original).filter(
      ([path]) => !/^(symbol|asset|name|nodes,0,public_key)$/.test(`${path}`),
    );
    for (const text of HOSTILE) {
      for (const parity of [0, 1, undefined]) {
        const changed = structuredClone(original);
        for (const [path] of paths.filter((_, index) => index % 2 !== parity)) {
          path.slice(0, -1).reduce((value, name) => value[name], changed)[path.at(-1)] = text;
        }
        if (changed.name && text.length < 100) changed.name = text;
        world.node.site.set(file, changed);
        const facts = await world.look(subjects, { refresh: true });
        expectHarmless(facts);
        expect(JSON.stringify(facts)).toContain('"profile":');
      }
    }
  });

  it.each(HOSTILE)('stays text in every value on the chain (%#)', async (text) => {
    const names = [
      'name',
      'symbol',
      'contract_name',
      'contract_description',
      'contract_icon_uri',
      'contract_project_uri',
    ];
    world.node.chain.setValues(charts, Object.fromEntries(names.map((name) => [name, cl.string(text)])));
    world.node.chain.setItem(
      charts,
      'token_metadata',
      'AQE=',
      cl.stringMap({ name: text, description: text, asset_uri: text }),
    );
    world.register(HARBOUR, text);
    const facts = await world.look({ ...call(charts, 'CEP-95', ['1']), ...aboutAccounts(HARBOUR) });
    expectHarmless(facts);
    const { name, document } = facts.items[1].value;
    expect(name.slice(0, 10)).toBe(text.slice(0, 10));
    expect(document.value.profile.name.slice(0, 50)).toBe(name.slice(0, 50));
  });
});
