import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { drawLogo } from '../../../src/demo/node/png.ts';
import { readAccountInfo } from '../../../src/metadata/formats/account-info.ts';
import { readTokenDocument } from '../../../src/metadata/formats/token-document.ts';
import { parseDocument } from '../../../src/metadata/formats/validate.ts';
import { toDataImage } from '../../../src/metadata/image.ts';
import { hasVectors, readVector } from '../../support/vectors.ts';

const reading = { name: 'My Token', symbol: 'MYTOKEN', language: 'fr', ipfsGateway: 'https://i.example' };
const read = (json, owner = 'fungible-token') => readTokenDocument(json, owner, reading);
const extended = { version: '1', name: 'My Token', symbol: 'MYTOKEN' };

it.each([
  [{ ...extended, symbol: 'mytoken' }, /not this token's symbol/],
  [{ ...extended, symbol: '' }, /no valid "symbol"/],
  [{ asset: 'OTHER' }, /not this token's name or symbol/],
  [{ asset: 'A'.repeat(25) }, /no valid "asset"/],
  [{ name: 'My Token', description: 'Any NFT looks like this.' }, /no "symbol" or "asset"/],
  [{ asset: 'MYTOKEN', files: Array(20_000).fill(1) }, /more than 10000 values/],
])('voids a document without its identity (%#)', (json, reason) => expect(() => read(json)).toThrow(reason));

it('counts each failing field once, and no blank one', () => {
  const draft = read({
    ...extended,
    website: 'ftp://a.example',
    Website: 'https://a.example',
    legal: null,
    contacts: { email: 'nobody', support_url: ' ' },
    socials: { 'a/b~c': true, forum: 'https://forum.example' },
    description: {
      content: [{ text: false }, { language: 'es', text: 'Hola' }, { language: 'it', text: 'Ciao' }],
    },
  });
  expect(draft.dropped).toBe(5);
  expect(draft.description).toEqual({ format: 'text', text: 'Hola', language: 'es' });
  expect(draft.sections.flatMap(({ entries }) => entries)).toEqual([
    { label: 'Forum', url: 'https://forum.example/' },
  ]);
});

it('takes 60,000 characters of content, and no more', () => {
  expect(read({ ...extended, description: { content: '🐚'.repeat(60_000) } }).description.text).toHaveLength(
    120_000,
  );
  expect(read({ ...extended, description: { content: 'a'.repeat(60_001) } })).toMatchObject({
    dropped: 1,
    description: undefined,
  });
});

it('drops a trait whose number JSON cannot hold', () => {
  const json = parseDocument(
    Buffer.from('{"name":"A","attributes":[{"value":9007199254740993},{"value":0}]}'),
  );
  expect(read(json, 'item')).toMatchObject({ dropped: 1, sections: [{ entries: [{ text: '0' }] }, {}] });
});

it.each([
  ['', /is empty/],
  ['{"asset": "A",}', /not valid JSON: .*position 14/],
  ['[]', /not a JSON object/],
])('says what is wrong with the file %j', (text, reason) => {
  expect(() => parseDocument(Buffer.from(text))).toThrow(reason);
});

it('keeps a document whatever its other members hold', () => {
  const members = [
    'description',
    'socials',
    'audit',
    'owner',
    'images',
    'contacts',
    'dns',
    'nodes',
    'attributes',
    '__proto__',
  ];
  const inner = [
    'type',
    'data',
    'name',
    'content',
    'text',
    'url',
    'value',
    'public_key',
    'constructor',
    '__proto__',
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...inner), tie('value'), { maxKeys: 3 }),
    ),
  }));
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...members), value), (json) => {
      expect(read({ ...json, ...extended }).name).toBe('My Token');
      expect(read({ ...json, asset: 'MYTOKEN' }).name).toBe('MYTOKEN');
      expect(read({ ...json, name: 'Item' }, 'item').name).toBe('Item');
      expect(readAccountInfo({ ...json, owner: { ...json, name: 'Owner' } }).name).toBe('Owner');
    }),
    { seed: 1, numRuns: 300 },
  );
});

describe.skipIf(!hasVectors)('the standards’ own examples', () => {
  const example = (name) => JSON.parse(readVector(`metadata/${name}.example.json`));

  it('reads both versions of enhanced asset info whole', () => {
    expect(read(example('cip25-v1'))).toMatchObject({ format: 'enhanced-asset-info', dropped: 0 });
    const draft = read(example('cip25-v2'));
    expect(draft).toMatchObject({ format: 'cip-25', dropped: 0, name: 'Token Name' });
    expect(draft.sections.map(({ entries }) => entries.length)).toEqual([2, 3, 5, 5, 3, 3, 4, 5]);
  });

  it('draws nothing for the blanks of the account info template', () => {
    const template = example('account-info');
    template.owner.name = 'Named';
    const draft = readAccountInfo(template);
    expect(draft.sections.flatMap(({ entries }) => entries)).toEqual([]);
    // Its node has a latitude and a longitude, but no key.
    expect(draft.dropped).toBe(1);
  });
});

describe('images', () => {
  const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
  const webp = (rest) => Buffer.concat([Buffer.from('RIFF....WEBPVP8'), hex(rest), Buffer.alloc(8)]);
  const jpeg = (side) => hex(`ffd8 ffe0 0004 0000 ffc0 0011 08 ${side} 0010`);

  it.each([
    ['jpeg', jpeg('1000'), jpeg('1001')],
    ['gif', hex('474946383961 0010 0100'), hex('474946383961 0110 0100')],
    ['webp', webp('58 0a000000 00000000 ff0f00 000000'), webp('58 0a000000 00000000 000000 001000')],
    ['webp', webp('4c 0a000000 2f ff0f0000'), webp('4c 0a000000 2f 00100000')],
    ['webp', webp('20 0a000000 000000 9d012a 0010 0100'), webp('20 0a000000 000000 9d012a 0100 0110')],
  ])('takes a %s of 4096 pixels, and no larger', (type, fits, tooLarge) => {
    expect(toDataImage(fits)).toMatch(`data:image/${type};base64,`);
    expect(() => toDataImage(tooLarge)).toThrow(/more than 4096 pixels/);
  });

  it('refuses SVG, a cut file and what breaks a format’s rule', () => {
    expect(() => toDataImage(Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'))).toThrow(/not a PNG/);
    expect(() => toDataImage(hex('ffd8ffe0'))).toThrow(/cut short/);
    expect(() => toDataImage(jpeg('0010'), 'png')).toThrow(/must be a PNG/);
    expect(() => toDataImage(drawLogo('pearl', 0, 47), 'icon')).toThrow(/48 x 48/);
    expect(toDataImage(drawLogo('pearl', 0, 48), 'icon')).toMatch(/^data:image\/png/);
  });
});
