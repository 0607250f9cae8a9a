import { expect, it } from 'vitest';
import { readAccountInfo } from '../../../src/metadata/formats/account-info.ts';
import { readTokenDocument } from '../../../src/metadata/formats/token-document.ts';

const KEY = `01${'ab'.repeat(32)}`;
const CHANNEL = `UC${'x'.repeat(22)}`;

function entries(draft) {
  expect(draft.dropped).toBe(0);
  return draft.sections.flatMap((section) => section.entries);
}

it.each([
  ['youtube', CHANNEL, `https://www.youtube.com/channel/${CHANNEL}`],
  ['youtube', `channel/${CHANNEL}`, `https://www.youtube.com/channel/${CHANNEL}`],
  ['youtube', '@kelp', 'https://www.youtube.com/@kelp'],
  ['github', 'https://github.com/kelp', 'https://github.com/kelp'],
  ['GitHub', 'github.com/kelp', 'https://github.com/kelp'],
  ['telegram', 't.me/+AbC', 'https://t.me/+AbC'],
  ['keybase', 'kelp.example', 'https://keybase.io/kelp.example'],
  ['reddit', '/r/kelp/', 'https://www.reddit.com/r/kelp'],
  ['discord', 'https://discord.example/kelp', 'https://discord.example/kelp'],
  ['twitter', 'Kelp Growers', undefined],
  ['github', '../../login', undefined],
  ['github', 'javascript:alert(1)//', undefined],
  ['constructor', 'kelp', undefined],
])('keeps the %s account %s', (site, written, url) => {
  const [entry] = entries(readAccountInfo({ owner: { social: { [site]: written } } }));
  expect(entry.url).toBe(url);
  if (!url) expect(entry.text).toBe(written);
});

it.each([
  [{ location: { country: 'Norway' } }, { text: 'Norway' }],
  [{ location: { name: 'Oslo', country: 'no' } }, { text: 'Oslo, NO' }],
  [{ location: 'Oslo' }, { text: 'Oslo' }],
  [{ location: { latitude: '59.9', longitude: '-10' } }, { text: '59.9°, -10°' }],
  [{ website: 'www.kelp.example' }, { url: 'https://www.kelp.example/' }],
  [{ email: 'mailto:a@kelp.example' }, { url: 'mailto:a@kelp.example' }],
  [{ resources: { other: 'kelp.example/faq' } }, { url: 'https://kelp.example/faq' }],
])('reads an owner’s %j', (owner, entry) =>
  expect(entries(readAccountInfo({ owner }))).toMatchObject([entry]),
);

it.each([
  ['validator', ['Validator']],
  ['Validator, dApp', ['Validator', 'dApp']],
  [['DAO'], ['DAO']],
])('reads the type %j', (type, tags) =>
  expect(readAccountInfo({ owner: { type } })).toMatchObject({ tags, dropped: 0 }),
);

it('takes a key, a node or a logo with no wrapping, and cuts what is too long', () => {
  const owner = {
    name: 'n'.repeat(99),
    affiliated_accounts: [KEY],
    branding: { logo: 'https://kelp.example/a.png' },
  };
  const draft = readAccountInfo({ owner, nodes: { public_key: KEY, functionality: 'RPC proxy' } });
  expect(draft).toMatchObject({
    name: `${'n'.repeat(64)}…`,
    affiliatedKeys: [KEY],
    nodeKeys: [KEY],
    images: [{ label: 'Logo' }],
  });
  expect(entries(draft)).toContainEqual({ label: 'Serves as', text: 'RPC proxy' });
});

it('still drops what has no one reading', () => {
  const owner = {
    type: 'bank',
    website: 'ask us',
    location: { latitude: '59,9' },
    affiliated_accounts: ['01ab'],
  };
  expect(readAccountInfo({ owner })).toMatchObject({ dropped: 4, tags: undefined, affiliatedKeys: [] });
});

it('keeps a token’s document that has its symbol and no name', () => {
  const draft = readTokenDocument({ name: ' ', symbol: 'K', description: 'A' }, 'fungible-token', {
    symbol: 'K',
  });
  expect(draft).toMatchObject({ name: undefined, description: { text: 'A' } });
});

it('repairs a token’s document in the same ways', () => {
  const json = {
    name: 1000,
    symbol: 'K',
    website: 'kelp.example',
    description: 'Seaweed.',
    audit: { provider: 'Us' },
  };
  const draft = readTokenDocument(json, 'fungible-token', { symbol: 'K', language: 'en' });
  expect(draft).toMatchObject({ name: '1000', description: { text: 'Seaweed.' } });
  expect(entries(draft)).toMatchObject([{ url: 'https://kelp.example/' }, { label: 'Us' }]);
});
