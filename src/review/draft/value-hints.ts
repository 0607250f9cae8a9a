import type { DecodedValue } from '../../casper/cl-value.ts';
import type { Row } from '../../model/review.ts';
import { addressOf } from '../scene/address.ts';
import type { Scene } from '../scene/scene.ts';
import { showAddress } from '../words/names.ts';

// What helps a view to draw an argument whose call is not known. The row's value stays whole.

const MAX_ADDRESSES = 10;
/** A view draws only the start of a long value, so nothing past this many parts or characters is looked at. */
const MAX_PARTS = 100;
const MAX_SEARCHED = 2_000;

const DEADLINE = /deadline|expir|valid_?(until|before)|(end|unlock)_?time/i;
/** From 2001 to 2286, a count of seconds cannot be taken for one of milliseconds. */
const [EARLIEST, LATEST] = [1e12, 1e13];

function* partsOf(value: DecodedValue | null): Generator<DecodedValue> {
  if (!value) return;
  if (value.kind === 'option' || value.kind === 'result') yield* partsOf(value.value);
  else if (value.kind === 'list' || value.kind === 'tuple')
    for (const item of value.items) yield* partsOf(item);
  else if (value.kind === 'map')
    for (const entry of value.entries) for (const part of entry) yield* partsOf(part);
  else yield value;
}

/** The first addresses in a larger value, with their names and their places in its text. */
export function addressesInside(
  value: DecodedValue,
  text: string,
  scene: Scene,
): NonNullable<Row['addresses']> {
  const rows: NonNullable<Row['addresses']> = [];
  const searched = text.slice(0, MAX_SEARCHED);
  let [from, parts] = [0, 0];
  for (const part of partsOf(value)) {
    if (rows.length === MAX_ADDRESSES || ++parts > MAX_PARTS) break;
    const address = addressOf(part);
    if (!address) continue;
    const start = searched.indexOf(address.text, from);
    if (start < 0) break;
    rows.push({ ...showAddress(address, scene), start });
    from = start + address.text.length;
  }
  return rows;
}

export function deadlineOf(name: string, value: DecodedValue): number | undefined {
  const count = value.kind === 'option' ? value.value : value;
  if (count?.kind !== 'integer' || !DEADLINE.test(name)) return undefined;
  return [Number(count.value), Number(count.value) * 1000].find((at) => at >= EARLIEST && at < LATEST);
}
