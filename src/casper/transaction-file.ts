import { decodeFile } from '../text/decode-file.ts';
import { errorMessage } from '../text/error-message.ts';
import { quoted } from '../text/visible.ts';
import { parseJsonDocuments } from './json-documents.ts';
import { isRecord } from './json-schema.ts';
import { toJsonText } from './json-text.ts';
import { MAX_JSON_BYTES, MIB } from './limits.ts';
import { type Copy, copiesIn, readCopies, unstringified } from './read-transaction.ts';
import { Refusal } from './refusal.ts';
import type { Transaction } from './transaction.ts';

/** UTF-16 takes two bytes where UTF-8 takes one, and two more for its mark. */
export const MAX_FILE_BYTES: number = 2 * MAX_JSON_BYTES + 2;

const SUBMITTING_METHOD = /^(account_put_(deploy|transaction)|speculative_exec(_txn)?)$/;
const EVENTS = ['DeployAccepted', 'TransactionAccepted'];

export interface TransactionFile {
  /** An approval whose signature casper-client cut is here, marked `isShortened`. */
  transaction: Transaction;
  /** The bare transaction as the file has it, without wrappers. Of several copies, the first. */
  json: Record<string, unknown>;
}

function textOf(input: unknown): string {
  if (!(input instanceof Uint8Array)) return toJsonText(input);
  if (input.length > MAX_FILE_BYTES) {
    throw new Refusal('too-large', `The file is larger than the limit of ${MAX_JSON_BYTES / MIB} MiB.`);
  }
  try {
    return decodeFile(input);
  } catch (error) {
    throw new Refusal('malformed', errorMessage(error));
  }
}

function refuseStrays(rest: Record<string, unknown>, what: string): void {
  const [stray] = Object.keys(rest);
  if (stray !== undefined)
    throw new Refusal('malformed', `${what} does not have the member ${quoted(stray)}.`);
}

function insideCall(call: Record<string, unknown>): unknown[] {
  const { jsonrpc: _version, id: _id, method, params, ...rest } = call;
  refuseStrays(rest, 'A request to a node');
  if (typeof method !== 'string' || !SUBMITTING_METHOD.test(method)) return [];
  return Array.isArray(params) ? params.slice(0, 1) : [params];
}

function insideReply(reply: Record<string, unknown>): unknown[] {
  const { jsonrpc: _version, id: _id, result, error, ...rest } = reply;
  if (isRecord(error)) {
    const message = typeof error.message === 'string' ? error.message : '';
    throw new Refusal('malformed', `The node's reply is an error: ${quoted(message)}.`);
  }
  refuseStrays(rest, "A node's reply");
  // The reply to a submission names the transaction and does not hold it.
  return isRecord(result) && ('deploy_hash' in result || 'transaction_hash' in result) ? [] : [result];
}

/** What a node's request, reply or event carries: nothing, if it is of a kind that holds no transaction. */
function contentOf(document: unknown): unknown[] {
  const json = unstringified(document);
  if (!isRecord(json)) return [json];
  if ('jsonrpc' in json) return 'method' in json ? insideCall(json) : insideReply(json);
  const event = [...EVENTS, 'ApiVersion'].find((name) => name in json);
  if (event === undefined) return [json];
  const { [event]: content, ...rest } = json;
  refuseStrays(rest, 'An event');
  return EVENTS.includes(event) ? [content] : [];
}

/**
 * Reads a transaction as people save it: a file's bytes, its text or its JSON. Beside the forms that a dApp may send,
 * that is a node's reply, a request to a node, an event, and several of these in a row, as `casper-client -vv` prints.
 */
export function readTransactionFile(input: unknown): TransactionFile {
  const text = textOf(input);
  if (!/\S/.test(text)) throw new Refusal('malformed', 'The file is empty.');
  const copies: Copy[] = [];
  for (const document of parseJsonDocuments(text)) {
    for (const content of contentOf(document)) copies.push(...copiesIn(content));
  }
  return { transaction: readCopies(copies), json: copies[0]?.json ?? {} };
}
