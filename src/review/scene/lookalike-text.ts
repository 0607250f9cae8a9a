import { withoutEscapes } from './without-escapes.ts';

/** Each Latin capital, with the digits, signs and letters of other scripts that are drawn like it in either case. */
// biome-ignore format: a table
const TWINS: Record<string, string> = {
  A: 'АΑᴀᎪꓮ4@Ɑ', B: 'ВΒʙᏴꓐ', C: 'СϹᴄᏟꓚⲤ¢', E: 'ЕΕᴇᎬꓰЄ3€', H: 'НΗʜᎻꓧ', I: 'ІΙӀ1L', J: 'ЈᎫꓙ', K: 'КΚᴋᏦꓗ',
  M: 'МΜᴍᎷꓟ', N: 'Νɴꓠ', O: 'ОΟᴏꓳՕ0', P: 'РΡᴘᏢꓑⲢ', R: 'ГƦᎡᏒꓣЯ', S: 'ЅꜱᏚꓢՏ5', T: 'ТΤᴛᎢꓔ7', X: 'ХΧꓫ', Y: 'УΥꓬ', Z: 'Ζꓜ',
};
const LATIN = new Map(
  Object.entries(TWINS).flatMap(([latin, twins]) => Array.from(twins, (twin) => [twin, latin] as const)),
);
const LONGEST_COMPARED = 300;
/** A to Z in black circles, in black squares and as flag letters. Unicode decomposes none of them. */
const ENCLOSED = /[\u{1F150}-\u{1F169}\u{1F170}-\u{1F189}\u{1F1E6}-\u{1F1FF}]/gu;
const ALPHABET_STARTS = [0x1f1e6, 0x1f170, 0x1f150];

function unenclosed(letter: string): string {
  const code = letter.codePointAt(0) ?? 0;
  return String.fromCharCode(0x41 + code - (ALPHABET_STARTS.find((start) => start <= code) ?? code));
}

/** The same for two symbols that a reader would take for one. */
export function skeleton(text: string): string {
  const letters = withoutEscapes(text.slice(0, LONGEST_COMPARED))
    .replaceAll('ϲ', 'c')
    .replaceAll('Ϲ', 'C')
    .replace(ENCLOSED, unenclosed)
    // These would decompose into letters that a reader does not take for part of the name.
    .replace(/[™℠]/g, '')
    .normalize('NFKD')
    .replaceAll('rn', 'm')
    .replace(/(?<=\p{L})\$/gu, 'S')
    .toUpperCase();
  return Array.from(letters, (letter) => LATIN.get(letter) ?? letter)
    .join('')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** No table holds every twin, so beside letters that match, any letter from outside ASCII counts as one. */
function reads(drawn: string, word: string): boolean {
  const letters = [...drawn];
  if (letters.length !== word.length) return false;
  const others = letters.filter((letter, index) => letter !== word[index]);
  return others.length * 2 <= word.length && others.every((letter) => letter > '\u007f');
}

const COIN_NAMES = ['CSPR', 'CASPER', 'MOTE'].flatMap((name) =>
  ['', 'S', 'COIN', 'COINS', 'TOKEN', 'TOKENS', 'NETWORK', 'CSPR'].map((suffix) => name + suffix),
);

/** Whether a name or symbol would be read as the network's coin, or as its smallest part. */
export function readsAsCspr(text: string): boolean {
  const drawn = skeleton(text);
  return COIN_NAMES.some((name) => reads(drawn, name));
}
