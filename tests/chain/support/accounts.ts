// Keys that sign with none of the product's code.
import { createHash, createPrivateKey, createPublicKey, sign } from 'node:crypto';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { newKey } from '../../support/keys.ts';
import { hashHex } from '../../support/requests.ts';

/** Motes. */
export const cspr = (amount) => BigInt(Math.round(amount * 1000)) * 1_000_000n;

export function accountHashOf(publicKey) {
  const curve = publicKey.startsWith('01') ? 'ed25519' : 'secp256k1';
  return hashHex(`${Buffer.from(curve).toString('hex')}00${publicKey.slice(2)}`);
}

const withHash = (key) => ({ ...key, accountHash: accountHashOf(key.publicKey) });

/** `{ publicKey, accountHash, pem }`, unknown to the chain until it is paid. */
export const newAccount = (curve = 'ed25519') => withHash(newKey(curve));

/** Anyone can derive these keys: they are for local networks alone. */
export function knownAccount(name) {
  const seed = createHash('sha256').update(`plainsign local ${name}`).digest('hex');
  const der = Buffer.from(`302e020100300506032b657004220420${seed}`, 'hex');
  const key = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });
  const raw = Buffer.from(createPublicKey(key).export({ format: 'jwk' }).x, 'base64url');
  return withHash({
    pem: key.export({ format: 'pem', type: 'pkcs8' }),
    publicKey: `01${raw.toString('hex')}`,
  });
}

export const FAUCET = knownAccount('faucet');
export const VALIDATOR = knownAccount('validator');
export const DEVELOPER = knownAccount('developer');

function signatureOf({ pem, publicKey }, hash) {
  if (publicKey.startsWith('01')) return sign(null, hash, pem);
  // The node takes only a low S, which OpenSSL does not promise.
  return secp256k1.sign(hash, Buffer.from(createPrivateKey(pem).export({ format: 'jwk' }).d, 'base64url'));
}

/** A bare Deploy or TransactionV1, with these accounts' approvals added. */
export function signed(request, ...accounts) {
  const added = accounts.map((account) => ({
    signer: account.publicKey,
    signature:
      account.publicKey.slice(0, 2) +
      Buffer.from(signatureOf(account, Buffer.from(request.hash, 'hex'))).toString('hex'),
  }));
  return { ...request, approvals: [...request.approvals, ...added] };
}
