// Invisible characters that ordinary writing needs. Each counts only alone, and only beside the letters that it shapes.

const lettersOf = (scripts: string): string =>
  `(?:(?=\\p{L})[${scripts.replace(/\w+/g, '\\p{sc=$&}').replaceAll(' ', '')}])`;

const JOINED = lettersOf(
  'Arab Syrc Nkoo Mong Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Mymr Khmr Tibt',
);
const UNSPACED = lettersOf('Thai Laoo Khmr Mymr');
const RIGHT_TO_LEFT = lettersOf('Arab Hebr Syrc Thaa Nkoo');
const MONGOLIAN = lettersOf('Mong');
const MARKS = String.raw`(?:(?!\p{Variation_Selector})\p{M}){0,3}`;
const JOINER = String.raw`[\u200C\u200D]`;

const tagged = (letters: string): string =>
  String.fromCodePoint(...Array.from(letters, (letter) => 0xe0000 + letter.charCodeAt(0)), 0xe007f);

const NEEDS = [
  // Emoji: how one is drawn, a keycap, several made into one, and the three flags that are spelt with tags.
  String.raw`(?<=\p{Extended_Pictographic})[\uFE0E\uFE0F]`,
  String.raw`(?<=[\d#*])\uFE0F(?=\u20E3)`,
  String.raw`(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\uFE0F?)\u200D(?=\p{Extended_Pictographic})`,
  String.raw`(?<=\u{1F3F4})(?:${['gbeng', 'gbsct', 'gbwls'].map(tagged).join('|')})`,
  // A joiner may end a word, and Persian puts one between a foreign word and its suffix.
  `(?<=${JOINED}${MARKS})${JOINER}(?!${JOINER})`,
  `(?<!${JOINER})${JOINER}(?=${JOINED})`,
  // Where a line may break, in scripts that put no space between words.
  String.raw`(?<=${UNSPACED}${MARKS})\u200B(?!\u200B)|(?<!\u200B)\u200B(?=${UNSPACED})`,
  // A right-to-left mark orders nothing that the letter beside it does not. Overrides and embeddings do.
  String.raw`(?<=${RIGHT_TO_LEFT}${MARKS}[.,:;!?،؛؟]{0,3})[\u200F\u061C]|[\u200F\u061C](?=${RIGHT_TO_LEFT})`,
  // A date as Arabic locales write it, with a mark before each slash.
  String.raw`(?<=(?<!\p{Nd})\p{Nd}{1,2})\u200F(?=/\p{Nd}{1,2}\u200F/\p{Nd}{4})`,
  String.raw`(?<=(?<!\p{Nd})\p{Nd}{1,2}\u200F/\p{Nd}{1,2})\u200F(?=/\p{Nd}{4})`,
  // The variant of a letter, as in many Japanese names.
  String.raw`(?<=\p{sc=Han})[\uFE00-\uFE02\u{E0100}-\u{E01EF}]`,
  String.raw`(?<=${MONGOLIAN})[\u180B-\u180F]`,
  String.raw`(?<=[\p{sc=Mymr}\u2200-\u22FF])\uFE00`,
];

/** Built on first use, since most text has no invisible character and the worker wakes with this file. */
let needed: RegExp | undefined;

/** How much of the text at that place is an invisible character that its neighbours need, in UTF-16 units. */
export function neededLength(text: string, index: number): number {
  needed ??= new RegExp(NEEDS.join('|'), 'uy');
  needed.lastIndex = index;
  return needed.test(text) ? needed.lastIndex - index : 0;
}
