// What Plainsign says of a request, as values to set against what the node did.
import { reviewTransactionAsync } from '../../../src/library/api.ts';

/** The review with look-ups, for the payer unless another signer is named. */
export function screenOf(chain, request, signer?) {
  return reviewTransactionAsync(request, { node: chain.url, scope: 'node-only', signer: signer?.publicKey });
}

export const field = (review, label) => review.fields.find((one) => one.label === label)?.value;
export const risk = (review, id) => review.risks.find((one) => one.id === id);

/** Warnings and dangers. */
export const alarms = (review) =>
  review.risks.filter(({ severity }) => severity !== 'info').map(({ id }) => id);

/** The first amount of that unit in a text, in base units. Every token in these tests has nine decimals, as CSPR has. */
export function amountIn(text, unit = 'CSPR') {
  const match = new RegExp(`([\\d,]+)(?:\\.(\\d+))?\\s“?${unit}`).exec(text);
  if (!match) throw new Error(`No amount of ${unit} in: ${text}`);
  return BigInt(match[1].replaceAll(',', '') + (match[2] ?? '').padEnd(9, '0'));
}

export const feeShown = (review) => amountIn(review.fields.find(({ role }) => role === 'fee').value);
