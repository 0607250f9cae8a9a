import { errorMessage } from '../text/error-message.ts';
import { excerpt, quoted } from '../text/visible.ts';
import {
  limitOf,
  MAX_JSON_BYTES,
  MAX_JSON_DEPTH,
  MAX_JSON_PARTS,
  MAX_TYPE_DEPTH,
  refuseIfLarger,
} from './limits.ts';
import { Refusal } from './refusal.ts';

const QUOTE = 0x22;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

const MAX_CAUSE_LENGTH = 160;

function tooDeep(): Refusal {
  return new Refusal(
    'too-large',
    `The request is nested too deeply: the limit is a type depth of ${MAX_TYPE_DEPTH}, and ${MAX_JSON_DEPTH} levels of JSON.`,
  );
}

function tooManyParts(): Refusal {
  const limit = limitOf(MAX_JSON_PARTS, 'objects, lists and members');
  return new Refusal('too-large', `The request has more than ${limit}.`);
}

/** The length of the text, if the string never closes. */
export function closingQuote(text: string, opening: number): number {
  for (let end = text.indexOf('"', opening + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(end - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const cause = excerpt(errorMessage(error), MAX_CAUSE_LENGTH);
    throw new Refusal('malformed', `The request is not valid JSON: ${cause}`);
  }
}

interface Structure {
  /** Where the first object or list ends, or else the text. */
  end: number;
  /** `JSON.parse` keeps the last of a repeated member and other readers keep the first: two readings. */
  repeated?: string;
}

/** Runs before `JSON.parse`, which takes a second over megabytes of open brackets. */
function scan(text: string, start: number): Structure {
  const open: (Set<string> | undefined)[] = [];
  let repeated: string | undefined;
  let spelling: string | undefined;
  let parts = 0;
  for (let index = start; index < text.length; index++) {
    if (parts > MAX_JSON_PARTS) throw tooManyParts();
    const code = text.charCodeAt(index);
    if (code === QUOTE) {
      const opening = index;
      index = closingQuote(text, opening);
      spelling = text.slice(opening + 1, index);
    } else if (code === COLON && spelling !== undefined) {
      const name = spelling.includes('\\') ? (parse(`"${spelling}"`) as string) : spelling;
      const names = open[open.length - 1];
      if (names?.has(name)) repeated ??= name;
      names?.add(name);
      spelling = undefined;
      parts++;
    } else if (code === OPEN_OBJECT || code === OPEN_LIST) {
      if (open.push(code === OPEN_OBJECT ? new Set() : undefined) > MAX_JSON_DEPTH) throw tooDeep();
      parts++;
    } else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      open.pop();
      if (open.length === 0) return { end: index + 1, repeated };
    }
  }
  return { end: text.length, repeated };
}

/** Where the object or list that starts there ends, or else the text. */
export function endOfDocument(text: string, start: number): number {
  return scan(text, start).end;
}

function parseScanned(json: string, { repeated }: Structure): unknown {
  const value = parse(json);
  if (repeated === undefined) return value;
  throw new Refusal('malformed', `The member ${quoted(repeated)} appears twice in one object.`);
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
      throw new Refusal(
        'malformed',
        `The request is not JSON data: ${excerpt(error.message, MAX_CAUSE_LENGTH)}`,
      );
    }
    throw tooDeep();
  }
}

/** Parses JSON that has exactly one reading and is within the limits. */
export function parseJsonText(text: string): unknown {
  refuseIfLarger(text, MAX_JSON_BYTES, 'The request');
  const json = text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  return parseScanned(json, scan(json, 0));
}
