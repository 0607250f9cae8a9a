import { createReadStream } from 'node:fs';
import { isRecord } from '../casper/json-schema.ts';
import { parseJsonText } from '../casper/json-text.ts';
import { MAX_JSON_BYTES, MIB } from '../casper/limits.ts';
import { Refusal } from '../casper/refusal.ts';
import { decodeFile } from '../text/decode-file.ts';
import { errorMessage } from '../text/error-message.ts';
import { quoted } from '../text/visible.ts';
import { UsageError } from './usage.ts';

/** UTF-16 takes two bytes where UTF-8 takes one, and two more for its mark. */
const MAX_FILE_BYTES = 2 * MAX_JSON_BYTES + 2;

async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > MAX_FILE_BYTES) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UsageError(`Cannot read ${path}: ${errorMessage(error)}`);
  }
  if (size > MAX_FILE_BYTES)
    throw new Refusal('too-large', `The file is larger than the limit of ${MAX_JSON_BYTES / MIB} MiB.`);
  return Buffer.concat(chunks);
}

function decode(bytes: Uint8Array): string {
  try {
    return decodeFile(bytes);
  } catch (error) {
    throw new Refusal('malformed', errorMessage(error));
  }
}

/** The JSON in a file, or in a node's whole reply that was saved as one. */
export async function readInput(path: string): Promise<unknown> {
  const text = decode(await readBytes(path));
  if (text.trim() === '') throw new Refusal('malformed', 'The file is empty.');
  const json = parseJsonText(text);
  if (!isRecord(json) || !('jsonrpc' in json)) return text;
  const { jsonrpc: _version, id: _id, result, error, ...rest } = json;
  if (isRecord(error))
    throw new Refusal('malformed', `The node's reply is an error: ${quoted(String(error.message))}.`);
  const [stray] = Object.keys(rest);
  if (stray !== undefined)
    throw new Refusal('malformed', `A node's reply does not have the member ${quoted(stray)}.`);
  return result;
}
