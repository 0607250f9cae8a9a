import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readHex } from '../../../src/casper/hex.ts';
import { refusalOf } from '../../support/refusal.ts';

test('hex in any case gives what Node gives', () => {
  const hex = fc.mixedCase(fc.uint8Array().map((bytes) => Buffer.from(bytes).toString('hex')));
  fc.assert(
    fc.property(hex, (text) => Buffer.from(text, 'hex').equals(readHex(text))),
    { seed: 6 },
  );
});

test.each(['0g', 'g0', '0 ', '00é0', '000é', '0\u0130', '00😀', '0\ud800', '０１'])('%j is refused', (text) =>
  expect(refusalOf(() => readHex(text)).message).toBe('has characters that are not hex digits'),
);
