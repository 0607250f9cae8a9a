import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { cl } from '../../../src/demo/node/index.ts';
import { SAMPLE_CONTRACTS } from '../../../src/demo/world.ts';
import { factNote } from '../../../src/model/fact-notes.ts';
import { call, useSampleWorld } from './support.ts';

const world = useSampleWorld();
const { shells, boats, charts } = SAMPLE_CONTRACTS;
const PNG = expect.stringMatching(/^data:image\/png;base64,/);
const sha256 = (content) => createHash('sha256').update(content).digest('hex');
const png = () => world.node.site.get('/shells/1.png');
const rows = (profile, title = 'Traits') =>
  profile.sections.find((section) => section.title === title)?.entries;

async function inMap(members) {
  world.node.chain.setItem(shells, 'metadata', '1', cl.some(cl.stringMap(members)));
  return (await world.look(call(shells, 'CEP-47', ['1']))).items[1].value;
}

async function inJson(members) {
  world.node.chain.setItem(boats, 'metadata_cep78', '1', cl.string(JSON.stringify(members)));
  const facts = await world.look(call(boats, 'CEP-78', ['1']));
  return { ...facts.items[1].value, facts };
}

describe('an item’s picture', () => {
  const NAMES = [
    'asset',
    'image',
    'pictureIpfs',
    'ipfs_url',
    'image_url',
    'url',
    'Image URL',
    'imageUri',
    'asset_uri',
  ];

  it.each(NAMES)('is shown or offered under %s, with a name or without', async (member) => {
    const onWeb = world.node.site.set('/art/7', png());
    expect((await inMap({ [member]: onWeb })).image).toEqual(PNG);
    const cid = world.node.site.addToIpfs(png());
    for (const address of [cid, `ipfs://${cid}`, `https://gateway.example/ipfs/${cid}`]) {
      const { profile } = (await inMap({ name: 'A', [member]: address })).document.value;
      expect(profile).toMatchObject({
        dropped: 0,
        sections: [],
        pictures: [{ offer: { url: `${world.node.siteUrl}/ipfs/${cid}` } }],
      });
    }
    expect(world.siteRequests()).toEqual(['/art/7']);
  });

  it('is found in a document too, and under the best name that holds an address', async () => {
    const image_url = `${world.node.siteUrl}/shells/2.png`;
    const token_uri = world.node.site.set('/a.json', {
      image: 'none',
      image_url,
      url: 'https://a.example/page',
    });
    const item = await inMap({ token_uri });
    expect(item.image).toEqual(PNG);
    expect(rows(item.document.value.profile, 'Links')).toEqual([
      { label: 'Website', url: 'https://a.example/page' },
    ]);
  });

  it('stays on offer, with the traits, beside a document', async () => {
    const token_uri = `${world.node.siteUrl}/boats/2.json`;
    const { facts, onChain } = await inJson({
      token_uri,
      image: world.node.site.addToIpfs(png()),
      Hull: 'Oak',
    });
    expect(onChain).toMatchObject({
      pictures: [{ status: 'offered' }],
      sections: [{ entries: [{ text: 'Oak' }] }],
    });
    expect(factNote({ kind: 'item', tokenId: '1' }, '1', facts)).toMatchObject({
      name: '“Sloop #2”',
      document: { kind: 'both', onChain, pointedTo: { profile: { name: 'Sloop #2' } } },
    });
  });

  it('may be what an address with no ending serves', async () => {
    expect((await inJson({ token_uri: world.node.site.set('/items/1', png()) })).image).toEqual(PNG);
    expect((await inMap({ url: `${world.node.siteUrl}/boats/4.json` })).name).toBe('Sloop #4');
  });
});

describe('traits', () => {
  const timber = [{ label: 'timber', text: 'Larch' }];

  it.each([
    { timber: 'Larch' },
    { attributes: '[{"trait_type":"timber","value":"Larch"}]' },
    { Traits: '[{"name":"timber","value":"Larch"}]' },
    { properties: '{"timber":"Larch"}' },
    { properties: '{"timber":{"value":"Larch"}}' },
  ])('are read from %j', async (members) => {
    expect(rows((await inMap(members)).document.value.profile)).toEqual(timber);
  });

  it('are bounded, and cannot crowd out the name', async () => {
    const many = Array.from({ length: 12_000 }, (_, index) => [`a${index}`, '\u200B\u200C'.repeat(10)]);
    const { name, document } = await inMap({ ...Object.fromEntries(many), name: 'Last' });
    expect(name).toBe('Last');
    expect(document.value.profile.dropped).toBe(11_950);
    expect(JSON.stringify(document).length).toBeLessThan(6000);
  });
});

describe('a CEP-78 checksum', () => {
  const integrityOf = ({ document: { value } }) => (value.profile ?? value.picture).integrity;

  it.each(['/boats/3.json', '/boats/3.png'])(
    'of %s is shown if it matches, and proves nothing if not',
    async (path) => {
      const token_uri = world.node.siteUrl + path;
      const checksum = sha256(world.node.site.get(path));
      expect(integrityOf(await inJson({ token_uri, checksum: `0x${checksum.toUpperCase()}` }))).toBe(
        'checksum-matched',
      );
      expect(integrityOf(await inJson({ token_uri, checksum: 'n/a' }))).toBe('no-checksum');
      const item = await inJson({ token_uri, checksum: sha256(token_uri) });
      expect(integrityOf(item)).toBe('unverified');
      expect(item.image).toEqual(PNG);
      expect(item.facts.tampered).toEqual([]);
    },
  );

  it('does not excuse a checksum in the pointer itself', async () => {
    const checksum = sha256(world.node.site.get('/boats/3.json'));
    const item = await inJson({
      token_uri: `${world.node.siteUrl}/boats/3.json;${sha256('other')}`,
      checksum,
    });
    expect(item.document.status).toBe('unavailable');
    expect(item.facts.tampered).toHaveLength(1);
  });

  it('does not make a home page a file', async () => {
    const item = await inJson({ name: 'A', token_uri: world.node.siteUrl, checksum: sha256('') });
    expect(item.document.value.kind).toBe('link');
    expect(world.siteRequests()).toEqual([]);
  });
});

it('reads a CEP-95 item from the dictionary that Odra names `metadata`', async () => {
  world.node.chain.setValues(charts, { token_metadata: undefined });
  world.node.chain.setItem(charts, 'metadata', 'AQE=', cl.stringMap({ name: 'From Odra' }));
  expect((await world.look(call(charts, 'CEP-95', ['1']))).items[1].value.name).toBe('From Odra');
});
