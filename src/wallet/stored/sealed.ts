import { bytesToHex, hexToBytes, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import * as z from 'zod';
import { currentVersion, type Format, migrate } from './format.ts';

export const hexOfLength = (bytes: number): z.ZodString =>
  z.string().regex(new RegExp(`^[0-9a-f]{${bytes * 2}}$`));

export const sealedSchema = z.object({
  kind: z.string(),
  format: z.int(),
  nonce: hexOfLength(12),
  ciphertext: z.string(),
});

export type Sealed = z.infer<typeof sealedSchema>;

/** More of the header, stored in the clear and authenticated with the data. */
type Context = readonly (string | number)[];

async function aesGcm(
  direction: 'encrypt' | 'decrypt',
  key: string,
  { kind, format, nonce }: Omit<Sealed, 'ciphertext'>,
  context: Context,
  data: Uint8Array,
): Promise<Uint8Array> {
  const cryptoKey = await crypto.subtle.importKey('raw', hexToBytes(key), 'AES-GCM', false, [direction]);
  const additionalData = utf8ToBytes(JSON.stringify([kind, format, ...context]));
  const algorithm = { name: 'AES-GCM', iv: hexToBytes(nonce), additionalData };
  return new Uint8Array(await crypto.subtle[direction](algorithm, cryptoKey, new Uint8Array(data)));
}

/** AES-256-GCM under a fresh nonce. The value is parsed first, so nothing is written that would not open. */
export async function seal<T>(
  format: Format<T>,
  value: T,
  key: string,
  context: Context = [],
): Promise<Sealed> {
  const header = { kind: format.kind, format: currentVersion(format), nonce: bytesToHex(randomBytes(12)) };
  const plaintext = utf8ToBytes(JSON.stringify(format.schema.parse(value)));
  return { ...header, ciphertext: base64.encode(await aesGcm('encrypt', key, header, context, plaintext)) };
}

/** Undefined when the key is wrong or anything was altered. */
export async function unseal<T>(
  format: Format<T>,
  sealed: Sealed,
  key: string,
  context: Context = [],
): Promise<T | undefined> {
  let plaintext: Uint8Array;
  try {
    const header = { ...sealed, kind: format.kind };
    plaintext = await aesGcm('decrypt', key, header, context, base64.decode(sealed.ciphertext));
  } catch {
    return undefined;
  }
  return migrate(format, sealed.format, new TextDecoder().decode(plaintext));
}
