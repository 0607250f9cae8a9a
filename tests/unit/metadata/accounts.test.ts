import { expect, it } from 'vitest';
import { accountHashOf } from '../../../src/casper/keys.ts';
import { SHARED_ACCOUNT } from '../../../src/demo/node/index.ts';
import { SAMPLE_ACCOUNTS } from '../../../src/demo/world.ts';
import { ACCOUNT_INFO_PATH, aboutAccounts, HARBOUR, useSampleWorld } from './support.ts';

const world = useSampleWorld();
const lookUp = async (hash) => (await world.look(aboutAccounts(hash), { refresh: true })).accounts[hash];
const entriesOf = (profile, title) => profile.sections.find((section) => section.title === title)?.entries;

it('names an account whose site lists it, with every section of its profile', async () => {
  const { name, domain, logo, profile } = (await lookUp(HARBOUR)).value;
  expect([name, domain]).toEqual(['Harbour Stake', new URL(world.node.siteUrl).host]);
  expect(logo).toMatch(/^data:image\/png/);
  expect(profile).toMatchObject({
    dropped: 0,
    tags: ['Validator', 'Corporation'],
    pictures: [{ status: 'offered' }],
  });
  expect(profile.sections.map(({ title }) => title).join()).toBe(
    'Contact,Social,Identity,Resources,Node,Affiliated accounts',
  );
  expect(entriesOf(profile, 'Contact')).toEqual([
    { label: 'Website', url: 'https://harbour.example/' },
    { label: 'Email', url: 'mailto:hello@harbour.example' },
    { label: 'Location', text: 'Bergen, NO', note: '60.39°, 5.32°' },
  ]);
});

it('keeps what is untidy, and takes a key in any case', async () => {
  const { profile } = (await lookUp(accountHashOf(SAMPLE_ACCOUNTS.lighthouseNode))).value;
  expect(profile.dropped).toBe(0);
  expect(entriesOf(profile, 'Contact')).toContainEqual({ label: 'Location', text: 'Galway, Ireland' });
  expect(entriesOf(profile, 'Social').map(({ label }) => label)).toEqual(['Keybase', 'X (Twitter)']);
  expect(entriesOf(profile, 'Published at')[0].url).toBe(`${world.node.siteUrl}/lighthouse`);
});

it.each([{ name: '' }, { name: ['?'] }, undefined])(
  'keeps the proven domain of an owner with no name (%#)',
  async (owner) => {
    world.node.site.set(ACCOUNT_INFO_PATH, { ...world.json(ACCOUNT_INFO_PATH), owner });
    const { value } = await lookUp(HARBOUR);
    expect(value.name).toBeUndefined();
    expect(value.domain).toBe(new URL(world.node.siteUrl).host);
    expect(entriesOf(value.profile, 'Node')).toHaveLength(4);
  },
);

it('gives no name to an account that the file omits', async () => {
  const refused = { status: 'unavailable', reason: 'The site that this account points to does not list it.' };
  expect(await lookUp(accountHashOf(SAMPLE_ACCOUNTS.impostor))).toEqual(refused);
  world.node.site.set(ACCOUNT_INFO_PATH, { ...world.json(ACCOUNT_INFO_PATH), nodes: [] });
  expect(await lookUp(HARBOUR)).toEqual(refused);
});

it('counts an affiliated account only if it registered the same base URL', async () => {
  const shared = accountHashOf(SHARED_ACCOUNT);
  const affiliates = async () =>
    entriesOf((await lookUp(HARBOUR)).value.profile, 'Affiliated accounts').map(({ text }) => text);
  expect((await lookUp(shared)).value.name).toBe('Harbour Stake');
  expect(await lookUp(accountHashOf(SAMPLE_ACCOUNTS.friend))).toEqual({ status: 'none' });
  expect(await affiliates()).toEqual([SHARED_ACCOUNT, '1 more listed']);
  world.register(shared, `${world.node.siteUrl}/lighthouse`);
  expect(await affiliates()).toEqual(['2 more listed']);
});

it('takes an empty entry as deleted', async () => {
  world.register(HARBOUR, '');
  expect(await lookUp(HARBOUR)).toEqual({ status: 'none' });
});

it.each(['?', '#', '?a=b'])(
  'refuses a base URL that ends in %s, which would void the well-known path',
  async (end) => {
    world.register(HARBOUR, world.node.site.set('/upload.json', world.json(ACCOUNT_INFO_PATH)) + end);
    expect((await lookUp(HARBOUR)).reason).toMatch(/not a base URL/);
    expect(world.siteRequests()).toEqual([]);
  },
);

it.each([
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('reads a file with %s', async (_name, encode) => {
  world.node.site.set(ACCOUNT_INFO_PATH, encode(JSON.stringify(world.json(ACCOUNT_INFO_PATH))));
  expect(entriesOf((await lookUp(HARBOUR)).value.profile, 'Node')[1].text).toMatch(/Tromsø/);
});
