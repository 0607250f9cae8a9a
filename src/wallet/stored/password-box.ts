import { scryptAsync } from '@noble/hashes/scrypt.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, hexToBytes, randomBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import * as z from 'zod';
import { MIN_PASSWORD_LENGTH } from '../../model/wallet.ts';
import { WalletError } from '../error.ts';
import { damaged, type Format, parseEnvelope } from './format.ts';
import { hexOfLength, seal, sealedSchema, unseal } from './sealed.ts';

// Bounded both ways: stored parameters can neither weaken the key nor exhaust the memory.
const kdfSchema = z.object({
  name: z.literal('scrypt'),
  N: z.literal([2 ** 17, 2 ** 18, 2 ** 19]),
  r: z.literal(8),
  p: z.literal(1),
  salt: hexOfLength(16),
});

const boxSchema = sealedSchema.extend({ kdf: kdfSchema, checksum: z.string() });

type Kdf = z.infer<typeof kdfSchema>;

/** Data sealed under a password: the vault, or a backup. */
export type PasswordBox = z.infer<typeof boxSchema>;

export interface PasswordKey {
  kdf: Kdf;
  key: string;
}

const contextOf = ({ name, N, r, p, salt }: Kdf): (string | number)[] => [name, N, r, p, salt];

/** No defence against tampering, which GCM catches. It tells damage from a wrong password. */
function checksumOf({ kind, format, kdf, nonce, ciphertext }: Omit<PasswordBox, 'checksum'>): string {
  return bytesToHex(
    sha256(utf8ToBytes(JSON.stringify([kind, format, ...contextOf(kdf), nonce, ciphertext]))),
  );
}

export async function deriveKey(password: string, kdf: Kdf): Promise<PasswordKey> {
  // Keyboards differ in how they compose the same letters.
  const bytes = utf8ToBytes(password.normalize('NFKC'));
  const key = await scryptAsync(bytes, hexToBytes(kdf.salt), { N: kdf.N, r: kdf.r, p: kdf.p, dkLen: 32 });
  return { kdf, key: bytesToHex(key) };
}

export async function newPasswordKey(password: string): Promise<PasswordKey> {
  if (password.length < MIN_PASSWORD_LENGTH) {
    throw new WalletError(`Choose a password of at least ${MIN_PASSWORD_LENGTH} characters.`);
  }
  return deriveKey(password, { name: 'scrypt', N: 2 ** 17, r: 8, p: 1, salt: bytesToHex(randomBytes(16)) });
}

export function parseBox(format: Format<unknown>, stored: unknown): PasswordBox {
  const box = parseEnvelope(format, boxSchema, stored);
  if (box.kind !== format.kind || box.checksum !== checksumOf(box)) throw damaged(format);
  return box;
}

export async function closeBox<T>(
  format: Format<T>,
  value: T,
  { kdf, key }: PasswordKey,
): Promise<PasswordBox> {
  const box = { kdf, ...(await seal(format, value, key, contextOf(kdf))) };
  return { ...box, checksum: checksumOf(box) };
}

/** Undefined when the key is wrong. */
export function openBox<T>(format: Format<T>, box: PasswordBox, key: string): Promise<T | undefined> {
  return unseal(format, box, key, contextOf(box.kdf));
}
