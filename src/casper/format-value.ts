import { visible } from '../text/visible.ts';
import type { ClValue } from './cl-value.ts';
import { longHex } from './hex.ts';
import { formatStateKey } from './state-key.ts';
import type { Argument } from './transaction.ts';

/** Inside a larger value, such a string could pass for structure. */
const NEEDS_QUOTES = /^$|^\s|\s$|^none$|[,"“”()[\]{}]|:(\s|$)/;

function formatNested(value: ClValue): string {
  switch (value.kind) {
    case 'bool':
    case 'integer':
    case 'public-key':
      return String(value.value);
    case 'unit':
      return '()';
    case 'string':
      return visible(
        NEEDS_QUOTES.test(value.value) ? `"${value.value.replace(/["\\]/g, '\\$&')}"` : value.value,
      );
    case 'bytes':
      return longHex(value.value) || '[]';
    case 'key':
      return formatStateKey(value.value);
    case 'option':
      if (value.value === null) return 'none';
      return value.value.kind === 'option' ? `some(${formatNested(value.value)})` : formatNested(value.value);
    case 'result':
      return `${value.ok ? 'Ok' : 'Err'}(${formatNested(value.value)})`;
    case 'list':
      return `[${value.items.map(formatNested).join(', ')}]`;
    case 'tuple':
      return `(${value.items.map(formatNested).join(', ')})`;
    case 'map':
      return `{${value.entries.map((entry) => entry.map(formatNested).join(': ')).join(', ')}}`;
  }
}

/** An argument's whole value as display text. What cannot be decoded is shown as hex. */
export function formatValue({ value, bytes }: Pick<Argument, 'value' | 'bytes'>): string {
  if (value.kind === 'string') return visible(value.value);
  if (value.kind === 'opaque' || value.kind === 'undecodable') return longHex(bytes) || 'empty';
  const text = formatNested(value);
  return text === '[]' || text === '{}' ? 'empty' : text;
}
