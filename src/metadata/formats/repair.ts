import type { Fault } from 'virtual:validators';

// What people write in place of what a format asks for. Each has one reading.

const BARE_HOST = /^(?:\/\/)?((?:[\p{L}\d-]{1,63}\.){1,8}\p{L}{2,63}(?:[/?#]\S*)?)$/u;
const NUMBER = /^[-+]?\d{1,15}(\.\d{1,20})?$/;

/** `example.org/page` as `https://example.org/page`. */
export function withScheme(text: string): string | undefined {
  const address = BARE_HOST.exec(text)?.[1];
  return address && `https://${address}`;
}

const folded = (word: unknown): string =>
  String(word)
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The value that was meant, or `undefined`. */
export function repaired(value: unknown, { type, format, allowedValues }: Fault): unknown {
  if (type === 'array') return typeof value === 'string' ? value.split(/[,;]/, 20) : [value];
  if (type === 'string' && Number.isSafeInteger(value)) return String(value);
  if (typeof value !== 'string') return undefined;
  if ((type === 'number' || type === 'integer') && NUMBER.test(value)) return Number(value);
  if (format === 'web-url') return withScheme(value);
  if (format === 'email') return /^mailto:(.+)/i.exec(value)?.[1];
  return allowedValues?.find((allowed) => folded(allowed) === folded(value));
}
