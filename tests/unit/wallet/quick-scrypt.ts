import { scryptSync } from 'node:crypto';

const known = new Map();

/** OpenSSL's scrypt at full strength, remembered, for tests that check many passwords. */
export async function scryptAsync(password, salt, { N, r, p, dkLen }) {
  const id = [password, salt, N, r, p].join('|');
  if (!known.has(id)) known.set(id, scryptSync(password, salt, dkLen, { N, r, p, maxmem: 2 ** 30 }));
  return new Uint8Array(known.get(id));
}
