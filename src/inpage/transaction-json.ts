import { CallFailure, jsonText } from './transport.ts';
import type { ApprovalJson } from './types.ts';

interface TransactionJson extends Partial<Record<(typeof WRAPPERS)[number], TransactionJson>> {
  header?: unknown;
  payload?: unknown;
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

/** For text that the worker has accepted, which may start with a byte-order mark, or be stringified again. */
export function parseAccepted(json: unknown): TransactionJson {
  return typeof json === 'string' ? parseAccepted(JSON.parse(json.trimStart())) : (json as TransactionJson);
}

/** A request may hold its transaction more than once. The worker has checked that the copies are the same. */
function copiesIn(json: TransactionJson): TransactionJson[] {
  const copies = json.header || json.payload ? [json] : [];
  for (const wrapper of WRAPPERS) {
    const inner = parseAccepted(json[wrapper]);
    if (!inner) continue;
    json[wrapper] = inner;
    copies.push(...copiesIn(inner));
  }
  return copies;
}

/** The caller's own JSON with the approval in it once. Nothing else is re-encoded. */
export function withApproval(json: string, approval: ApprovalJson): object {
  const given = parseAccepted(json);
  const copies = copiesIn(given);
  for (const copy of copies) {
    copy.approvals ??= [];
    const earlier = copy.approvals.find(({ signer }) => signer.toLowerCase() === approval.signer);
    if (!earlier) copy.approvals.push(approval);
    else if (earlier.signature.toLowerCase() !== approval.signature) earlier.signature = approval.signature;
  }
  return copies[0]?.header ? { deploy: copies.at(-1) } : given;
}

export function taggedSignature({ publicKey, signature }: { publicKey: string; signature: string }): string {
  return publicKey.slice(0, 2) + signature;
}
