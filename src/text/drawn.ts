import { formatUnits } from './amount.ts';

// The last steps before text that has been through `visible` is put on a screen. A value that is copied skips them.

/** Three line breaks in a row are ordinary in a sign-in message. */
const MAX_LINE_BREAKS = 3;
const MAX_BLANK_WIDTH = 24;
const TAB_WIDTH = 8;
const BLANK_RUN = /\s{4,}/g;
/** No script stacks so many marks on one letter, and a tall stack covers the lines around it. */
const MARK_STACK = /(?<=\p{M}{4})\p{M}{2,}/gu;

/** Matches what `withShortBlanks` writes, in one capturing group, so a view can set its markers apart. */
export const BLANK_PATTERN: RegExp = /(⟨[\d,]{1,11} (?:line breaks|blanks|more marks)⟩)/;

function marker(count: number, what: string): string {
  return `⟨${formatUnits(BigInt(count))} ${what}⟩`;
}

function occurrences(text: string, character: string): number {
  return text.length - text.replaceAll(character, '').length;
}

function shortBlank(run: string): string {
  const lineBreaks = occurrences(run, '\n');
  if (lineBreaks > MAX_LINE_BREAKS) return `\n${marker(lineBreaks, 'line breaks')}\n`;
  if (run.length + occurrences(run, '\t') * (TAB_WIDTH - 1) <= MAX_BLANK_WIDTH) return run;
  return `${lineBreaks > 0 ? '\n' : ''}${marker(run.length, 'blanks')}`;
}

/** Blank space cannot push what follows out of view: each long run becomes a marker that counts it. */
export function withShortBlanks(text: string): string {
  return text
    .replace(BLANK_RUN, shortBlank)
    .replace(MARK_STACK, (marks) => marker([...marks].length, 'more marks'));
}

/** The blocks that Unicode sets aside for right-to-left scripts, and the mark that acts as one of their letters. */
const RTL = String.raw`\u0590-\u08FF\u200F\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}`;
const HAS_RTL = new RegExp(`[${RTL}]`, 'u');
/**
 * A quoted string's content, or else a stretch with none of the punctuation that gives a value its structure. A string
 * that was cut short runs to the end.
 */
const PIECE = /(?<=“)[^“”\n]{1,400}(?=”)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[^\s,:"“”()[\]{}][^\n,:"“”()[\]{}]*/gu;
const RTL_SPAN = new RegExp(`[${RTL}](?:.*[${RTL}])?\\p{M}*`, 'su');

/**
 * Sets each string that has right-to-left letters between Unicode's isolates, so that it cannot reorder its
 * neighbours: left alone, the tuple (א, 1, 999999) is drawn with its numbers swapped.
 */
export function isolated(text: string): string {
  if (!HAS_RTL.test(text)) return text;
  return text.replace(PIECE, (piece) => piece.replace(RTL_SPAN, '\u2068$&\u2069'));
}

/** A value or a sentence as a screen should draw it. In prose, direction is the author's own affair. */
export function drawn(text: string, form: 'line' | 'prose' = 'line'): string {
  const short = withShortBlanks(text);
  return form === 'prose' ? short : isolated(short);
}
