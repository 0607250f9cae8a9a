import { closingQuote, endOfDocument, parseJsonText } from './json-text.ts';
import { MAX_JSON_BYTES, refuseIfLarger } from './limits.ts';
import { Refusal } from './refusal.ts';

// JSON as it comes out of a chat, an e-mail or a terminal. Mending it is safe, since a transaction's hash still has to
// fit. Nothing that looks like JSON is skipped, so a second transaction cannot hide among the words.

const MAX_DOCUMENTS = 8;
/** An object, a list of objects, or an object that was stringified. */
const DOCUMENT_START = /\{\s*["}]|\[\s*\{|"\{\s*\\/g;
/** No line of JSON starts so, as its strings hold no line break. */
const REPLY_MARKS = /(?<=^|\n) *>[> ]*/g;
const ODD_SPACES = /[^\S \t\r\n]|\u200B/g;

/** A word processor curls every quotation mark or none, so straight ones leave the curly ones as content. */
function withStraightQuotes(text: string): string {
  return /\{\s*[“”„]/.test(text) && !/\{\s*"/.test(text) ? text.replace(/[“”„]/g, '"') : text;
}

/** Inside a string a no-break space is content, and the hash may cover it. */
function withPlainSpaces(json: string): string {
  let [plain, copied] = ['', 0];
  for (let done = 0; done < json.length; ) {
    const opening = json.indexOf('"', done);
    const [start, end] =
      opening < 0 ? [json.length, json.length] : [opening, closingQuote(json, opening) + 1];
    const between = json.slice(done, start);
    if (between.search(ODD_SPACES) >= 0) {
      plain += json.slice(copied, done) + between.replace(ODD_SPACES, ' ');
      copied = start;
    }
    done = end;
  }
  return plain + json.slice(copied);
}

function startFrom(text: string, from: number): number | undefined {
  DOCUMENT_START.lastIndex = from;
  return DOCUMENT_START.exec(text)?.index;
}

function documentsIn(text: string): string[] {
  const documents: string[] = [];
  let start = startFrom(text, 0);
  const opensWithJson = start === text.search(/\S/);
  while (start !== undefined) {
    if (documents.length === MAX_DOCUMENTS)
      throw new Refusal(
        'too-large',
        `The file holds more than the limit of ${MAX_DOCUMENTS} JSON documents.`,
      );
    const end = text[start] === '"' ? closingQuote(text, start) + 1 : endOfDocument(text, start);
    const next = startFrom(text, end);
    // In a file of JSON, more of its punctuation on the same line is damage and no message. The parser says where.
    const isDamaged = opensWithJson && /^[^\S\n]*[,:"}\]]/.test(text.slice(end, next));
    documents.push(text.slice(start, isDamaged ? next : end));
    start = next;
  }
  return documents;
}

/** An e-mail breaks long lines anywhere. If that is not the fault, the error is about the text as it was given. */
function parseUnwrapped(json: string): unknown {
  try {
    return parseJsonText(json);
  } catch (fault) {
    try {
      return parseJsonText(json.replace(/\r?\n/g, ''));
    } catch {
      throw fault;
    }
  }
}

/** Every JSON document in a text, whatever words, code fences or event framing stand around them. */
export function parseJsonDocuments(given: string): unknown[] {
  refuseIfLarger(given, MAX_JSON_BYTES, 'The request');
  // The pattern is slow on a large module, which has no such mark.
  const text = withStraightQuotes(given.includes('>') ? given.replace(REPLY_MARKS, '') : given);
  const documents = documentsIn(text);
  return (documents.length > 0 ? documents : [text]).map((json) => parseUnwrapped(withPlainSpaces(json)));
}
