import { describe, expect, test } from 'vitest';
import { formatCspr, formatUnits } from '../../../src/text/amount.ts';
import { decodeFile } from '../../../src/text/decode-file.ts';
import { shorten } from '../../../src/text/shorten.ts';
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

  test('a joiner or selector outside an emoji is spelt out', () => {
    expect(visible('a\u200Db')).toBe('a⟨U+200D⟩b');
    expect(visible('10\uFE0F0')).toBe('10⟨U+FE0F⟩0');
  });

  test('line breaks are ordinary in prose alone, and a bare carriage return never is', () => {
    expect(visible('a\nb')).toBe('a⟨U+000A⟩b');
    expect(visibleProse('a\nb\r\n\tc\rd')).toBe('a\nb\r\n\tc⟨U+000D⟩d');
  });
});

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
