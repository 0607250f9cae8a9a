import { neededLength } from './script-needs.ts';

const HIDDEN = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u2800]`;
const HIDDEN_IN_LINE = new RegExp(HIDDEN, 'gu');
const HIDDEN_IN_PROSE = new RegExp(`(?![\\n\\t]|\\r\\n)${HIDDEN}`, 'gu');
const PRINTABLE_ASCII = /^[ -~]*$/;

/** A longer run of one character is written once, with its count. */
const LONGEST_SPELT_RUN = 4;
const EXCERPT_LENGTH = 40;

/** Matches what `visible` writes, in one capturing group, so a view can set escapes apart. */
export const ESCAPE_PATTERN: RegExp = /(⟨U\+[0-9A-F]{4,6}(?: ×\d{1,9})?⟩)/;

interface Run {
  start: number;
  end: number;
  codePoint: number;
}

function* hiddenRuns(text: string, hidden: RegExp): Generator<Run> {
  for (let end = 0; ; ) {
    hidden.lastIndex = end;
    const start = hidden.exec(text)?.index;
    if (start === undefined) return;
    end = start + neededLength(text, start);
    if (end > start) continue;
    const codePoint = text.codePointAt(start) ?? 0;
    const size = codePoint > 0xffff ? 2 : 1;
    for (end = start + size; text.codePointAt(end) === codePoint; ) end += size;
    yield { start, end, codePoint };
  }
}

function spellOut(text: string, hidden: RegExp): string {
  let spelt = '';
  let done = 0;
  for (const { start, end, codePoint } of hiddenRuns(text, hidden)) {
    const code = `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
    const count = (end - start) / (codePoint > 0xffff ? 2 : 1);
    spelt += text.slice(done, start);
    spelt += count > LONGEST_SPELT_RUN ? `⟨${code} ×${count}⟩` : `⟨${code}⟩`.repeat(count);
    done = end;
  }
  return spelt + text.slice(done);
}

/** One line of outside text, with control, invisible and direction-changing characters spelt out. */
export function visible(text: string): string {
  return PRINTABLE_ASCII.test(text) ? text : spellOut(text, HIDDEN_IN_LINE);
}

/** As `visible`, for text in which line breaks and tabs are ordinary. */
export function visibleProse(text: string): string {
  return spellOut(text, HIDDEN_IN_PROSE);
}

const LAYOUT_ESCAPES = /(?:⟨U\+000D⟩)?⟨U\+000A⟩|⟨U\+0009⟩/g;

/** For a value that has been through `visible`: its line breaks and tabs as signs, which keep it on its own row. */
export function withLayoutSigns(text: string): string {
  return text.replace(LAYOUT_ESCAPES, (found) => (found.endsWith('9⟩') ? ' ⇥ ' : ' ↵ '));
}

/** How many runs of hidden characters would be spelt out. It stops counting once past `limit`. */
export function countHiddenRuns(text: string, limit: number, form: 'line' | 'prose' = 'line'): number {
  if (PRINTABLE_ASCII.test(text)) return 0;
  let count = 0;
  for (const _ of hiddenRuns(text, form === 'line' ? HIDDEN_IN_LINE : HIDDEN_IN_PROSE)) {
    if (++count > limit) break;
  }
  return count;
}

/** The start of outside text, made visible, in at most `length` characters and an ellipsis. */
export function excerpt(text: string, length: number = EXCERPT_LENGTH): string {
  // One more than fits, so that a cut through a surrogate pair falls in what is dropped.
  const shown = visible(text.slice(0, length + 1));
  if (shown.length <= length) return shown;
  return `${shown.slice(0, length).replace(/⟨[^⟩]{0,20}$|\uFE0F?\u200D?\p{Cs}?$/u, '')}…`;
}

/** A short, safe excerpt of outside text, for an error message. */
export function quoted(text: string): string {
  return `"${excerpt(text)}"`;
}
