import { withChange } from '../../support/mutations.ts';

const isObject = (value) => typeof value === 'object' && value !== null;

function paths(json, path = []) {
  if (!isObject(json)) return [path];
  return [path, ...Object.entries(json).flatMap(([name, value]) => paths(value, [...path, name]))];
}

const V2 = { VmCasperV2: { transferred_value: 0, seed: null } };
const WORDS = ['Native', 'Call', 'Standard', 'VmCasperV1', 'VmCasperV2', 'U512', 'Any', '1.5s', '1wk', '0'];

function ofText(dice, text) {
  const at = dice.below(text.length + 1);
  const character = () => dice.of(...'0169afF.+-: Zz', '\u00a0', '\ufeff', '\ud800');
  return dice.of(
    () => text.slice(0, at) + character() + text.slice(at + 1),
    () => text.slice(0, at) + character() + text.slice(at),
    () => text.slice(0, at) + text.slice(at + 1),
    () => text.slice(0, at),
    () => text.slice(0, at) + text.slice(at).toUpperCase(),
    () => text.toUpperCase(),
    () => dice.of('0x', 'hash-', 'contract-', 'package-', 'account-hash-', '00') + text,
    () => text + dice.of('00', '+00:00', 'Z', ' '),
    () => [...Buffer.from(text, 'hex')],
    () => ({ [text]: dice.of(null, {}, []) }),
    () => dice.of(...WORDS),
  );
}

const ofNumber = (dice, number) =>
  dice.of(number + 1, -1, 0.5, 256, 2 ** 32, 2 ** 53, 2 ** 63, String(number));

const ofList = (dice, list) => dice.of([...list, ...list], list.slice(1), list.toReversed(), [...list, null]);

const ofRecord = (dice, record) =>
  dice.of(
    {
      ...record,
      [dice.of('extra', 'parsed', 'Transfer', 'version', 'seed')]: dice.of(null, 1, { args: [] }),
    },
    Object.fromEntries(Object.entries(record).reverse()),
    Object.values(record),
    Object.keys(record)[0],
  );

function changed(dice, value) {
  if (dice.below(5) === 0) {
    return dice.of(undefined, undefined, null, '', 0, [], {}, V2, { Bytesrepr: '00' }, { FutureEra: 1 });
  }
  if (typeof value === 'string') return ofText(dice, value);
  if (typeof value === 'number') return ofNumber(dice, value);
  if (Array.isArray(value)) return ofList(dice, value);
  return isObject(value) ? ofRecord(dice, value) : dice.of(!value, 1);
}

/** A copy with one member changed, and what was done. */
export function mutated(dice, request) {
  const path = dice.of(...paths(request).slice(2));
  const change = { path: path.join('.') };
  const json = withChange(request, path, (before) => {
    Object.assign(change, { before, after: changed(dice, before) });
    return change.after;
  });
  return { json, change };
}
