import { createHmac } from 'node:crypto';

/**
 * A key that depends on all that scrypt's does, for tests that set many passwords. The real one is held to OpenSSL's
 * in stored-formats.test.ts, and runs in the browser tests.
 */
export async function scryptAsync(password, salt, { N, r, p, dkLen }) {
  const mac = createHmac('sha512', salt).update([N, r, p, ''].join('|')).update(password);
  return new Uint8Array(mac.digest().subarray(0, dkLen));
}
