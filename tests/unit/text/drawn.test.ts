import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BLANK_PATTERN, drawn, isolated, withShortBlanks } from '../../../src/text/drawn.ts';
import { ESCAPE_PATTERN, excerpt, visible } from '../../../src/text/visible.ts';

describe('blank space', () => {
  test.each([
    [`Hello${'\n'.repeat(60)}I sell NFT #7`, 'Hello\n⟨60 line breaks⟩\nI sell NFT #7'],
    [`a${'\r\n \t'.repeat(5)}b`, 'a\n⟨5 line breaks⟩\nb'],
    [`a${' '.repeat(5000)}b`, 'a⟨5,000 blanks⟩b'],
    [`a${'\u3000\u00A0\u2003'.repeat(10)}b`, 'a⟨30 blanks⟩b'],
    ['a\t\t\t\tb', 'a⟨4 blanks⟩b'],
    [`a${'\u0301'.repeat(90)}b`, `a${'\u0301'.repeat(4)}⟨86 more marks⟩b`],
  ])('case %# shrinks to a marker', (text, short) => {
    expect(withShortBlanks(text)).toBe(short);
    expect(short).toMatch(BLANK_PATTERN);
  });

  test.each(['key\n\n\nURI: a', '{\n        "a": 1\n}', 'Việt'.normalize('NFD')])(
    '%j is left alone',
    (text) => expect(withShortBlanks(text)).toBe(text),
  );
});

describe('right-to-left text', () => {
  const marked = (text) => isolated(text).replaceAll('\u2068', '<').replaceAll('\u2069', '>');

  test.each([
    ['(א, 1, 999999)', '(<א>, 1, 999999)'],
    ['[א, ب]', '[<א>, <ب>]'],
    ['{א: 1, ב: 2}', '{<א>: 1, <ב>: 2}'],
    ['("א, ב", 5)', '("<א, ב>", 5)'],
    ['["a\\"", א, 5]', '["a\\"", <א>, 5]'],
    ['Call “א, ב” 5', 'Call “<א, ב>” 5'],
    ['(١, ٢)', '(<١>, <٢>)'],
    ['(é, 1)', '(é, 1)'],
  ])('%s', (text, expected) => expect(marked(text)).toBe(expected));

  test('a long string does not pair its closing quote with the next one’s opening', () => {
    for (const filler of ['a'.repeat(401), '\\"'.repeat(500_000)]) {
      const after = marked(`["${filler},", א, 1, 999999, ב, "x,"]`).slice(filler.length + 4);
      expect(after).toBe(', <א>, 1, 999999, <ב>, "x,"]');
    }
  });

  test('no such letter is left outside an isolate, and nothing else changes', () => {
    const unit = fc.constantFrom(...'אبa1 ,:"“”()[]{}\\');
    const property = fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
      expect(marked(text).replace(/<[^<>]*>/g, '')).not.toMatch(/[אب<>]/);
      expect(marked(text).replace(/[<>]/g, '')).toBe(text);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  test('prose keeps its own order', () => expect(drawn('א, ב', 'prose')).toBe('א, ב'));
});

describe('bounds', () => {
  test('a run of one hidden character is written once, with its count', () => {
    expect(visible(`a${'\x7F'.repeat(100_000)}\u{E0041}\u{E0041}`)).toBe(
      'a⟨U+007F ×100000⟩⟨U+E0041⟩⟨U+E0041⟩',
    );
    expect('⟨U+007F ×100000⟩'.split(ESCAPE_PATTERN)).toHaveLength(3);
  });

  test('an excerpt is short as drawn, and cuts no escape or character in two', () => {
    expect(excerpt('\x01\x02'.repeat(50), 20)).toBe('⟨U+0001⟩⟨U+0002⟩…');
    const unit = fc.constantFrom('a', '\x01', '😀', '👩\u200D🔬', '❤\uFE0F');
    const property = fc.property(fc.string({ unit, maxLength: 30 }), (text) => {
      const short = excerpt(text, 20);
      expect(short.length).toBeLessThanOrEqual(21);
      expect(visible(short)).toBe(short);
      expect(short.split('⟨')).toHaveLength(short.split('⟩').length);
    });
    fc.assert(property, { seed: 2, numRuns: 1000 });
  });
});
