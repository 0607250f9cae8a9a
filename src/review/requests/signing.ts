import type { Field } from '../../model/review.ts';
import { visible } from '../../text/visible.ts';
import type { Part } from '../draft/draft.ts';
import { networkOf } from '../scene/context.ts';
import type { Scene } from '../scene/scene.ts';
import { showAddress } from '../words/names.ts';

const section = 'signing';

/** Who signs, who pays and on which network, as far as the request has them. */
export function partiesOf(scene: Scene): Part {
  const { signer, payer, chainName, context } = scene;
  const part: Part = { fields: [], clues: [] };
  if (signer)
    part.fields.push({ section, label: 'Signing account', role: 'signer', ...showAddress(signer, scene) });
  if (payer && payer.hash !== signer?.hash) {
    const field: Field = { section, label: 'Paying account', role: 'payer', ...showAddress(payer, scene) };
    part.fields.push(field);
    part.clues.push({ kind: 'acts-for', account: payer, rows: [field] });
  }
  if (chainName !== undefined) {
    const label = networkOf(chainName, context)?.label;
    const field: Field = {
      section,
      label: 'Network',
      value: visible(chainName),
      ...(label && { note: visible(label) }),
    };
    part.fields.push(field);
    part.clues.push({ kind: 'network', chainName, rows: [field] });
  }
  return part;
}

export function hashPart(hash: string): Part {
  return { fields: [{ section, label: 'Hash', value: hash, display: 'identifier' }], clues: [] };
}
