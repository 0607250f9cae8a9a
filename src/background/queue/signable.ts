import { hexToBytes } from '@noble/hashes/utils.js';
import { parseJsonText } from '../../casper/json-text.ts';
import { messageBytes } from '../../casper/message.ts';
import { readTransaction } from '../../casper/read-transaction.ts';
import { readTypedData } from '../../casper/typed-data/index.ts';
import type { Reviewable } from '../../review/index.ts';
import { getBody } from './bodies.ts';
import type { Entry } from './state.ts';

export type SignableKind = Reviewable['kind'];

/** One reading of the stored text gives both what is shown and what is signed. */
export interface Signable {
  request: Reviewable;
  bytesToSign: Uint8Array;
  /** What the caller gets beside the signature. */
  receipt?: object;
}

export function isSignable(kind: Entry['kind']): kind is SignableKind {
  return kind === 'transaction' || kind === 'message' || kind === 'typed-data';
}

/** Throws what the codec refuses. */
export function readSignable(kind: SignableKind, body: string): Signable {
  if (kind === 'message') return { request: { kind, text: body }, bytesToSign: messageBytes(body) };
  if (kind === 'transaction') {
    const transaction = readTransaction(body);
    return { request: { kind, transaction }, bytesToSign: hexToBytes(transaction.hash) };
  }
  const typedData = readTypedData(parseJsonText(body));
  const { digest, hashArtifacts } = typedData;
  return {
    request: { kind, typedData },
    bytesToSign: hexToBytes(digest),
    receipt: { digest, hashArtifacts },
  };
}

/** Only the request on screen is kept decoded: a decoded request can be many times the size of its text. */
let decoded: { id: string; signable: Signable } | undefined;

export function keepDecoded(id: string, signable: Signable): void {
  decoded = { id, signable };
}

export async function storedBody({ id }: Entry): Promise<string> {
  const body = await getBody(id);
  if (body === undefined) throw new Error('The content of this request is no longer stored.');
  return body;
}

export async function storedSignable(entry: Entry): Promise<Signable> {
  if (decoded?.id === entry.id) return decoded.signable;
  if (!isSignable(entry.kind)) throw new Error('This request has nothing to sign.');
  const signable = readSignable(entry.kind, await storedBody(entry));
  keepDecoded(entry.id, signable);
  return signable;
}
