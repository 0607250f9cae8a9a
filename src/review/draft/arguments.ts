import { clTypeName } from '../../casper/cl-type.ts';
import type { DecodedValue } from '../../casper/cl-value.ts';
import { formatValue } from '../../casper/format-value.ts';
import type { Argument } from '../../casper/transaction.ts';
import type { ArgumentRow } from '../../model/review.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { visible } from '../../text/visible.ts';
import { addressOf } from '../scene/address.ts';
import type { Input, Scene } from '../scene/scene.ts';
import { showAddress } from '../words/names.ts';
import type { Clue } from './clue.ts';
import { addressesInside, deadlineOf } from './value-hints.ts';

/** By name. Of a repeated name only the first is here, as on a node. */
export type Inputs = ReadonlyMap<string, Input>;

export interface ArgumentList {
  rows: ArgumentRow[];
  inputs: Inputs;
  clues: Clue[];
}

const NO_BYTES = new Uint8Array();

export function rowOf(
  name: string,
  type: string,
  value: DecodedValue,
  scene: Scene,
  bytes: Uint8Array = NO_BYTES,
): ArgumentRow {
  const address = addressOf(value);
  if (address) return { name: visible(name), type, ...showAddress(address, scene) };
  const row: ArgumentRow = { name: visible(name), type, value: formatValue({ value, bytes }) };
  const addresses = addressesInside(value, row.value, scene);
  if (addresses.length > 0) row.addresses = addresses;
  const moment = deadlineOf(name, value);
  if (moment !== undefined) row.moment = moment;
  return row;
}

export function listArguments(args: Argument[], scene: Scene): ArgumentList {
  const inputs = new Map<string, Input>();
  const clues: Clue[] = [];
  const rows = args.map(({ name, type, bytes, value }) => {
    const row = rowOf(name, clTypeName(type), value, scene, bytes);
    if (value.kind === 'opaque') row.note = 'Shown as hex: only the contract knows how to read this type.';
    if (value.kind === 'undecodable') {
      row.note = `Shown as hex, because ${value.reason}.`;
      clues.push({
        kind: 'undecodable',
        problem: `${inQuotes(name)} cannot be read: ${value.reason}`,
        rows: [row],
      });
    }
    const first = inputs.get(name);
    if (first) {
      row.note = `Ignored: the network uses the first argument of this name. ${row.note ?? ''}`.trim();
      clues.push({ kind: 'duplicate', name, rows: [first.row, row] });
    } else inputs.set(name, { value, row, encoding: { type, bytes } });
    return row;
  });
  return { rows, inputs, clues };
}

/** An `amount` of motes, as a node reads it for a fee or a spending limit. */
export function motesOf(inputs: Inputs): bigint | undefined {
  const { value, row } = inputs.get('amount') ?? {};
  return value?.kind === 'integer' && (row?.type === 'U512' || row?.type === 'U64') ? value.value : undefined;
}
