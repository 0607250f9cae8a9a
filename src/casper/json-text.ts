import { errorMessage } from '../text/error-message.ts';
import { quoted, visible } from '../text/visible.ts';
import { MAX_JSON_BYTES, MAX_JSON_DEPTH, MAX_TYPE_DEPTH, refuseIfLarger } from './limits.ts';
import { Refusal } from './refusal.ts';

const QUOTE = 0x22;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

function tooDeep(): Refusal {
  return new Refusal(
    'too-large',
    `The request is nested too deeply: the limit is a type depth of ${MAX_TYPE_DEPTH}, and ${MAX_JSON_DEPTH} levels of JSON.`,
  );
}

function closingQuote(text: string, opening: number): number {
  for (let end = text.indexOf('"', opening + 1); ; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
}

/** `JSON.parse` keeps the last of a repeated member and other readers keep the first: two readings. */
function checkStructure(validJson: string): void {
  const open: (Set<string> | undefined)[] = [];
  let stringStart = 0;
  let stringEnd = 0;
  for (let index = 0; index < validJson.length; index++) {
    const code = validJson.charCodeAt(index);
    if (code === QUOTE) {
      stringStart = index;
      stringEnd = index = closingQuote(validJson, index);
    } else if (code === COLON) {
      const spelling = validJson.slice(stringStart + 1, stringEnd);
      const name: string = spelling.includes('\\') ? JSON.parse(`"${spelling}"`) : spelling;
      const names = open[open.length - 1];
      if (names?.has(name)) {
        throw new Refusal('malformed', `The member ${quoted(name)} appears twice in one object.`);
      }
      names?.add(name);
    } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
      if (open.push(code === OPEN_OBJECT ? new Set() : undefined) > MAX_JSON_DEPTH) throw tooDeep();
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      open.pop();
    }
  }
}

/** JSON would write these as `null` or throw; as text, they are refused wherever a number is read. */
function keepOddNumbersApart(_name: string, value: unknown): unknown {
  const isOdd = typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return isOdd ? String(value) : value;
}

/** Objects go through text too, so that getters and later changes cannot give a second reading. */
export function toJsonText(input: unknown): string {
  if (typeof input === 'string') return input;
  try {
    return JSON.stringify(input, keepOddNumbersApart) ?? 'null';
  } catch (error) {
    if (error instanceof TypeError) {
      throw new Refusal('malformed', `The request is not JSON data: ${visible(error.message)}`);
    }
    throw tooDeep();
  }
}

/** Parses JSON that has exactly one reading and is within the limits. */
export function parseJsonText(text: string): unknown {
  refuseIfLarger(text, MAX_JSON_BYTES, 'The request');
  const json = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch (error) {
    throw new Refusal('malformed', `The request is not valid JSON: ${visible(errorMessage(error))}`);
  }
  checkStructure(json);
  return value;
}
