const EMOJI_GLUE = String.raw`(?<=\p{Extended_Pictographic})\uFE0F|(?<=[\d#*])\uFE0F(?=\u20E3)|(?<=[\p{Extended_Pictographic}\p{Emoji_Modifier}]\uFE0F?)\u200D(?=\p{Extended_Pictographic})`;
const HIDDEN = String.raw`[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}\u2800]`;
// The joiners inside an emoji are drawn as part of it, so they hide nothing.
const HIDDEN_IN_LINE = new RegExp(`(?=${HIDDEN})(?!${EMOJI_GLUE}).`, 'gsu');
const HIDDEN_IN_PROSE = new RegExp(`(?=${HIDDEN})(?!${EMOJI_GLUE}|[\\n\\t]|\\r\\n).`, 'gsu');
const PRINTABLE_ASCII = /^[ -~]*$/;

/** Matches what `visible` writes, in one capturing group, so a view can set escapes apart. */
export const ESCAPE_PATTERN: RegExp = /(⟨U\+[0-9A-F]{4,6}⟩)/;

function escapeCharacter(character: string): string {
  const codePoint = character.codePointAt(0) ?? 0;
  return `⟨U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}⟩`;
}

/** One line of outside text, with control, invisible and direction-changing characters spelt out. */
export function visible(text: string): string {
  return PRINTABLE_ASCII.test(text) ? text : text.replace(HIDDEN_IN_LINE, escapeCharacter);
}

/** As `visible`, for text in which line breaks and tabs are ordinary. */
export function visibleProse(text: string): string {
  return text.replace(HIDDEN_IN_PROSE, escapeCharacter);
}

/** A short, safe excerpt of outside text, for an error message. */
export function quoted(text: string): string {
  return `"${visible(text.length > 40 ? `${text.slice(0, 40)}…` : text)}"`;
}
