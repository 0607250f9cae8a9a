import { ed25519 } from '@noble/curves/ed25519.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { hexToBytes } from '@noble/hashes/utils.js';
import { curveOf } from './keys.ts';
import type { Approval } from './transaction.ts';

/** Whether an approval is that key's signature of the hash. secp256k1 signs the SHA-256 of it. */
export function isValidApproval({ signer, signature }: Approval, hash: string): boolean {
  const curve = curveOf(signer);
  if (!curve || signature.slice(0, 2) !== signer.slice(0, 2) || signature.length !== 130) return false;
  const parts = [hexToBytes(signature.slice(2)), hexToBytes(hash), hexToBytes(signer.slice(2))] as const;
  try {
    return curve === 'ed25519' ? ed25519.verify(...parts, { zip215: false }) : secp256k1.verify(...parts);
  } catch {
    return false;
  }
}
