/** A length byte, then as few little-endian bytes as hold the number. */
export function serialiseU256(decimal: string): Uint8Array {
  if (!/^\d{1,78}$/.test(decimal)) throw new Error('The token id is not a number.');
  const bytes: number[] = [];
  for (let rest = BigInt(decimal); rest > 0n; rest >>= 8n) bytes.push(Number(rest & 0xffn));
  return Uint8Array.of(bytes.length, ...bytes);
}
