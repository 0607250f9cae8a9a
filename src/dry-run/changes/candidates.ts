import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import type { ClType } from '../../casper/cl-type.ts';
import { type DecodedValue, decodeClValue } from '../../casper/cl-value.ts';
import { leavesOf } from '../../casper/leaves.ts';
import type { Run } from '../engine/run.ts';
import { holderKeyOf } from '../getters/call-getter.ts';
import { listOf, optionOf } from '../values/bytes.ts';
import { isInteger } from '../values/integers.ts';
import { filedUnder, partyOf, payerKey } from './items.ts';
import type { WrittenContract } from './writes.ts';

// A getter answers only for a given holder or id. These are the ones that a run gave a token reason to write about.

const KEY: ClType = { name: 'Key' };

/** A contract reads an argument as the type that it expects, whatever type its caller gave. */
function valuesPassed({ contract, calls }: WrittenContract, wanted: ClType): DecodedValue[] {
  return calls.flatMap(({ entryPoint, args }) =>
    args.flatMap(({ name, type, bytes }) => {
      const declared = contract.entryPoints.get(entryPoint)?.args.find((arg) => arg.name === name)?.type;
      const types = [declared ?? type, wanted, optionOf(wanted), listOf(wanted)];
      return types.flatMap((each) => leavesOf(decodeClValue(each, bytes)));
    }),
  );
}

/** As serialised keys in hex, without the payer. Throws a `Refusal` for an argument that holds too many values. */
export function holdersOf(run: Run, written: WrittenContract): string[] {
  const passed = valuesPassed(written, KEY).map(holderKeyOf);
  const callers = written.calls.map(({ caller }) => {
    const found = caller && run.state.peek(`hash-${caller}`);
    return found && found.kind === 'Contract' ? `01${found.package}` : undefined;
  });
  const filed = written.writes.flatMap(({ item }) => {
    const hex = item ? filedUnder(item) : '';
    return [hex.slice(-66), hex.slice(-132, -66)];
  });
  const holders = [...filed, ...passed, ...callers].filter((key) => partyOf(key)) as string[];
  return [...new Set(holders)].filter((key) => key !== payerKey(run));
}

function idIn(value: DecodedValue, type: ClType): string[] {
  if (value.kind === 'integer') return isInteger(type.name) ? [String(value.value)] : [];
  if (value.kind === 'bytes') return type.name === 'ByteArray' ? [bytesToHex(value.value)] : [];
  return value.kind === 'string' && type.name === 'String' ? [value.value] : [];
}

/** Where an id may begin in a key's bytes: after Odra's index, after a holder, or after both. */
const ID_STARTS = [0, 4, 33, 37];

/** A new item's id is often in no argument, and only in the key that it is filed under. */
export function idsOf(written: WrittenContract, type: ClType): string[] {
  const filed = written.writes.flatMap(({ item }): DecodedValue[] => {
    if (!item) return [];
    if (/^\d{1,60}$/.test(item.key) && isInteger(type.name))
      return [{ kind: 'integer', value: BigInt(item.key) }];
    const bytes = hexToBytes(filedUnder(item));
    return ID_STARTS.flatMap((start) =>
      [bytes.subarray(start), bytes.subarray(start, -33)].map((part) => decodeClValue(type, part)),
    );
  });
  const ids = [...filed, ...valuesPassed(written, type)].flatMap((value) => idIn(value, type));
  return [...new Set(ids)];
}
