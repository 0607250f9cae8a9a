import { formatUnits } from '../../../text/amount.ts';
import type { Outlay } from '../../draft/clue.ts';
import type { Address } from '../../scene/address.ts';
import type { Scene } from '../../scene/scene.ts';
import { isPayer } from '../../words/names.ts';
import { counted } from '../../words/wording.ts';
import { burns, spends } from '../clues.ts';
import { item, mintItems, sendItems, setOperator } from '../items.ts';
import { address, flag, integer, many, optional, present, STRING, U256 } from '../params.ts';
import { type Family, type Given, type Meaning, shape } from '../shape.ts';

// Amounts count items: a multi-token contract has no decimals.
const one = { id: item('item'), amount: integer('Quantity', U256) };
const batch = { ids: many(one.id, 'item'), amounts: many(one.amount, 'amount') };
const parties = { from: address('Owner'), to: address('Recipient') };
const recipient = address('Recipient');
const owner = address('Owner');

type One = { id: Given<string>; amount: Given<bigint> };
type Batch = { ids: Given<string[]>; amounts: Given<bigint[]> };

function lot({ id, amount }: One): Given<bigint> {
  return { ...amount, words: `${amount.words} of ${id.words}` };
}

/** Lists of different lengths keep their clues, and get no sentence. */
function ofBatch({ ids, amounts }: Batch, explain: (lots: Given<unknown>) => Meaning): Meaning {
  const total = amounts.value.reduce((sum, amount) => sum + amount, 0n);
  const kinds = ids.value.length;
  const words =
    kinds === 1
      ? `${formatUnits(total)} of ${ids.words}`
      : `${counted(total, 'item')} of ${counted(kinds, 'kind')}`;
  const meaning = explain({ ...amounts, words });
  if (kinds !== amounts.value.length) return { clues: meaning.clues };
  const outlays = ids.value.map(
    (id, index): Outlay => ({ asset: 'token', id, amount: amounts.value[index] ?? 0n }),
  );
  return { ...meaning, outlays: meaning.outlays === null ? null : outlays };
}

function burn(items: Given<unknown>): Meaning {
  return { action: `destroy ${items.words}`, clues: [burns('tokens', items)] };
}

function fromBalance({ action, clues = [] }: Meaning, { id, amount }: One, holder: Given<Address>): Meaning {
  return {
    action,
    clues: [...clues, spends('item', amount, holder)],
    outlays: [{ asset: 'token', id: id.value, amount: amount.value }],
  };
}

/** Another holder's items are no outlay of the payer's. */
function heldBy(holder: Given<Address>, meaning: Meaning, scene: Scene): Meaning {
  return isPayer(holder.value, scene) ? meaning : { ...meaning, outlays: [] };
}

/** The reference contract drops the standard's `safe_`. */
export const CEP_85: Family = {
  standard: 'CEP-85',
  calls: [
    shape(['safe_transfer_from', 'transfer_from'], { ...parties, ...one }, (given, scene) =>
      heldBy(
        given.from,
        fromBalance(sendItems(scene, lot(given), given.to, given.from), given, given.from),
        scene,
      ),
    ),
    shape(['safe_batch_transfer_from', 'batch_transfer_from'], { ...parties, ...batch }, (given, scene) =>
      heldBy(
        given.from,
        ofBatch(given, (lots) => sendItems(scene, lots, given.to, given.from)),
        scene,
      ),
    ),
    shape(
      'set_approval_for_all',
      { operator: address('Operator'), approved: flag('Approved') },
      ({ operator, approved }, scene) => setOperator(scene, operator, approved.value),
    ),
    shape('mint', { recipient, ...one }, (given) => mintItems(lot(given).words, given.recipient)),
    shape('batch_mint', { recipient, ...batch }, (given) =>
      ofBatch(given, (lots) => mintItems(lots.words, given.recipient)),
    ),
    shape('burn', { owner, ...one }, (given) => fromBalance(burn(lot(given)), given, given.owner)),
    shape('batch_burn', { owner, ...batch }, (given) => ofBatch(given, burn)),
    shape('set_uri', { id: optional(one.id), uri: present(STRING) }, ({ id }) => ({
      action: `change the link that describes ${id?.words ?? 'its items'}`,
    })),
    shape(
      'set_total_supply_of',
      { id: one.id, total_supply: integer('Total supply', U256) },
      ({ id, total_supply }) => ({
        action: `set the total supply of ${id.words} to ${total_supply.words}`,
      }),
    ),
  ],
};
