import type { Draft } from '../draft/draft.ts';
import { parseAddress } from '../scene/address.ts';
import { holderKey } from '../words/names.ts';

const NOTE = 'First payment to this address from this wallet.';

/** Only a wallet has a record to go by. */
export function noteFirstPayments({ recipients = [], fields, scene }: Draft): void {
  const { acquaintances } = scene.context;
  if (!acquaintances || recipients.length === 0) return;
  const paid = new Set(acquaintances.recipients.map((text) => holderKey(parseAddress(text))));
  if (scene.signer) paid.add(holderKey(scene.signer));
  const strangers = recipients.filter((recipient) => !paid.has(holderKey(recipient)));
  for (const field of fields) {
    if (field.label !== 'Recipient' || field.ownName !== undefined) continue;
    if (!strangers.some(({ text }) => text === field.value)) continue;
    field.isFirstPayment = true;
    field.note = field.note ? `${field.note} ${NOTE}` : NOTE;
  }
}
