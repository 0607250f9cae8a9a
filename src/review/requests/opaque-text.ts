import { withoutEscapes } from '../scene/without-escapes.ts';

/** 160 bits, the shortest digest in use. A UUID or a shorter nonce stays under it. */
const LEAST_HEX_DIGITS = 40;
/** The same in base64, with its padding. Base58 takes as many. */
const LEAST_BASE64_LENGTH = 28;
/** Words that say only that a code follows. */
const LABELS =
  /\b(?:(?:[a-z]{1,20}[-_]?)?(?:hash|digest)|(?:sha-?\d{1,3}|blake-?\d[bs]?|keccak)(?:[-_]?(?:256|384|512))?|hex|base64|type|buffer|data|payload|casper|message|sign)\b/gi;
/** What sets bytes apart when they are written out one by one. */
const SEPARATORS = /0x|\\x|[\s,.:;="'()[\]{}|_-]/gi;

function isBase64(word: string): boolean {
  const isMixed =
    /[a-z]/.test(word) && /[A-Z].*[A-Z].*[A-Z]/.test(word.slice(0, 200)) && /[\d+/=]/.test(word);
  // A phrase with hyphens for spaces is made of whole words, and a code is not.
  const isPhrase = word.split(/[-_]/).every((part) => /^(?:[A-Za-z][a-z]*|[A-Z]+|\d+|v\d+)$/.test(part));
  return word.length >= LEAST_BASE64_LENGTH && !/[^\w+/=-]/.test(word) && isMixed && !isPhrase;
}

/** Whether a message is a digest or other encoded bytes, with no words that say what it is for. */
export function isOpaque(visibleText: string): boolean {
  const text = withoutEscapes(visibleText).replace(LABELS, ' ');
  const digits = text.replace(SEPARATORS, '');
  if (!/[^0-9a-f]/i.test(digits)) return digits.length >= LEAST_HEX_DIGITS;
  // A code that is wrapped over several lines is one code.
  const word = text
    .replace(/[\r\n]/g, '')
    .replace(/^[\s:"'{]+/, '')
    .trimEnd()
    .replace(/["'}]{1,2}$/, '');
  return isBase64(word);
}
