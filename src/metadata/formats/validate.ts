/// <reference path="./validators.d.ts" />
import createValidators, { type Validator } from 'virtual:validators';
import { isRecord } from '../../casper/json-schema.ts';
import type { ProfileFormat } from '../../model/profile.ts';
import { line } from '../../text/bounded-text.ts';
import { decodeFile } from '../../text/decode-file.ts';
import { errorMessage } from '../../text/error-message.ts';
import { webUrl } from '../../text/link.ts';
import { MAX_DOCUMENT_BYTES, MAX_DOCUMENT_VALUES } from '../limits.ts';
import { repaired } from './repair.ts';

export type JsonObject = Record<string, unknown>;

/** Deeper than any format goes: what lies below is dropped or ignored unread. */
const MAX_DEPTH = 8;
const MAX_REPAIRS = 3;

let validators: Record<string, Validator> | undefined;

export function parseDocument(bytes: Uint8Array): JsonObject {
  if (bytes.length > MAX_DOCUMENT_BYTES) throw new Error('The file is too large to show here.');
  const text = decodeFile(bytes).trim();
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    if (text.startsWith('<')) throw new Error('The file is a web page, not JSON.');
    throw new Error(
      text ? `The file is not valid JSON: ${line(errorMessage(error), 100)}` : 'The file is empty.',
    );
  }
  if (!isRecord(json)) throw new Error('The file is not a JSON object.');
  return json;
}

/** A trimmed copy, without nulls, empty strings and what holds nothing else: all stand for absent. */
function withoutBlanks(document: unknown): unknown {
  let left = MAX_DOCUMENT_VALUES;
  const tooMany = new Error(`The document holds more than ${MAX_DOCUMENT_VALUES} values.`);
  const copy = (value: unknown, depth: number): unknown => {
    if (--left < 0) throw tooMany;
    if (typeof value === 'string') return value.trim() || undefined;
    if (typeof value !== 'object' || value === null || depth > MAX_DEPTH) return value ?? undefined;
    if (Array.isArray(value) && value.length > left) throw tooMany;
    const kept = Object.entries(value)
      .map(([name, member]) => [name, copy(member, depth + 1)] as const)
      .filter(([, member]) => member !== undefined);
    if (kept.length === 0) return undefined;
    return Array.isArray(value) ? kept.map(([, member]) => member) : Object.fromEntries(kept);
  };
  return copy(document, 0);
}

/** Where a fault lies: the object or list that holds the value, and its name there. */
function placeOf(document: unknown, instancePath: string, member?: string): [JsonObject, string] | undefined {
  const steps = instancePath.split('/').slice(1);
  const path = steps.map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~')).concat(member ?? []);
  const name = path.pop();
  const parent = path.reduce((value, step) => (value as JsonObject | null)?.[step], document);
  return parent && name !== undefined && Object.hasOwn(parent, name)
    ? [parent as JsonObject, name]
    : undefined;
}

function repair(document: unknown, validate: Validator): unknown {
  // A word becomes a list, and then each word in that list may need its own repair.
  for (let round = 0; round < MAX_REPAIRS && !validate(document); round++) {
    for (const { instancePath, params } of validate.errors ?? []) {
      const [parent, name = ''] = placeOf(document, instancePath) ?? [];
      if (parent) parent[name] = repaired(parent[name], params) ?? parent[name];
    }
    document = withoutBlanks(document);
  }
  return document;
}

/**
 * Repairs each field that fails the format's schema, or else drops and counts it. Throws if a required one is dropped.
 */
export function keepValid<Document>(
  format: ProfileFormat | 'viewer-pointer',
  json: JsonObject,
): { document: Document; dropped: number } {
  validators ??= createValidators((text) => webUrl(text) !== undefined);
  const validate = validators[format] as Validator;
  const droppedPaths = new Set<string>();
  let document = repair(withoutBlanks(json) ?? {}, validate) ?? {};
  // A second round drops what the first left without a required member.
  for (let round = 0; !validate(document); round++) {
    for (const { instancePath, params } of validate.errors ?? []) {
      const { additionalProperty, missingProperty } = params;
      if (!instancePath && additionalProperty === undefined) {
        throw new Error(`The document has no valid "${missingProperty}".`);
      }
      const [parent, name = ''] = placeOf(document, instancePath, additionalProperty) ?? [];
      if (parent) parent[name] = null;
      if (round === 0) droppedPaths.add(JSON.stringify([instancePath, additionalProperty]));
    }
    document = withoutBlanks(document) ?? {};
  }
  return { document: document as Document, dropped: droppedPaths.size };
}
