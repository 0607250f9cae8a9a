import { ESCAPE_PATTERN, visible, visibleProse } from './visible.ts';

const ESCAPES = new RegExp(ESCAPE_PATTERN, 'g');
const LINE_BREAKS = /\n+/g;
const MAX_ESCAPES_IN_LINE = 8;
const MAX_ESCAPES_IN_PROSE = 100;
const SHORTEST_MEAN_LINE = 20;

function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const characters = [...text.slice(0, 2 * limit + 1)];
  return characters.length > limit ? `${characters.slice(0, limit).join('')}…` : text;
}

/** Cuts at the first match past `most`: an escape or a line break takes far more room than the character it is. */
function clipAt(pattern: RegExp, most: number, text: string): string {
  let count = 0;
  for (const { index } of text.matchAll(pattern)) if (++count > most) return `${text.slice(0, index)}…`;
  return text;
}

/** One line of outside text, ready to draw. A cut is marked. */
export function line(text: string, limit = 255): string {
  return clipAt(ESCAPES, MAX_ESCAPES_IN_LINE, visible(clip(text, limit)));
}

export function prose(text: string, limit = 2048): string {
  const short = clipAt(LINE_BREAKS, limit / SHORTEST_MEAN_LINE, clip(text, limit));
  return clipAt(ESCAPES, MAX_ESCAPES_IN_PROSE, visibleProse(short));
}
