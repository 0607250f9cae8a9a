import { secp256k1 } from '@noble/curves/secp256k1.js';
import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { isValidApproval } from '../casper/signature.ts';

/** A node takes only the lower of the two values of s that make the same signature. */
function withLowS(signature: string): string {
  const given = secp256k1.Signature.fromBytes(hexToBytes(signature), 'compact');
  const low = given.hasHighS() ? new secp256k1.Signature(given.r, secp256k1.Point.Fn.neg(given.s)) : given;
  return bytesToHex(low.toBytes('compact'));
}

/** A device's signature as a node takes it, or undefined unless it is that key's, of these very bytes. */
export function verifiedSignature(
  publicKey: string,
  signed: Uint8Array,
  signature: string,
): string | undefined {
  try {
    const low = withLowS(signature);
    return isValidApproval({ signer: publicKey, signature: `02${low}` }, bytesToHex(signed))
      ? low
      : undefined;
  } catch {
    return undefined;
  }
}
