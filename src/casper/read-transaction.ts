import { quoted } from '../text/visible.ts';
import { readDeploy } from './deploy.ts';
import { isRecord } from './json-schema.ts';
import { parseJsonText, toJsonText } from './json-text.ts';
import { Refusal } from './refusal.ts';
import type { Transaction } from './transaction.ts';
import { readTransactionV1 } from './transaction-v1.ts';

/** The members that tell what an object is. `header` and `payload` mark a bare transaction. */
const MARKERS = ['header', 'payload', 'deploy', 'Deploy', 'Version1', 'transaction'] as const;

type Marker = (typeof MARKERS)[number];

const ALLOWED_INSIDE: Partial<Record<Marker, readonly Marker[]>> = {
  deploy: ['header'],
  Deploy: ['header'],
  Version1: ['payload'],
  transaction: ['Deploy', 'Version1'],
};

function readWrapped(json: unknown, allowed: readonly Marker[]): Transaction {
  const [marker, second] = isRecord(json) ? MARKERS.filter((name) => Object.hasOwn(json, name)) : [];
  if (marker && second) {
    throw new Refusal(
      'malformed',
      `The request has two readings: it holds both "${marker}" and "${second}".`,
    );
  }
  if (!isRecord(json) || !marker || !allowed.includes(marker)) {
    const expected = allowed.map(quoted).join(' or ');
    throw new Refusal(
      'malformed',
      `This is not a Deploy or a TransactionV1: expected an object with ${expected}.`,
      allowed === MARKERS ? 'wrapper' : undefined,
    );
  }
  const inside = ALLOWED_INSIDE[marker];
  if (inside) return readWrapped(json[marker], inside);
  return marker === 'header' ? readDeploy(json) : readTransactionV1(json);
}

/** As `readTransaction`, for what `parseJsonText` gave. */
export function readParsedTransaction(json: unknown): Transaction {
  return readWrapped(json, MARKERS);
}

/** Reads an object or JSON text, bare or wrapped, and verifies its hash. Throws a `Refusal` otherwise. */
export function readTransaction(input: unknown): Transaction {
  return readParsedTransaction(parseJsonText(toJsonText(input)));
}
