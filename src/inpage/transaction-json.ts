import { CallFailure, jsonText } from './transport.ts';
import type { ApprovalJson } from './types.ts';

interface TransactionJson extends Partial<Record<(typeof WRAPPERS)[number], TransactionJson>> {
  header?: unknown;
  approvals?: ApprovalJson[];
}

const WRAPPERS = ['deploy', 'Deploy', 'Version1', 'transaction'] as const;

/** Far past the worker's limit, but the browser could not carry much more for the worker to refuse. */
const MAX_CARRIED_LENGTH = 20_000_000;

/** The text is taken at the call, so a later change to the caller's object changes nothing. */
export function asText(input: unknown): string {
  const text = typeof input === 'string' ? input : jsonText(input);
  if (text.length <= MAX_CARRIED_LENGTH) return text;
  throw new CallFailure({ reason: 'too-large', message: 'The request is larger than the limit of 8 MiB.' });
}

/** For text that the worker has accepted, which may start with a byte-order mark. */
export function parseAccepted(json: string): TransactionJson {
  return JSON.parse(json.trimStart());
}

function unwrap(json: TransactionJson): TransactionJson {
  const inner = WRAPPERS.map((wrapper) => json[wrapper]).find(Boolean);
  return inner ? unwrap(inner) : json;
}

/** The caller's own JSON with the approval in it once. Nothing else is re-encoded. */
export function withApproval(json: string, approval: ApprovalJson): object {
  const given = parseAccepted(json);
  const transaction = unwrap(given);
  transaction.approvals ??= [];
  const earlier = transaction.approvals.find(({ signer }) => signer.toLowerCase() === approval.signer);
  if (!earlier) transaction.approvals.push(approval);
  else if (earlier.signature.toLowerCase() !== approval.signature) earlier.signature = approval.signature;
  return transaction.header ? { deploy: transaction } : given;
}

export function taggedSignature({ publicKey, signature }: { publicKey: string; signature: string }): string {
  return publicKey.slice(0, 2) + signature;
}
