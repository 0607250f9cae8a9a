import type { DecodedValue } from './cl-value.ts';

/** The values inside a value, at any depth. */
export function leavesOf(value: DecodedValue): DecodedValue[] {
  switch (value.kind) {
    case 'option':
    case 'result':
      return value.value ? leavesOf(value.value) : [];
    case 'list':
    case 'tuple':
      return value.items.flatMap(leavesOf);
    case 'map':
      return value.entries.flat().flatMap(leavesOf);
    default:
      return [value];
  }
}
