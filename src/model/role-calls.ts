import { bytesToHex } from '@noble/hashes/utils.js';
import { ByteWriter } from '../casper/byte-writer.ts';
import { blake2b256 } from '../casper/hash.ts';

/** The entry points by which a contract's owner, administrator or minter is added or changed. */
const ROLE_CALL =
  /^(change_security|set_variables|register_admin|(grant|revoke|renounce)_role|(transfer|renounce)_(ownership|admin)|(set|change|add|grant)_(owner|admin|minter))$/;

export function changesRoles(entryPoint: string): boolean {
  return ROLE_CALL.test(entryPoint);
}

/** A proxy adds these to the call that it passes on. */
const PROXY_ARGUMENTS = ['cargo_purse', 'attached_value', 'amount'];

/** The same for two calls only if a contract reads the same from both. */
export function argumentsDigest(args: { name: string; bytes: Uint8Array }[]): string {
  const writer = new ByteWriter();
  for (const { name, bytes } of args) if (!PROXY_ARGUMENTS.includes(name)) writer.string(name).bytes(bytes);
  return bytesToHex(blake2b256(writer.finish()));
}
