import { SHORTENED_ADVICE } from '../../casper/hex.ts';
import { isValidApproval } from '../../casper/signature.ts';
import type { Approval, Transaction } from '../../casper/transaction.ts';
import type { Field } from '../../model/review.ts';
import { publicKeyAddress } from '../address.ts';
import { found } from '../context.ts';
import type { Part } from '../draft.ts';
import { showAddress } from '../names.ts';
import type { Scene } from '../scene.ts';

/** For a shared account: how far the valid signatures, this one included, go towards its threshold. */
function weightField(signed: Set<string>, { context, signer }: Scene): Field[] {
  const keys = found(context.facts?.payerKeys);
  if (!keys) return [];
  const { weights, deploymentThreshold: needed, keyManagementThreshold } = keys.value;
  const counted = weights.filter(
    ({ accountHash }) => signed.has(accountHash) || accountHash === signer?.hash,
  );
  const gathered = counted.reduce((sum, { weight }) => sum + weight, 0);
  const isStranger = signer && !counted.some(({ accountHash }) => accountHash === signer.hash);
  if (weights.length <= 1 && !isStranger) return [];
  const notes = [
    isStranger && 'The signing key is not one of this account’s keys, so it adds nothing.',
    signer && !isStranger && 'Counting this signature.',
    gathered < needed ? 'More signatures are needed.' : 'That is enough to send it.',
    keyManagementThreshold > needed && `Changing the account’s keys takes ${keyManagementThreshold}.`,
  ];
  const note = notes.filter(Boolean).join(' ');
  return [
    {
      section: 'signing',
      label: 'Key weight',
      value: `${gathered} of ${needed} needed`,
      note,
      source: keys.source,
    },
  ];
}

const VERDICTS = {
  valid: { label: 'Signed by', note: 'Signature verified' },
  invalid: { label: 'Invalid approval', note: 'This signature does not verify' },
  shortened: { label: 'Unchecked approval', note: `This signature ${SHORTENED_ADVICE}` },
};

function verdictOn(approval: Approval, hash: string): keyof typeof VERDICTS {
  if (approval.isShortened) return 'shortened';
  return isValidApproval(approval, hash) ? 'valid' : 'invalid';
}

export function approvalsOf({ approvals, hash }: Transaction, scene: Scene): Part {
  const part: Part = { fields: [], clues: [] };
  const signed = new Set<string>();
  for (const approval of approvals) {
    const account = publicKeyAddress(approval.signer);
    const verdict = verdictOn(approval, hash);
    const { label, note } = VERDICTS[verdict];
    const shown = showAddress(account, scene);
    const field: Field = {
      section: 'signing',
      label,
      ...shown,
      note: shown.note ? `${note}. ${shown.note}` : note,
    };
    part.fields.push(field);
    if (verdict === 'valid') signed.add(account.hash);
    if (verdict === 'invalid') part.clues.push({ kind: 'invalid-approval', account, rows: [field] });
  }
  part.fields.push(...weightField(signed, scene));
  return part;
}
