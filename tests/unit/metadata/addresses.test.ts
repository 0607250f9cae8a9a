import { describe, expect, it } from 'vitest';
import { siteRefusal } from '../../../src/metadata/net/address.ts';
import { parsePointer } from '../../../src/metadata/pointer.ts';
import { nodeAddress } from '../../../src/node/address.ts';
import { safeLink } from '../../../src/text/link.ts';

// These functions only look at text: nothing here sends a request.

describe('the address guard', () => {
  const refusal = (url, node = 'https://node.example') => siteRefusal(new URL(url), new URL(node));

  // biome-ignore format: a table
  it.each([
    'localhost', 'LOCALHOST.', 'a.localhost', '127.0.0.1', '127.1', '2130706433', '0x7f.1', '0177.0.0.1', '0', '10.1.2.3',
    '172.16.0.1', '172.31.255.255', '192.168.1.1', '169.254.1.1', '100.64.0.1', '255.255.255.255', '[::1]', '[::]',
    '[::ffff:10.0.0.1]', '[fe80::1]', '[fd00::1]', '[64:ff9b::a00:1]', '[2002:a00:1::]', '[2001::1]', 'router',
    'printer.local', 'db.internal', 'nas.home.arpa', '①②⑦.0.0.1',
  ])('refuses %s', (host) => expect(refusal(`https://${host}/`)).toMatch(/private address/));

  it.each(['site.example', '10.example', '172.32.0.1', '203.0.113.9', '[2001:db8::1]'])(
    'allows %s, by https only',
    (host) => {
      expect(refusal(`https://${host}/`)).toBeUndefined();
      expect(refusal(`http://${host}/`)).toMatch(/not https/);
    },
  );

  it('allows loopback, and nothing else, when the node is on loopback', () => {
    const node = 'http://localhost:7777/rpc';
    expect(refusal('http://127.0.0.1:8000/', node)).toBeUndefined();
    expect(refusal('https://192.168.1.1/', node)).toMatch(/private/);
    expect(refusal('http://127.0.0.1.example/', node)).toMatch(/not https/);
  });

  it('wants https of a node that is not on this computer', () => {
    expect(() => nodeAddress('http://node.example/rpc')).toThrow(/needs https/);
    expect(nodeAddress('https://10.0.0.2/rpc').host).toBe('10.0.0.2');
  });
});

it.each([
  ['https://bücher.example', 'https://xn--bcher-kva.example/'],
  ['MAILTO:a@b.example', 'mailto:a@b.example'],
  ['mailto:a@b.example?bcc=c@d.example', undefined],
  ['https://bank.example@other.example', undefined],
  ['javascript:alert(1)', undefined],
  ['data:text/html,x', undefined],
  ['//a.example', undefined],
])('links %s as %s', (text, link) => expect(safeLink(text)).toBe(link));

it('links an accented host alike, however often it is asked', () => {
  const links = new Set(Array.from({ length: 100_000 }, () => safeLink('https://bücher.example')));
  expect([...links]).toEqual(['https://xn--bcher-kva.example/']);
});

describe('pointers', () => {
  const parse = (text) =>
    parsePointer(text, { ipfsGateway: 'https://i.example/', arweaveGateway: 'https://a.example' });
  const CID = 'QmYwAPJzv5CZsnA625s3Xf2nemtYgPpHdWEz79ojWnPbdG';
  const ID = 'a-_'.repeat(14).concat('A');
  const HEX = 'ab'.repeat(32);

  it.each([
    [`https://s.example/t?sha256sum=${HEX}`, 'document', 'https://s.example/t', [HEX]],
    [`https://s.example/t?a=1&sha256sum=${HEX}&b=2`, 'document', 'https://s.example/t?a=1&b=2', [HEX]],
    [' s.example/t.json\n', 'document', 'https://s.example/t.json', []],
    [`s.example/t.json;${HEX}`, 'document', 'https://s.example/t.json', [HEX]],
    [`s.example/t.json?v=2;${HEX}`, 'document', 'https://s.example/t.json?v=2', [HEX]],
    ['s.example/t.json;+/+/+/+/+/+/+/+/', 'document', 'https://s.example/t.json', ['fbffbf'.repeat(4)]],
    [`ipfs:${CID}`, 'stored', `https://i.example/ipfs/${CID}`, []],
    [`IPFS://${CID}/1.json`, 'stored', `https://i.example/ipfs/${CID}/1.json`, []],
    [`ipfs://${CID}/1.json;${HEX}`, 'stored', `https://i.example/ipfs/${CID}/1.json`, [HEX]],
    [CID, 'stored', `https://i.example/ipfs/${CID}`, []],
    [`https://other.example/ipfs/${CID}?filename=a.json`, 'stored', `https://i.example/ipfs/${CID}`, []],
    [`arweave:${ID}`, 'stored', `https://a.example/${ID}`, []],
    [`AR://${ID}`, 'stored', `https://a.example/${ID}`, []],
    ['https://s.example/a.JPG', 'image', 'https://s.example/a.JPG', []],
    ['https://s.example/about', 'website', 'https://s.example/about', []],
    [`ord:${HEX}`, 'link', `https://ordinals.com/inscription/${HEX}i0`, undefined],
    [
      `ORD:${Buffer.from(HEX, 'hex').toString('base64')}`,
      'link',
      `https://ordinals.com/inscription/${HEX}i0`,
      undefined,
    ],
    ['imgur/abc.jpg;A title', 'link', 'https://i.imgur.com/abc.jpg', undefined],
    ['youtube/a_b-c;A title', 'link', 'https://www.youtube.com/watch?v=a_b-c', undefined],
    ['soundcloud/band/song;A title', 'link', 'https://soundcloud.com/band/song', undefined],
  ])('reads %j', (text, kind, url, checksums) => {
    const pointer = parse(text);
    expect([pointer.kind, pointer.url.href, pointer.checksums]).toEqual([kind, url, checksums]);
  });

  it('asks arweave.net at the subdomain that it would redirect to', () => {
    expect(
      parsePointer(`ar://${ID}/1.json`, { ipfsGateway: '', arweaveGateway: 'https://arweave.net' }).url.href,
    ).toBe(`https://npx5v67wx3627p3l57npx5v67wx3627p3l57npx5v67wx3627pya.arweave.net/${ID}/1.json`);
  });

  it('keeps the title of a link', () =>
    expect(parse('youtube/abc;Our\u202E film').label).toBe('Our⟨U+202E⟩ film'));

  it.each([
    '',
    'See s.example/t.json',
    'Our logo is a.png; we like it',
    '1.5',
    'ipfs:nonsense',
    `ipfs://${CID}/../../api`,
    'file:///t.json',
  ])('finds no pointer in %j', (text) => expect(parse(text)).toBeUndefined());
});
