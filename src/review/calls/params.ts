import type { ClType } from '../../casper/cl-type.ts';
import type { DecodedValue } from '../../casper/cl-value.ts';
import { formatCspr, formatUnits } from '../../text/amount.ts';
import { inQuotes } from '../../text/in-quotes.ts';
import { visible } from '../../text/visible.ts';
import type { Inputs } from '../draft/arguments.ts';
import { type Address, addressOf } from '../scene/address.ts';
import { addressWords, showAddress } from '../words/names.ts';
import { showTokens, tokenWords } from '../words/token-words.ts';
import { counted, type Shown } from '../words/wording.ts';
import type { Param } from './shape.ts';

export const U8: ClType = { name: 'U8' };
export const U32: ClType = { name: 'U32' };
export const U64: ClType = { name: 'U64' };
export const U256: ClType = { name: 'U256' };
export const U512: ClType = { name: 'U512' };
export const STRING: ClType = { name: 'String' };
export const KEY: ClType = { name: 'Key' };
export const PUBLIC_KEY: ClType = { name: 'PublicKey' };
export const UREF: ClType = { name: 'URef' };
export const BYTES: ClType = listOf(U8);

/** A list may be as long as a request. The argument's own row holds all of it. */
export const MAX_LIST_FIELDS = 20;

export function listOf(item: ClType): ClType {
  return { name: 'List', inner: [item] };
}

export function optional<Value>(param: Param<Value>): Param<Value> & { isOptional: true } {
  return { ...param, isOptional: true };
}

/** For an argument whose name differs from its key. */
export function named<Value>(names: string[], param: Param<Value>): Param<Value> {
  return { ...param, names };
}

/** An argument that must be there but says nothing to a reader. With no types, any will do. */
export function present(...types: ClType[]): Param<true> {
  return { types, read: (value) => value.kind !== 'undecodable' || undefined, words: () => '' };
}

export function integerOf(value: DecodedValue): bigint | undefined {
  return value.kind === 'integer' && value.value >= 0n ? value.value : undefined;
}

export function integer(
  label: string,
  type: ClType,
  words: (value: bigint) => string = formatUnits,
): Param<bigint> {
  return { label, types: [type], read: integerOf, words: (value) => words(value) };
}

export function cspr(label: string, type: ClType = U512): Param<bigint> {
  return integer(label, type, formatCspr);
}

export const attachedCspr: Param<bigint> = {
  types: [],
  isAttached: true,
  read: integerOf,
  words: formatCspr,
};

export function tokens(label: string): Param<bigint> {
  return {
    ...integer(label, U256),
    words: tokenWords,
    show: (units, scene) => [showTokens(units, scene)],
  };
}

export function address(label: string, type: ClType = KEY): Param<Address> {
  return {
    label,
    types: [type],
    read: addressOf,
    words: addressWords,
    show: (value, scene) => [showAddress(value, scene)],
  };
}

export function text(label: string): Param<string> {
  return {
    label,
    types: [STRING],
    read: (value) => (value.kind === 'string' ? value.value : undefined),
    words: (value) => inQuotes(value),
    show: (value) => [{ value: visible(value) }],
  };
}

/** An `Option` of what `param` reads. None makes no field. */
export function maybe<Value>(param: Param<Value>): Param<Value | null> {
  return {
    label: param.label,
    types: param.types.map((type) => ({ name: 'Option', inner: [type] })),
    read: (value) => (value.kind === 'option' ? value.value && param.read(value.value) : param.read(value)),
    words: (value, scene) => (value === null ? '' : param.words(value, scene)),
    show: (value, scene) =>
      value === null ? [] : (param.show?.(value, scene) ?? [{ value: param.words(value, scene) }]),
  };
}

/** The path of each struct in a list of typed data; none for a list that is too long to word. */
export function entriesAt(list: string, member: string, inputs: Inputs): string[] {
  const paths = Array.from({ length: MAX_LIST_FIELDS + 1 }, (_, index) => `${list}[${index}].`);
  const present = paths.filter((path) => inputs.has(path + member));
  return present.length > MAX_LIST_FIELDS ? [] : present;
}

export function flag(label: string): Param<boolean> {
  return {
    label,
    types: [{ name: 'Bool' }],
    read: (value) => (value.kind === 'bool' ? value.value : undefined),
    words: (value) => (value ? 'Yes' : 'No'),
  };
}

/** A list of what `item` reads, with a field for each. `noun` counts them in a sentence. */
export function many<Value>(item: Param<Value>, noun: string): Param<Value[]> {
  return {
    label: item.label,
    types: item.types.map(listOf),
    read(value): Value[] | undefined {
      const items = value.kind === 'list' ? value.items.map((each) => item.read(each)) : undefined;
      return items?.every((each) => each !== undefined) ? items : undefined;
    },
    words: (items, scene) =>
      items.length === 1 ? item.words(items[0] as Value, scene) : counted(items.length, noun),
    showsAll: (items) => items.length <= MAX_LIST_FIELDS,
    show(items, scene): Shown[] {
      const shown = items
        .slice(0, MAX_LIST_FIELDS)
        .flatMap((each) => item.show?.(each, scene) ?? { value: item.words(each, scene) });
      const rest = items.length - MAX_LIST_FIELDS;
      return rest > 0
        ? [...shown, { value: `${formatUnits(BigInt(rest))} more`, note: 'The arguments list them all.' }]
        : shown;
    },
  };
}
