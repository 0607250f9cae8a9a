import { Lexer, type Token, walkTokens } from 'marked';

// A stranger wrote the text, and marked's time can grow with the square of a paragraph, or faster. So the work is
// counted before it is done, and a text that would take too much is drawn plain.

const MAX_LINES = 3000;
const MAX_TABLE_CELLS = 10_000;
/** Of quotation and list marks, and of blanks, in a row. */
const MAX_RUN = 100;
/** Of text with no blank line in it. */
const MAX_STRETCH = 8000;
const MAX_LINKS = 600;
const MAX_LINK_TEXT = 60_000;
/** Each can start an element, or a search for its end. */
const MAX_MARKS = 12_000;
const MARK = /[*_~`[\]<>(\\&@|]|:\/\/|www\./g;
/** In characters looked at, over the whole text. */
const BUDGET = 10_000_000;
/** For the marks of one paragraph or cell, times its length. */
const MAX_PARAGRAPH_COST = 300_000;

const marksIn = (text: string): number => text.match(MARK)?.length ?? 0;

class CountingLexer extends Lexer {
  #left = BUDGET;

  #spend(cost: number): void {
    this.#left -= cost;
    if (this.#left < 0) throw new Error('The text takes too much work.');
  }

  override blockTokens<List extends Token[]>(source: string, tokens?: List, isClipped?: boolean): List {
    // Each level of nesting is lexed again, and a quotation once more for each line that carries it on.
    this.#spend(source.length * 20 + 100);
    return super.blockTokens(source, tokens, isClipped) as List;
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    const cost = source.length * (marksIn(source) + 1);
    if (cost > MAX_PARAGRAPH_COST) {
      tokens.push({ type: 'text', raw: source, text: source });
      return tokens;
    }
    this.#spend(cost);
    return super.inlineTokens(source, tokens);
  }
}

/** Short rows are padded to a table's width. */
function mostCells(stretch: string): number {
  const rows = stretch.split('\n');
  return rows.length * Math.max(...rows.map((row) => row.split('|').length - 1));
}

function isAffordable(source: string): boolean {
  const lines = source.split('\n');
  if (lines.length > MAX_LINES || marksIn(source) > MAX_MARKS) return false;
  if (source.match(/[\s>*+\d.)-]+/g)?.some((run) => run.length > MAX_RUN && /[\s>]/.test(run))) return false;
  const stretches = source.split(/\n\s*\n/);
  return (
    stretches.every(({ length }) => length <= MAX_STRETCH) &&
    stretches.reduce((cells, stretch) => cells + mostCells(stretch), 0) <= MAX_TABLE_CELLS
  );
}

/** Each link is drawn with its host, and one long address can be referred to over and over. */
function hasFewLinks(tokens: Token[]): boolean {
  let [links, length] = [0, 0];
  walkTokens(tokens, (token) => {
    if (token.type !== 'link' && token.type !== 'image') return;
    links++;
    length += token.href.length;
  });
  return links <= MAX_LINKS && length <= MAX_LINK_TEXT;
}

export function lexMarkdown(source: string): Token[] | undefined {
  try {
    const tokens = isAffordable(source) ? new CountingLexer({ gfm: true }).lex(source) : undefined;
    return tokens && hasFewLinks(tokens) ? tokens : undefined;
  } catch {
    return undefined;
  }
}
