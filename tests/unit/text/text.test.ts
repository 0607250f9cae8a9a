import { describe, expect, test } from 'vitest';
import { formatCspr, formatUnits } from '../../../src/text/amount.ts';
import { decodeFile } from '../../../src/text/decode-file.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { relativeTime } from '../../../src/text/time-words.ts';
import { visible, visibleProse } from '../../../src/text/visible.ts';

describe('amounts', () => {
  test.each([
    [2_500_000_000n, '2.5 CSPR'],
    [1n, '0.000000001 CSPR'],
    [0n, '0 CSPR'],
    [2n ** 53n + 1n, '9,007,199.254740993 CSPR'],
    [1_000_000_000_000n, '1,000 CSPR'],
  ])('%s motes are %s', (motes, text) => expect(formatCspr(motes)).toBe(text));

  test('whole units keep their zeros and their sign', () =>
    expect(formatUnits(-1_000_000n)).toBe('-1,000,000'));
});

describe('hidden characters', () => {
  test.each([
    '202E',
    '200F',
    '200B',
    '0000',
    '001B',
    '007F',
    '0085',
    '00AD',
    '2028',
    '2800',
    '3164',
    'FEFF',
    'E0041',
  ])('U+%s is spelt out', (code) => {
    const text = `a${String.fromCodePoint(Number.parseInt(code, 16))}b`;
    expect(visible(text)).toBe(`a⟨U+${code}⟩b`);
    expect(visibleProse(text)).toBe(`a⟨U+${code}⟩b`);
  });

  test.each(['é', '日本語', 'שלום', '❤\uFE0F', '👩\u200D👩\u200D👧', '👩🏽\u200D💻', '1\uFE0F\u20E3'])(
    '%s is left alone',
    (text) => expect(visible(text)).toBe(text),
  );

  test.each([
    ['Persian', 'می\u200Cخواهم کتاب\u200Cها را'],
    ['a foreign word with a Persian suffix', 'NFT\u200Cها'],
    ['a Persian abbreviation', 'ه\u200D.ش'],
    ['Hindi', 'क्\u200Dष क्\u200Cष'],
    ['Bengali', 'র\u200D্যাব'],
    ['Malayalam, at the end of a word', 'അവന്\u200D വന്നു'],
    ['Sinhala', 'ශ්\u200Dරී'],
    ['Thai', 'สวัสดี\u200Bครับ'],
    ['Khmer, before its first word', '\u200Bសួស្តី'],
    ['Hebrew', '\u200Fשלום!\u200F'],
    ['a Japanese name', '葛\u{E0100}城'],
    ['Mongolian', 'ᠭ\u180Bᠠᠷ\u180Eᠠ'],
    ['an emoji drawn as text', '✔\uFE0E'],
    ['the flag of Wales', '🏴\u{E0067}\u{E0062}\u{E0077}\u{E006C}\u{E0073}\u{E007F}'],
  ])('what %s needs is left alone', (_, text) =>
    expect([visible(text), visibleProse(text)]).toEqual([text, text]),
  );

  test.each([
    ['in a Latin word among Persian', 'به pay\u200Cpal خوش', '200C'],
    ['in an address', '01ab\u200Dcd', '200D'],
    ['in a number', '1\u200C000', '200C'],
    ['in a Persian number', '۱\u200C۰۰۰', '200C'],
    ['twice in a row', 'می\u200C\u200Dخواهم', '200D'],
    ['as an override', 'שלום\u202Eשלום', '202E'],
    ['as an isolate', 'שלום\u2067שלום', '2067'],
    ['between numbers', 'שלום 1\u200F 2', '200F'],
    ['as a space in Persian', 'می\u200Bخواهم', '200B'],
    ['as a second selector', '葛\u{E0100}\u{E0101}', 'E0101'],
    ['as a selector on an emoji', '😀\u{E0100}', 'E0100'],
    ['as other tags on a flag', '🏴\u{E0068}\u{E0069}\u{E007F}', 'E0068'],
  ])('a character that hides %s is spelt out', (_, text, code) =>
    expect(visibleProse(text)).toContain(`⟨U+${code}⟩`),
  );

  test('a joiner or selector outside an emoji is spelt out', () => {
    expect(visible('a\u200Db')).toBe('a⟨U+200D⟩b');
    expect(visible('10\uFE0F0')).toBe('10⟨U+FE0F⟩0');
  });

  test('line breaks are ordinary in prose alone, and a bare carriage return never is', () => {
    expect(visible('a\nb')).toBe('a⟨U+000A⟩b');
    expect(visibleProse('a\nb\r\n\tc\rd')).toBe('a\nb\r\n\tc⟨U+000D⟩d');
  });
});

test.each([
  [598, 'in 10 minutes'],
  [60, 'in 1 minute'],
  [-45, '45 seconds ago'],
  [5400, 'in 90 minutes'],
  [-86_400, '24 hours ago'],
  [30 * 86_400, 'in 30 days'],
  [3653 * 86_400, 'in 10 years'],
])('%i seconds from now is %s', (seconds, words) => expect(relativeTime(seconds * 1000, 0)).toBe(words));

test('an identifier is shortened, and keeps its prefix', () => {
  expect(shorten(`dead${'0'.repeat(56)}beef`)).toBe('dead…beef');
  expect(shorten(`uref-dead${'0'.repeat(56)}beef-007`)).toBe('uref-dead…beef-007');
});

describe('a file', () => {
  const text = '{"name":"é"}';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a BOM', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16LE with a BOM', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
    ['UTF-16BE with a BOM', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('in %s reads the same', (_, bytes) => expect(decodeFile(bytes)).toBe(text));

  test('in a code page is refused, not guessed at', () =>
    expect(() => decodeFile(Buffer.from(text, 'latin1'))).toThrow('not valid UTF-8'));
});
