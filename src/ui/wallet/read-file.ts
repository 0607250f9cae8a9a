import { bytesToHex } from '@noble/hashes/utils.js';
import { decodeFile } from '../../text/decode-file.ts';

const MAX_FILE_BYTES = 10 * 1024 * 1024;

/** A DER sequence, told from text that starts with "0" by the tags inside it, which are control characters. */
function isDer(bytes: Uint8Array): boolean {
  return bytes[0] === 0x30 && bytes[1] !== 0 && bytes.some((byte) => byte > 0 && byte < 7);
}

/** A key file or backup as text, whatever its name. A binary key comes as hex. */
export async function readFile(file: Blob): Promise<string> {
  if (file.size > MAX_FILE_BYTES) throw new Error('This file is too large to be a key or a backup.');
  const bytes = new Uint8Array(await file.arrayBuffer());
  return isDer(bytes) ? bytesToHex(bytes) : decodeFile(bytes);
}
