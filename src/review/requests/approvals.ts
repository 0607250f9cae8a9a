import { SHORTENED_ADVICE } from '../../casper/hex.ts';
import type { Transaction } from '../../casper/transaction.ts';
import type { Field } from '../../model/review.ts';
import type { Part } from '../draft/draft.ts';
import { verifies, type Weight, weightOf } from '../network/key-weight.ts';
import { type Address, publicKeyAddress } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { showAddress } from '../words/names.ts';

const VERDICTS = {
  valid: { label: 'Signed by', note: 'Signature verified' },
  invalid: { label: 'Invalid approval', note: 'This signature does not verify' },
  shortened: { label: 'Unchecked approval', note: `This signature ${SHORTENED_ADVICE}` },
};

function signerNote({ isStranger, hasSigned }: Weight): string {
  if (isStranger) return 'The signing key is not one of this account’s keys, so it adds nothing.';
  return hasSigned ? 'This key has signed already.' : 'Counting this signature.';
}

/** For a shared account: how far the valid signatures, this one included, go towards its threshold. */
function weightField(weight: Weight, { signer }: Scene): Field[] {
  const { gathered, needed, neededForKeys, weights, isStranger, source } = weight;
  if (weights.size <= 1 && !isStranger) return [];
  const notes = [
    signer && signerNote(weight),
    gathered < needed ? 'More signatures are needed.' : 'That is enough to send it.',
    neededForKeys > needed && `Changing the account’s keys takes ${neededForKeys}.`,
  ];
  const note = notes.filter(Boolean).join(' ');
  const value = `${gathered} of ${needed} needed`;
  return [{ section: 'signing', label: 'Key weight', role: 'weight', value, note, source }];
}

function weightNote({ hash }: Address, { weights }: Weight): string {
  return weights.has(hash) ? `Weight ${weights.get(hash)}` : 'Not one of this account’s keys';
}

export function approvalsOf(transaction: Transaction, scene: Scene): Part {
  const part: Part = { fields: [], clues: [] };
  const weight = weightOf(transaction, scene);
  for (const approval of transaction.approvals) {
    const account = publicKeyAddress(approval.signer);
    const verdict = approval.isShortened
      ? 'shortened'
      : verifies(approval, transaction.hash)
        ? 'valid'
        : 'invalid';
    const { label, note } = VERDICTS[verdict];
    const shown = showAddress(account, scene);
    const notes = [note, verdict === 'valid' && weight && weightNote(account, weight), shown.note];
    const field: Field = { section: 'signing', label, ...shown, note: notes.filter(Boolean).join('. ') };
    part.fields.push(field);
    if (verdict === 'invalid') part.clues.push({ kind: 'invalid-approval', account, rows: [field] });
  }
  if (weight) part.fields.push(...weightField(weight, scene));
  return part;
}
