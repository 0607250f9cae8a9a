import { quoted } from '../text/visible.ts';
import { readDeploy } from './deploy.ts';
import { SHORTENED_ADVICE } from './hex.ts';
import { isRecord } from './json-schema.ts';
import { parseJsonText, toJsonText } from './json-text.ts';
import { limitOf, MAX_APPROVALS } from './limits.ts';
import { Refusal } from './refusal.ts';
import { refuseIfUnshowable } from './shown-size.ts';
import type { Approval, Transaction } from './transaction.ts';
import { readTransactionV1 } from './transaction-v1.ts';

/** The members that tell what an object is. `header` and `payload` mark a bare transaction. */
const MARKERS = ['header', 'payload', 'deploy', 'Deploy', 'Version1', 'transaction'] as const;

type Marker = (typeof MARKERS)[number];

const ALLOWED_INSIDE: Partial<Record<Marker, readonly Marker[]>> = {
  deploy: ['header'],
  Deploy: ['header'],
  Version1: ['payload'],
  transaction: ['header', 'payload', 'deploy', 'Deploy', 'Version1'],
};

const MAX_TIMES_STRINGIFIED = 3;
const MAX_COPIES = 4;

/** A bare transaction's JSON, not yet read. */
export interface Copy {
  marker: 'header' | 'payload';
  json: Record<string, unknown>;
}

/** JSON that was stringified once too often has one reading all the same. */
export function unstringified(value: unknown): unknown {
  let json = value;
  for (let times = 0; times < MAX_TIMES_STRINGIFIED; times++) {
    if (typeof json === 'string' && /^\s*["{]/.test(json)) json = parseJsonText(json);
  }
  return json;
}

/** Every transaction in an object that is one, wraps one, or both. A member that is `null` is absent. */
export function copiesIn(value: unknown, allowed: readonly Marker[] = MARKERS): Copy[] {
  const json = unstringified(value);
  const markers = isRecord(json) ? MARKERS.filter((name) => (json[name] ?? null) !== null) : [];
  if (!isRecord(json) || markers.length === 0 || markers.some((marker) => !allowed.includes(marker))) {
    const expected = allowed.map(quoted).join(' or ');
    throw new Refusal(
      'malformed',
      `This is not a Deploy or a TransactionV1: expected an object with ${expected}.`,
      allowed === MARKERS ? 'wrapper' : undefined,
    );
  }
  return markers.flatMap((marker) =>
    marker === 'header' || marker === 'payload'
      ? { marker, json }
      : copiesIn(json[marker], ALLOWED_INSIDE[marker]),
  );
}

function allApprovals(copies: Transaction[]): Approval[] {
  const all = copies.flatMap(({ approvals }) => approvals);
  const distinct = [...new Map(all.map((each) => [each.signer + each.signature, each])).values()];
  if (distinct.length <= MAX_APPROVALS) return distinct;
  throw new Refusal('too-large', `The request has more than ${limitOf(MAX_APPROVALS, 'approvals')}.`);
}

/** Verifies each copy. They must all be one transaction, which then has the approvals of all. */
export function readCopies(copies: Copy[]): Transaction {
  const identity = ({ marker, json: { hash } }: Copy): string =>
    marker + (typeof hash === 'string' ? hash.toLowerCase() : '');
  if (copies.length > 1 && new Set(copies.map(identity)).size > 1) {
    throw new Refusal('malformed', 'The request has two readings: it holds two different transactions.');
  }
  if (copies.length > MAX_COPIES) {
    const limit = limitOf(MAX_COPIES, 'copies');
    throw new Refusal('too-large', `The request holds more than ${limit} of its transaction.`);
  }
  const read = copies.map(({ marker, json }) => (marker === 'header' ? readDeploy : readTransactionV1)(json));
  const [first] = read;
  if (!first) throw new Refusal('malformed', 'This holds no Deploy or TransactionV1.');
  refuseIfUnshowable(first);
  return read.length === 1 ? first : { ...first, approvals: allApprovals(read) };
}

/** Reads what a dApp asks to have signed, bare or wrapped, and verifies its hash. Throws a `Refusal` otherwise. */
export function readTransaction(input: unknown): Transaction {
  const transaction = readCopies(copiesIn(parseJsonText(toJsonText(input))));
  if (transaction.approvals.some(({ isShortened }) => isShortened)) {
    throw new Refusal('malformed', `An earlier signature ${SHORTENED_ADVICE}.`);
  }
  return transaction;
}
