// Keys and signature checks by Node's OpenSSL: a second opinion that shares no code with the product.
import { createPublicKey, ECDH, generateKeyPairSync, verify } from 'node:crypto';

const SPKI_PREFIXES = {
  '01': '302a300506032b6570032100',
  '02': '3036301006072a8648ce3d020106052b8104000a032200',
};

export function newKey(curve = 'ed25519') {
  if (curve === 'ed25519') {
    const { privateKey, publicKey } = generateKeyPairSync('ed25519');
    const raw = Buffer.from(publicKey.export({ format: 'jwk' }).x, 'base64url');
    return {
      pem: privateKey.export({ format: 'pem', type: 'pkcs8' }),
      publicKey: `01${raw.toString('hex')}`,
    };
  }
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'secp256k1' });
  const point = publicKey.export({ format: 'der', type: 'spki' }).subarray(-65);
  const compressed = ECDH.convertKey(point, 'secp256k1', undefined, 'hex', 'compressed');
  return { pem: privateKey.export({ format: 'pem', type: 'sec1' }), publicKey: `02${compressed}` };
}

/** `signature` is untagged hex. */
export function verifies(publicKey, bytes, signature) {
  const tag = publicKey.slice(0, 2);
  const key = createPublicKey({
    key: Buffer.from(SPKI_PREFIXES[tag] + publicKey.slice(2), 'hex'),
    format: 'der',
    type: 'spki',
  });
  return verify(
    tag === '01' ? null : 'sha256',
    bytes,
    { key, dsaEncoding: 'ieee-p1363' },
    Buffer.from(signature, 'hex'),
  );
}

export const signsHash = (publicKey, hash, signature) =>
  verifies(publicKey, Buffer.from(hash, 'hex'), signature);

export const signsMessage = (publicKey, text, signature) =>
  verifies(publicKey, Buffer.from(`Casper Message:\n${text}`), signature);
