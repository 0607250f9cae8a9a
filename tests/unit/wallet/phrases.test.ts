import { expect, test } from 'vitest';
import { generatePhrase, readPhrase } from '../../../src/wallet/keys/index.ts';
import { deriveKeyPair } from '../../../src/wallet/keys/phrase.ts';

// The phrase and first account of Casper Wallet's own tests (make-software/casper-wallet).
const PHRASE = 'equip will roof matter pink blind book anxiety banner elbow sun young';
const FIRST_ACCOUNT = '02028b2ddbe59976ad2f4138ca46553866de5124d13db4e13611ca751eedde9e0297';
// As the Ledger Casper app gives it. The first account alone would not tell which step of the path counts up.
const SECOND_ACCOUNT = '0203ef276730e0a8c6fdf0301f4c8c45028f1f566242b6f861162dd140ac455aef74';

const words = PHRASE.split(' ');
const numbered = words.map((word, index) => `${index + 1}. ${word}`);

test('gives the accounts that Casper Wallet and a Ledger give', async () => {
  expect((await deriveKeyPair(PHRASE, 0)).publicKey).toBe(FIRST_ACCOUNT);
  expect((await deriveKeyPair(PHRASE, 1)).publicKey).toBe(SECOND_ACCOUNT);
});

test('a new phrase has 24 words, is valid, and is new', () => {
  const phrase = generatePhrase();
  expect(readPhrase(phrase).split(' ')).toHaveLength(24);
  expect(generatePhrase()).not.toBe(phrase);
});

test.each([
  ['capitals', PHRASE.toUpperCase()],
  ['extra spaces', `  ${words.join(' \u00A0\t')} `],
  ['line breaks', words.join('\r\n')],
  ['numbering', numbered.join('\n')],
  ['numbering with no spaces', words.map((word, index) => `${index + 1})${word}`).join('')],
  ['numbers on their own lines', words.map((word, index) => `${index + 1}\n${word}`).join('\n')],
  [
    'two numbered columns',
    numbered
      .slice(0, 6)
      .map((left, row) => `${left}${' '.repeat(30)}${numbered[row + 6]}`)
      .join('\n'),
  ],
  ['commas and quotes', JSON.stringify(words)],
  ['hidden characters', `\uFEFF${PHRASE.replace('roof', 'ro\u200Bof')}`],
])('is the same phrase with %s', (_how, text) => {
  expect(readPhrase(text)).toBe(PHRASE);
});

test.each([
  [PHRASE.replace('anxiety', 'anxeity'), 'Word 8, "anxeity", is not a recovery phrase word.'],
  [
    PHRASE.replace('matter', 'mattre'),
    'Word 4, "mattre", is not a recovery phrase word. Did you mean "matter"?',
  ],
  [words.slice(1).join(' '), 'This has 11'],
  ['', 'This has 0'],
  [words.toReversed().join(' '), 'out of order'],
])('names what is wrong with "%s"', (text, cause) => {
  expect(() => readPhrase(text)).toThrow(cause);
});
